-- Faders, chokes, ducks and levels, measured from the sound of a sample that holds one level.
local Folder = require "spec.program.folder"
local neap = require "neap"
local open_receiver = require "spec.output.receiver"

describe("mixing", function()
  local RATE, DECLICK = 8000, 40
  local FULL = 0.5 * 0.4 * 32767 -- of "flat" at the left, in 16 bits
  local folder = Folder.for_each_test()
  local FLAT = 'setcps(1) local flat = s"flat":pan(0):slow(8) local kick = s"flat":amp(0) '
  local said, player

  before_each(function()
    folder:shell "mkdir -p kit/flat"
    folder:shell "sox -D -r 8000 -n -b 16 -c 1 kit/flat/0.wav trim 0 8 dcshift 0.5"
  end)

  after_each(function()
    player = player and player:close() and nil
  end)

  -- Runs a script against a new player, up to its first sleep.
  local function open(code, options)
    options = options or { clock = "pulled", rate = RATE, samples = folder.path .. "/kit" }
    said = {}
    options.on_message = function(text)
      said[#said + 1] = text
    end
    if player then
      player:close()
    end
    player = neap.player(options)
    local names = setmetatable({}, { __index = function(_, name)
      return player[name] and function(...)
        return player[name](player, ...)
      end or neap[name]
    end })
    assert(load(FLAT .. code, "=code", "t", names))()
  end

  -- The left side as shares of FULL, from frame 0.
  local function decoded(bytes)
    local frames = {}
    for i = 1, #bytes, 4 do
      local low, high = bytes:byte(i, i + 1)
      frames[(i - 1) / 4] = ((high * 256 + low + 32768) % 65536 - 32768) / FULL
    end
    return frames
  end

  local function pull(seconds)
    return decoded(player:pull(seconds * RATE, nil, "s16"))
  end

  local function heard(code, seconds)
    open(code)
    return pull(seconds)
  end

  -- `levels` are pairs of seconds and a level.
  local function assert_levels(frames, levels)
    for i = 1, #levels, 2 do
      local frame = math.floor(levels[i] * RATE + 0.5)
      assert.near(levels[i + 1], frames[frame], 0.001, "at frame " .. frame)
    end
  end

  local function assert_smooth(frames)
    local most = 0
    for i = 1, #frames do
      most = math.max(most, math.abs(frames[i] - frames[i - 1]))
    end
    assert.is_true(most > 0 and most < 2.1 / DECLICK, "a step of " .. most)
  end

  describe("fade", function()
    it("moves what is sounding in a line, from wherever the fader is", function()
      local frames = heard("d1(flat) at(1, function() fade(1, 0, 2) sleep(1) fade(1, 2, 1) end)", 4)
      assert_levels(frames, { 1, 1, 1.5, 0.75, 2, 0.5, 2.5, 1.25, 3, 2, 3.9, 2 })
      assert_smooth(frames)
    end)

    it("without cycles starts on its frame, and takes 5 ms", function()
      open "d1(flat)"
      pull(0.125)
      player:fade(1, 0, "beat")
      local frames = pull(1)
      assert_levels(frames, { 0.125, 1, 0.125 + 1 / RATE, 1 - 1 / DECLICK, 0.13, 0, 0.9, 0 })
      assert_smooth(frames)
    end)

    it("fades in from silence, outlasts patterns, and leaves other streams alone", function()
      local frames = heard("fade(1, 0) fade(1, 0.5, 1) d1(flat)", 2)
      assert_levels(frames, { 0, 0, 0.001, 0, 0.5, 0.25, 1.5, 0.5 })
      player:panic()
      pull(1)
      player:d1(neap.s "flat":pan(0))
      player:d2(neap.s "flat":pan(0))
      assert_levels(pull(0.5), { 0, 1.5, 0.4, 1.5 })
    end)

    it("keeps to its cycles when the tempo changes", function()
      local frames = heard("d1(flat) fade(1, 0, 2) at(1, function() setcps(2) end)", 2)
      assert_levels(frames, { 1, 0.5, 1.25, 0.25, 1.5, 0 })
      assert_smooth(frames)
    end)

    it("lets echoes ring, which fadeAll does not", function()
      local echoing = "d1(flat:delay(1):delaytime(0.5)) at(1, function() %s end)"
      assert.is_true(heard(echoing:format "fade(1, 0)", 2)[1.25 * RATE] > 0.5)
      local frames = heard(echoing:format "fadeAll(0, 0.25)", 2)
      assert_levels(frames, { 1.125, frames[RATE] / 2, 1.25, 0, 1.4, 0 })
    end)

    it("refuses a level or a length that is out of range", function()
      open ""
      for _, level in ipairs { -6, 4.5, 0 / 0, math.huge } do
        assert.error_matches(function() player:fade(1, level) end, "fade: argument 'level'")
        assert.error_matches(function() player:fadeAll(level, 1) end, "fadeAll: argument 'level'")
      end
      assert.error_matches(function() player:fade(1, 0, -1) end, "'cycles': expected 0 or more")
    end)

    it("can be moved any number of times while the player is paused", function()
      heard("d1(flat)", 0.25)
      player:pause()
      for i = 1, 20000 do
        player:fadeAll(i / 40000)
        player:update()
      end
      player:resume()
      assert_levels(pull(0.25), { 0, 1, 0.005, 0.5 })
    end)

    it("has a limit on the faders that are not at 1", function()
      open "d1(flat) for i = 1, 1024 do fade(i, 0.5) end"
      assert_levels(pull(0.25), { 0.1, 0.5 })
      assert.error_matches(function()
        player:fade("more", 0.5)
        pull(0.25)
        error(said[1])
      end, "too many faders")
    end)

    it("scales the level of later onsets for SuperDirt, which cannot choke or duck", function()
      local receiver = open_receiver()
      finally(function() receiver:close() end)
      open('d1(s"bd*2":amp(0.8):duck(2)) fade(1, 0, 1) fadeAll(0.5) choke(1)',
        { clock = "stepped", out = "dirt", dirt = receiver.address })
      player:advance(0.9)
      for _, amp in ipairs { 0.4, 0.2 } do
        local arguments, sent = assert(receiver:next "/dirt/play").arguments, nil
        for i = 1, #arguments, 2 do
          sent = arguments[i] == "amp" and arguments[i + 1] or sent
        end
        assert.near(amp, sent, 1e-6)
      end
      player:update()
      assert.matches("SuperDirt has no 'duck'", table.concat(said))
      assert.matches("choke: SuperDirt cannot", table.concat(said))
    end)
  end)

  it("choke ends one stream's voices on its frame, and spares one that starts there", function()
    local frames = heard("d1(flat) d2(flat) at(1, function() choke(1) end)", 2)
    assert_levels(frames, { 1 - 1 / RATE, 2, 1.005, 1, 1.9, 1 })
    assert.is_true(frames[RATE + 2] < 1.99)
    assert_smooth(frames)
    assert_levels(heard("d1(flat:fast(8)) at(2, function() choke(1) end)", 3), { 1.9, 2, 2.1, 1 })
  end)

  describe("duck", function()
    it("lowers a stream by 0.8 for 0.2 s, also from an event that is silent", function()
      local frames = heard('d2(flat) d1(kick:struct"~ t":duck(2))', 1)
      assert_levels(frames, { 0.5, 1, 0.5025, 0.6, 0.505, 0.2, 0.6025, 0.6, 0.7, 1, 0.9, 1 })
      assert_smooth(frames)
      assert.same({}, said)
    end)

    it("takes a depth, a release and several streams, and the deepest duck holds", function()
      local frames = heard([[p("a", flat) d2(flat)
        d1(duck"~ a:2":duckdepth(1):duckrelease(0.405)) d3(duck"~ 2":duckdepth(0.1):late(0.1))]], 1)
      assert_levels(frames, { 0.5, 2, 0.505, 0, 0.605, 0.5, 0.705, 1, 0.905, 2 })
      assert_smooth(frames)
      assert.same({}, said)
    end)

    it("says once that a value is out of range, or a stream unknown", function()
      local frames = heard('d2(flat) d1(duck"~ 2:d2":duckdepth(9):duckrelease(-1))', 2)
      assert_levels(frames, { 0.505, 0, 0.51, 1 })
      assert_smooth(frames)
      player:update()
      assert.equal(3, #said)
      assert.matches("no stream is called 'd2'.*'duckdepth' is from 0 to 1.*'duckrelease' is from",
        table.concat(said))
    end)
  end)

  local PIECE = [[d1(kick:struct"t*3":duck"2:3":duckrelease(0.3)) d2(flat)
    fade(3, 0.2, 3) fadeAll(0.5, 2)
    at(1.5, function() d3(flat:fast(16)) sleep(1) choke(2) end)]]

  it("sounds the same however the frames are divided", function()
    local piece = PIECE .. ' d4(s"superpiano*3":accelerate(1):room(0.3))'
    open(piece)
    local whole, parts = player:pull(3 * RATE), {}
    open(piece)
    for i = 1, 3 * RATE / 75 do
      parts[i] = player:pull(75)
    end
    assert.is_true(whole == table.concat(parts))
  end)

  it("is rendered as it is pulled, and each stem has the ducks and fades of the mix", function()
    local pulled = heard(PIECE, 3)
    local function render(name, ...)
      local result = folder:render(FLAT .. PIECE, name, 3, "--samples", folder.path .. "/kit",
        "--rate", tostring(RATE), ...)
      assert.same({ 0, "" }, { result.status, result.err })
    end
    local function read(name)
      return decoded(folder:shell(("sox -D %s -t s16 -L - trim 0 3"):format(name)))
    end
    render "mix.wav"
    render("x.wav", "--stems")
    local mix, bass, late, worst = read "mix.wav", read "x-2.wav", read "x-3.wav", 0
    for i = 0, #pulled do
      worst = math.max(worst, math.abs(mix[i] - pulled[i]), math.abs(bass[i] + late[i] - pulled[i]))
    end
    assert.near(0, worst, 0.001)
    assert_levels(bass, { 2.005, 0.1, 2.32, 0.5, 2.6, 0 })
  end)

  it("level gives each stream's peak after its fader", function()
    open "d1(flat) d2(flat:amp(0.2)) fade(2, 0.5)"
    pull(0.25)
    assert.near(FULL / 32767, player:level(1), 1e-4)
    assert.near(FULL / 32767 / 4, player:level(2), 1e-4)
    assert.equal(0, player:level "other")
    player:choke(1, 2)
    pull(0.125)
    assert.equal(0, player:level(1))
  end)

  it("list shows the faders that are not at 1", function()
    open "d1(flat) d2(flat) fade(2, 0.25) fadeAll(0.5)"
    local printed = stub(_G, "print")
    player:list()
    printed:revert()
    assert.equal("1        playing\n2        playing, fader at 0.25\nfadeAll is at 0.5",
      printed.calls[1].vals[1])
  end)
end)
