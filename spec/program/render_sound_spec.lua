local Folder = require "spec.program.folder"
local process = require "spec.program.process"

describe("neap render to sound", function()
  local RATE = 8000
  local folder = Folder.for_each_test()

  before_each(function()
    folder:shell(([[mkdir -p kit/click && printf '\0\100' |
      sox -t s16 -L -r %d -c 1 - kit/click/0.wav]]):format(RATE))
  end)

  local function arguments(code, name, cycles, ...)
    local kit = folder.path .. "/kit"
    return folder:arguments(code, name, cycles, "--samples", kit, "--rate", tostring(RATE), ...)
  end

  local function render(...)
    local result = process.run(arguments(...))
    assert.same({ 0, "" }, { result.status, result.err })
  end

  local function left_channel(name)
    return folder:shell(("sox -D '%s' -t s16 -L - remix 1"):format(name))
  end

  local function length_of(name)
    return #left_channel(name) / 2
  end

  -- The frames that are not silent.
  local function clicks_in(name)
    local frames = {}
    for at in left_channel(name):gmatch "()[\1-\255]" do
      local frame = math.floor((at - 1) / 2)
      frames[#frames + 1] = frame ~= frames[#frames] and frame or nil
    end
    return frames
  end

  it("follows a pattern of tempos", function()
    render('d1(s"click*4" .. cps"1 1 2 0.25")', "x.wav", 1.5)
    assert.same({ 0, 2000, 4000, 5000, 13000, 15000 }, clicks_in "x.wav")
  end)

  it("stops voices, echoes, reverb and nudged events on a panic", function()
    render([[setcps(1) d1(s"supersaw" .. room(1) .. size(0.9) .. delay(0.9) .. delaytime(0.1))
             d2(s"click" .. nudge(1)) sleep(0.5) panic() sleep(1) once(s"click")]], "x.wav", 2)
    local frames = clicks_in "x.wav"
    assert.equal(12000, frames[#frames])
    assert.near(4100, frames[#frames - 1], 110)
  end)

  it("puts each click on its frame, across changes of tempo", function()
    local code = 'setcps(1) d1(s"click*3") at(1.5, function() setcps(0.3) end) sleep(2) setcps(4)'
    for _, name in ipairs { "x.wav", "x.flac" } do
      render(code, name, 3)
      assert.same({ 0, 2667, 5333, 8000, 10667, 16444, 25333, 26000, 26667 }, clicks_in(name))
    end
  end)

  it("is still on the frame after ten minutes", function()
    render('setcps(0.7) d1(s"click":slow(140)) sleep(420) setcps(0.9) d1(s"~ click")', "x.wav", 421)
    assert.same({ 0, 1600000, 3200000, 4804444 }, clicks_in "x.wav")
  end)

  it("nudges either way, also to before cycles that have been played", function()
    render('setcps(1) sleep(20) once(s"click*2":nudge"-9.5 1")', "x.wav", 21)
    assert.same({ 10.5 * RATE, 21.5 * RATE }, clicks_in "x.wav")
  end)

  it("lasts for all the cycles, at the rate asked for", function()
    for _, name in ipairs { "x.wav", "x.flac", "x.ogg" } do
      render("setcps(2)", name, 3)
      assert.equal(1.5 * RATE, length_of(name))
      assert.equal(RATE, tonumber(folder:shell("sox --i -r " .. name)))
    end
  end)

  it("keeps the echoes that follow the last cycle", function()
    render('setcps(4) d1(s"click":delay(1):delaytime(0.5):delayfeedback(0.3))', "x.wav", 1)
    local frames = clicks_in "x.wav"
    assert.is_true(frames[#frames] >= 1.5 * RATE and length_of "x.wav" < 15 * RATE)
  end)

  it("fades out what would not end", function()
    local result = process.run(arguments('setcps(1) d1(s"sine":sustain(1000))', "x.wav", 1))
    assert.matches("faded out", result.err)
    assert.same({ 0, 31 * RATE }, { result.status, length_of "x.wav" })
    assert.equal("\0\0", left_channel("x.wav"):sub(-2))
  end)

  it("writes stems that line up, under names that are safe and distinct", function()
    render([[setcps(1) once(s"click") sleep(15) p("../a", s"click") p("__/A", s"~ click")
             d1(s"click":nudge(2))]], "x.wav", 16, "--stems")
    assert.equal("kit x-1.wav x-___A-2.wav x-___a.wav x-once.wav", folder:names())
    for name, second in pairs { once = 0, ___a = 15, ["___A-2"] = 15.5, ["1"] = 17 } do
      assert.same({ second * RATE }, clicks_in("x-" .. name .. ".wav"))
      assert.equal(length_of "x-1.wav", length_of("x-" .. name .. ".wav"))
    end
  end)

  it("gives a stream that starts late the same sound in its stem as in the mix", function()
    local code = 'setcps(1) sleep(12) d1(n"0 3":s"pluck":room(0.3))'
    render(code, "x.wav", 13)
    render(code, "x.wav", 13, "--stems")
    assert.is_true(#clicks_in "x.wav" > RATE and left_channel "x.wav" == left_channel "x-1.wav")
  end)

  it("gives the same bytes for the same seed, and others for another", function()
    local code = 'd1(s"bd hh*7":room(0.3):jitter(0.02)) d2(n(math.random(48)):s"supermandolin")'
    for _, ending in ipairs { ".wav", ".flac", ".ogg", ".mid" } do
      local files = {}
      for i, seed in ipairs { "1", "1", "2" } do
        assert.equal(0, folder:render(code, i .. ending, 1, "--seed", seed).status)
        files[i] = folder:shell("cat " .. i .. ending)
      end
      assert.is_true(files[1] == files[2] and files[1] ~= files[3], ending)
      assert.is_nil(files[1]:find("PEAK", 1, true))
    end
  end)

  it("changes no stem when the script fails or one of them cannot be written", function()
    folder:shell "echo old >x-1.wav"
    local code = 'setcps(1) d1(s"click") d2(s"click") sleep(15)'
    assert.equal(1, process.run(arguments(code .. " error()", "x.wav", 20, "--stems")).status)
    folder:shell "ln -s /dev/full x-2.wav"
    local result = process.run(arguments(code, "x.wav", 20, "--stems"))
    assert.matches("x%-2.wav: No space left", result.err)
    assert.same({ 1, "kit x-1.wav x-2.wav", "old\n" },
      { result.status, folder:names(), folder:shell "cat x-1.wav" })
  end)

  it("shows progress on a terminal, and stops at Ctrl-C within a long cycle", function()
    folder:shell "echo old >x.flac"
    local code = 'setcps(1e-6) d1(s"click")'
    local running = process.start_on_terminal(arguments(code, "x.flac", 9))
    running:expect "...]   0% "
    running:signal "INT"
    assert.equal(130, running:wait().status)
    assert.same({ "kit x.flac", "old\n" }, { folder:names(), folder:shell "cat x.flac" })
  end)

  it("clears the progress bar before a warning, also when it finds the length itself", function()
    local code = 'setcps(1) d1(s"bd") sleep(1) d1(s"hhh") sleep(1) hush()'
    local shown = process.start_on_terminal { "render", "-e", code, "-o", folder.path .. "/x.wav" }
    assert.matches("\r\27[Kunknown sound 'hhh'", shown:wait().out, 1, true)
  end)

  it("refuses a rate or stems that it cannot give", function()
    assert.matches("from 8000 to 192000", folder:render("", "x.wav", 1, "--rate", "7").err)
    assert.matches("are for .wav", folder:render("", "x.mid", 1, "--stems").err)
    assert.matches("belong to render", process.run({ "--stems", "-e", "" }).err)
  end)
end)
