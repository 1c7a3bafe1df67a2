local Folder = require "spec.program.folder"
local process = require "spec.program.process"

describe("neap render without --cycles", function()
  local folder = Folder.for_each_test()

  local function arguments(code, name, ...)
    return { "render", "-e", "setcps(4) " .. code, "-o", folder.path .. "/" .. name, ... }
  end

  for code, cycles in pairs {
    ['d1(s"bd ~") sleep(2.5) hush()'] = 2.5,
    ['sleep(1) once(s"bd ~")'] = 2,
    ['d1(seqP { { 0, 1, s"bd" }, { 90, 92, s"sn ~" } })'] = 92,
    ['d1(s"bd") sleep(1) fadeAll(0, 2)'] = 3,
    ['d1(s"bd") sleep(1) xfadeIn(1, 2, s"sn":gain(0))'] = 3,
    ['d1(s"bd") at(3, function() sleep(2) mute(1) end)'] = 5,
  } do
    it(("ends at cycle %s: %s"):format(cycles, code), function()
      assert.equal(0, process.run(arguments(code, "found.mid")).status)
      process.run(arguments(code, "given.mid", "--cycles", tostring(cycles)))
      assert.is_true(folder:shell "cat found.mid" == folder:shell "cat given.mid")
    end)
  end

  it("gives the sound that it gives with them", function()
    local code = [[d1(s"bd hh:1":duck(2):room(0.3))
      d2(n"0 4":s"supersaw":cutoffbus(1, "300 900 500"))
      fade(2, 0.3, 2) sleep(1.2) choke(2) sleep(0.3) panic() d3(s"cp") sleep(1.5) hush()]]
    process.run(arguments(code, "found.wav", "--rate", "8000", "--seed", "1"))
    process.run(arguments(code, "given.wav", "--rate", "8000", "--seed", "1", "--cycles", "3"))
    local found = folder:shell "cat found.wav"
    assert.is_true(found:find("[^%z]", 1000) ~= nil and found == folder:shell "cat given.wav")
  end)

  for code, reason in pairs {
    ['d3(s"bd":slow(500))'] = "for ever: stream 3 is still playing",
    ["setcps(0.01) while true do sleep(1) end"] = "for ever: the script, .* is still running",
    ["setcps(0.01) while true do pcall(sleep, 1) end"] = "for ever: the script",
    ["at(1e9, hush) setcps(0.01)"] = "for ever: the script",
    ['d1(s"bd") hush()'] = "nothing to render",
  } do
    it("refuses, and leaves no file: " .. code, function()
      local result = process.run(arguments(code, "x.wav"))
      assert.matches(reason, result.err)
      assert.same({ 1, "" }, { result.status, folder:names() })
    end)
  end

  it("makes WAV, MP3 and MIDI of the example song", function()
    for _, name in ipairs { "x.wav", "x.mp3", "x.mid" } do
      local rate = name ~= "x.mid" and "--rate=8000" or nil
      local path = folder.path .. "/" .. name
      local result = process.run { "render", "examples/song.lua", "-o", path, rate }
      assert.equal(0, result.status, result.err)
    end
    local seconds = 19 * 4 * 60 / 108
    assert.near(seconds + 3, tonumber(folder:shell "sox --i -D x.wav"), 3)
    local ending = folder:shell "sox x.wav -n trim 40 1 stat 2>&1" -- the last chord
    assert.is_true(tonumber(ending:match "Maximum amplitude: *(%S+)") > 0.05)
    local mp3 = folder:shell "cat x.mp3"
    assert.is_true(mp3:find "LAME" ~= nil and #mp3 > 1000 * seconds)
    assert.is_true(select(2, folder:shell("cat x.mid"):gsub("MTrk", "")) >= 5)
  end)

  it("refuses to start after the end", function()
    local result = process.run(arguments('once(s"bd")', "x.svg", "--from", "2"))
    assert.matches("from cycle 2: the piece ends at cycle 1", result.err)
  end)

  it("ends with the length, the peak and the limiter on a terminal", function()
    for gain, ending in pairs { "-11.1 dB, not limited", "limited by up to" } do
      local code = ('once(s"bd":gain(%s)) sleep(8)'):format(gain)
      local running = process.start_on_terminal(arguments(code, "x.wav"))
      running:expect "x.wav: 8 cycles, 0:02.0, peak"
      running:expect(ending)
      assert.equal(0, running:wait().status)
    end
  end)
end)
