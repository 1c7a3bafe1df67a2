local neap = require "neap"
local wait_until = require "spec.live.wait_until"
local s = neap.s

local RATE = 8000

describe("a player in a game", function()
  local player, messages

  local function open(options)
    options = options or { clock = "pulled", rate = RATE }
    options.on_message = function(text)
      messages[#messages + 1] = text
    end
    if player then
      player:close()
    end
    player = neap.player(options)
    player:setcps(1)
    player:addsample("tick", { data = ("\255"):rep(40), rate = RATE, channels = 1, bits = 8 })
  end

  -- The frames on which sound begins after a silence.
  local function starts(frames)
    local bytes, found, last = player:pull(frames, nil, "s16"), {}, -math.huge
    for frame = 0, frames - 1 do
      if bytes:sub(4 * frame + 1, 4 * frame + 4) ~= "\0\0\0\0" then
        found[#found + 1] = frame - last > 200 and frame or nil
        last = frame
      end
    end
    return found
  end

  local function record(stream)
    local cycles = {}
    return cycles, player:on("event", function(e)
      cycles[#cycles + 1] = e.cycle
    end, stream)
  end

  before_each(function()
    messages = {}
    open()
  end)

  after_each(function()
    player:close()
  end)

  it("gives the same frames however they are pulled", function()
    local function play(size, lookahead)
      open { clock = "pulled", rate = RATE, lookahead = lookahead }
      player:d1(s "bd*3 [sn hh]":nudge "0 -0.02 0.01":room(0.3):cps "<1 1.3>")
      player:at(1, function()
        player:d2(s "cp*5")
      end)
      local parts = {}
      for done = 0, 2 * RATE - 1, size do
        parts[#parts + 1] = player:pull(math.min(size, 2 * RATE - done))
      end
      return table.concat(parts)
    end
    for _, lookahead in ipairs { 0, 0.05 } do
      local whole = play(2 * RATE, lookahead)
      assert.equal(16 * RATE, #whole)
      assert.truthy(whole:find "[^%z]")
      assert.is_true(whole == play(7, lookahead) and whole == play(1000, lookahead))
    end
  end)

  it("starts commands on the very frame, at once or on a grid", function()
    player:once(s "tick")
    local rise = starts(1234)[1]
    player:once(s "tick")
    player:once(s "tick", "beat")
    player:d1(s "tick*2", "cycle")
    player:once(s "tick", 0.75)
    assert.same({ rise, 766 + rise, 4766 + rise, 6766 + rise, 10766 + rise }, starts(12000))
  end)

  it("sets a value on a grid", function()
    local gains = {}
    player:on("event", function(e)
      gains[#gains + 1] = e.value.gain
    end)
    player:d1(s "tick*4":gain(neap.cF(1, "level")))
    player:pull(100)
    player:set("level", 0.5, 0.5)
    player:pull(7000)
    player:update()
    assert.same({ 1, 1, 0.5, 0.5 }, gains)
  end)

  it("lets a later command cancel one that waits", function()
    local cycles = record()
    player:pull(100)
    player:d1(s "tick*4", "cycle")
    player:once(s "tick", "cycle")
    player:hush()
    player:d2(s "tick*4", "cycle")
    player:d2(s "tick")
    player:pull(2 * RATE - 100)
    player:update()
    assert.same({ 1 }, cycles)
  end)

  it("calls back in order, and loses nothing after a slow frame", function()
    local log = {}
    for _, kind in ipairs { "event", "beat", "cycle" } do
      player:on(kind, function(first)
        log[#log + 1] = kind == "event" and first.stream or kind .. first
      end)
    end
    player:p("a", s "tick")
    player:p("b", s "tick":nudge(0.3))
    local many = record "c"
    player:pull(RATE)
    assert.same({}, log)
    player:update()
    assert.equal("cycle0 beat0 a beat1 b beat2 beat3", table.concat(log, " "))
    player:p("c", s "tick*100")
    player:pull(10 * RATE)
    player:update()
    assert.equal(1000, #many)
    for i, cycle in ipairs(many) do
      assert.near(1 + (i - 1) / 100, cycle, 1e-9)
    end
  end)

  it("allows for the offset, and never runs backwards", function()
    local cycles = record()
    player:d1(s "tick*4")
    player:setoffset(0.6)
    player:pull(RATE)
    player:update()
    assert.same({ 0, 0.25 }, cycles)
    assert.near(0.4, player:now(), 1e-5)
    player:setoffset(0.9)
    assert.near(0.4, player:now(), 1e-5)
    local ahead = {}
    for i, e in ipairs(player:upcoming(1, 1)) do
      ahead[i] = e.cycle
    end
    assert.same({ 0.5, 0.75, 1, 1.25 }, ahead)
    assert.same({}, player:upcoming(1, 2))
  end)

  it("moves smoothly between pulls, but not past them", function()
    player:pull(RATE / 2)
    for _, expected in ipairs { 0.2, 0.4, 0.5, 0.5 } do
      player:update(0.2)
      assert.near(expected, player:now(), 1e-5)
    end
  end)

  it("pauses and seeks", function()
    local cycles = record()
    player:d1(s "tick*2")
    player:pull(RATE / 4)
    player:pause()
    assert.same({}, starts(RATE))
    assert.equal(0.25, player:now())
    player:resume()
    player:seek(8)
    assert.equal(8, player:now())
    player:pull(RATE)
    player:update()
    assert.same({ 0, 8, 8.5 }, cycles)
  end)

  it("calls back and pauses in real time too", function()
    open { out = "none" }
    player:setcps(20)
    local cycles = record()
    player:d1(s "tick")
    wait_until(function()
      player:update()
      return #cycles >= 2
    end)
    assert.same({ 0, 1 }, { cycles[1], cycles[2] })
    player:pause()
    local paused_at = player:now()
    require("neap.core").nap(0.02)
    assert.equal(paused_at, player:now())
  end)

  it("ends an update though its callbacks are slower than the music", function()
    player:d1(s "tick*4")
    local calls = 0
    player:on("event", function()
      calls = calls + 1
      player:pull(calls < 50 and RATE / 2 or 1) -- two more events are heard meanwhile
    end)
    player:pull(100)
    player:update()
    assert.equal(1, calls)
    player:update()
    assert.equal(3, calls)
  end)

  it("survives callbacks that raise, leave, or close it", function()
    open { clock = "stepped", out = "none" }
    player:d1(s "tick*4")
    player:on("event", function()
      error("oops", 0)
    end)
    local first, handle = record()
    local all = record()
    player:on("beat", function(beat)
      player:update()
      if beat == 1 then
        player:off(handle)
      end
    end)
    player:advance(1)
    player:on("cycle", function()
      player:close()
    end)
    player:advance(1)
    assert.same({ { 0 }, { 0, 0.25, 0.5, 0.75 }, { "on 'event': oops" } }, { first, all, messages })
  end)

  it("is collected though its callbacks refer to it", function()
    local weak = setmetatable({}, { __mode = "v" })
    local function abandon()
      local own = neap.player { clock = "pulled" }
      own:on("beat", function()
        own:hush()
      end)
      weak[1] = own
    end
    abandon()
    collectgarbage()
    collectgarbage()
    assert.is_nil(weak[1])
  end)

  it("adds a file's bytes to the end of a bank", function()
    local wav = "RIFF\76\0\0\0WAVEfmt \16\0\0\0\1\0\1\0\64\31\0\0\64\31\0\0\1\0\8\0data\40\0\0\0"
    player:addsample("tick", { data = "\0\0", rate = RATE, channels = 1, bits = 16 })
    player:addsample("tick", wav .. ("\255"):rep(40))
    player:d1(s "tick:0 tick:1 tick:2 ~")
    local found = starts(RATE)
    assert.same({ found[1], found[1] + RATE / 2 }, found)
  end)

  it("plays all of a file that does not say how long it is", function()
    -- From a pipe to a pipe, sox can neither know the length nor go back to write it.
    local raw = ("-t raw -r %d -c 1 -b 16 -e signed"):format(RATE)
    local two_blips = "synth 0.01 square 50 pad 0 0.49 repeat 1"
    local command = "sox -D -r %d -n %s - %s | sox -V1 %s - -t flac -"
    local pipe = assert(io.popen(command:format(RATE, raw, two_blips, raw)))
    player:addsample("long", pipe:read "*a")
    pipe:close()
    player:d1(s "long ~ ~ ~")
    local found = starts(RATE * 0.9)
    assert.equal(2, #found)
    assert.near(RATE / 2, found[2] - found[1], 2)
  end)

  it("says what is wrong", function()
    for expected, call in pairs {
      ["'frames'"] = { "pull", 1.5 },
      ["'pointer'"] = { "pull", 1, "x", "s16" },
      ["'format'"] = { "pull", 1, nil, "s24" },
      ["'a.wav'"] = { "addsample", "a", "junk", "a.wav" },
      ["channels"] = { "addsample", "a", { data = "x", rate = RATE, channels = 3, bits = 8 } },
      ["'grid'"] = { "d1", s "bd", "bar" },
      ["'kind'"] = { "on", "bar", print },
      ["'dt'"] = { "update", -1 },
      ["'seconds'"] = { "setoffset", 0 / 0 },
      ["0 to 1024"] = { "upcoming", -1 },
    } do
      local ok, problem = pcall(player[call[1]], player, call[2], call[3], call[4])
      assert.is_false(ok)
      assert.matches(expected, problem, 1, true)
    end
  end)
end)

describe("upcoming", function()
  it("lists only onsets when a section has been pulled and is yet to be heard", function()
    local player = neap.player { clock = "pulled", rate = 8000 }
    player:setoffset(0.5)
    player:section("a", { drums = neap.s "bd" })
    player:go "a"
    player:pull(800)
    local events = player:upcoming(0.5)
    player:close()
    assert.equal(1, #events)
    assert.equal("bd", events[1].value.s)
  end)
end)
