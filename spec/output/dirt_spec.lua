local socket = require "socket"
local neap = require "neap"
local open_receiver = require "spec.output.receiver"

local PATIENCE_SECONDS = 20

describe("the dirt output", function()
  local receiver, player, notices, printed

  local function open(options)
    notices, printed = {}, {}
    options.dirt = options.dirt or receiver.address
    function options.on_message(text)
      table.insert(text:find "^%d" and printed or notices, text)
    end
    player = neap.player(options)
  end

  before_each(function()
    receiver = open_receiver()
  end)
  after_each(function()
    player:close()
    receiver:close()
  end)

  it("sends superpanic on a panic, and then nothing", function()
    open { out = "dirt", clock = "stepped" }
    player:d1(s "bd*2")
    player:sleep(0.5)
    player:panic()
    player:sleep(1)
    local events = receiver:events()
    assert.equal(2, #events)
    assert.same({ "superpanic", 0.5 }, { events[2].values.s, events[2].values.cycle })
  end)

  it("sends a stem one cycle at a time, from wherever it joins, and says so once", function()
    open { out = "dirt", clock = "stepped" }
    player:sleep(0.5)
    player:d1(s "calm":stem(4))
    for _ = 1, 12 do
      player:sleep(1 / 3)
    end
    local slices = {}
    for i, event in ipairs(receiver:events()) do
      local v = event.values
      slices[i] = ("%g: %g-%g %g%s"):format(v.cycle, v.begin, v["end"], v.speed, v.unit)
    end
    assert.same({ "1: 0.25-0.5 0.25c", "2: 0.5-0.75 0.25c", "3: 0.75-1 0.25c", "4: 0-0.25 0.25c" },
      slices)
    assert.equal(1, select(2, table.concat(notices):gsub("one cycle at a time", "")))
  end)

  it("sends Tidal's keys, in order and with their types", function()
    open { out = "dirt", clock = "stepped" }
    player:setcps(0.5)
    player:d3(s "~ bd:2" .. cut(1) .. lpf(300))
    player:sleep(1)
    local events = receiver:events()
    assert.equal(1, #events)
    local keys, types, values = events[1].keys, "", {}
    for index, key in ipairs(keys) do
      types, values[index] = types .. events[1].types[key], events[1].values[key]
    end
    assert.equal("_id_ cps cut cutoff cycle delta n orbit s", table.concat(keys, " "))
    assert.equal("sfiffffis", types)
    assert.same({ "3", 0.5, 1, 300, 0.5, 1, 2, 2, "bd" }, values)
  end)

  it("gives orbits to d1 to d12 only, and sends nothing without a sound", function()
    open { out = "dirt", clock = "stepped" }
    player:d1(s "a" .. orbit(5))
    player:d2(n "1")
    player:d12(s "b")
    player:d13(s "c")
    player:p("x", s "d")
    player:sleep(1)
    local orbits = {}
    for _, event in ipairs(receiver:events()) do
      orbits[event.values._id_] = event.values.orbit or "none"
    end
    assert.same({ ["1"] = 5, ["12"] = 11, ["13"] = "none", x = "none" }, orbits)
  end)

  it("says once that an event is too large, and sends the rest", function()
    open { out = "dirt", clock = "stepped" }
    player:d1(s(("x"):rep(70000) .. " a"))
    player:sleep(2)
    assert.equal(2, #receiver:events())
    assert.equal(1, #notices)
    assert.matches("stream 1 .*too large", notices[1])
  end)

  it("sends each onset once, early and evenly spaced, whatever Lua is doing", function()
    local address, wait_for_events = receiver.elsewhere(36)
    player = neap.player { out = "dirt", dirt = address, cycles = 3 }
    player:setcps(2)
    player:d1(s "bd*12")
    -- Lua never sleeps or calls neap here: it spins, and collects all its garbage twice.
    for _ = 1, 2 do
      local deadline = socket.gettime() + 0.7
      repeat
      until socket.gettime() > deadline
      collectgarbage()
    end
    local events = wait_for_events()
    assert.equal(36, #events)
    for index, event in ipairs(events) do
      assert.near((index - 1) / 12, event.values.cycle, 1e-6)
      assert.near((index - 1) / 24, event.time - events[1].time, 2e-6)
      assert.is_true(event.time - event.arrival < 0.21)
      assert.is_true(event.arrival < event.time)
    end
  end)

  it("changes tempo and pattern on the exact cycle, and adds nudge to the tag", function()
    open { out = "dirt", cycles = 2 }
    player:setcps(10)
    player:d1(s "a a")
    player:sleep(1)
    player:setcps(5)
    player:d1(s "b b" .. nudge "0 0.01")
    local first
    for _, expected in ipairs { { "a", 0 }, { "a", 0.05 }, { "b", 0.1 }, { "b", 0.21 } } do
      local event = receiver:next "/dirt/play"
      first = first or event
      assert.equal(expected[1], event.values.s)
      assert.near(expected[2], event.time - first.time, 2e-6)
    end
  end)

  it("by default also prints, until SuperDirt answers the handshake", function()
    open { clock = "stepped" }
    player:d1(s "a")
    player:sleep(1)
    assert.truthy(receiver:next "/dirt/handshake")
    receiver:answer "/dirt/handshake/reply"
    socket.sleep(0.05)
    player:sleep(2)
    assert.same({
      ("printing the events until SuperDirt at %s answers"):format(receiver.address),
      "playing through SuperDirt at " .. receiver.address,
    }, notices)
    assert.same({ "0        1    {s=a}" }, printed)
    assert.equal(3, #receiver:events())
  end)

  describe("when SuperDirt", function()
    local function play_stepped(options)
      options.clock = "stepped"
      open(options)
      player:d1(s "bd")
    end

    local function play_until_notice(count, is_answering)
      local deadline = socket.gettime() + PATIENCE_SECONDS
      while #notices < count and socket.gettime() < deadline do
        player:sleep(1)
        if receiver:next("/dirt/handshake", 0.02) and is_answering then
          receiver:answer "/dirt/handshake/reply"
        end
      end
    end

    local function printed_in_a_cycle()
      printed = {}
      player:sleep(1)
      return #printed
    end

    it("is restarted, the stand-in plays while it is away", function()
      play_stepped {}
      play_until_notice(2, true)
      assert.equal(0, printed_in_a_cycle())
      play_until_notice(3, false)
      assert.equal(1, printed_in_a_cycle())
      play_until_notice(4, true)
      assert.equal(0, printed_in_a_cycle())
      local name = "SuperDirt at " .. receiver.address
      assert.same({
        "printing the events until " .. name .. " answers",
        "playing through " .. name,
        name .. " has gone away; printing the events until it is back",
        "playing through " .. name,
      }, notices)
    end)

    it("is the only output and starts late, that is said, and it is sent the events", function()
      play_stepped { out = "dirt" }
      play_until_notice(1, false)
      receiver:events()
      player:sleep(1)
      assert.equal(1, #receiver:events())
      play_until_notice(2, true)
      local name = "SuperDirt at " .. receiver.address
      assert.same({ name .. " does not answer; the events are still sent", name .. " answers now" },
        notices)
    end)

    it("has a name that does not resolve, the stand-in plays, if there is one", function()
      local address = "no..where:1" -- no name server can be asked about an empty label
      play_stepped { dirt = address }
      assert.equal(1, printed_in_a_cycle())
      assert.equal(1, #notices)
      assert.matches("^cannot send to SuperDirt at no..where:1: .*; printing the events",
        notices[1])
      assert.error_matches(function()
        neap.player { out = "dirt", dirt = address }
      end, "cannot send to SuperDirt at no..where:1")
    end)
  end)
end)
