local socket = require "socket"
local neap = require "neap"
local assert_fails = require("spec.helper").assert_fails
local open_receiver = require "spec.output.receiver"
local osc_bytes = require "spec.output.osc_bytes"

local text, integer, message = osc_bytes.text, osc_bytes.integer, osc_bytes.message

local TWO, NOT_A_NUMBER = "\64\0\0\0", "\127\192\0\0" -- as floats

local function bundle(...)
  local packet = text "#bundle" .. integer(0) .. integer(1)
  for _, element in ipairs { ... } do
    packet = packet .. integer(#element) .. element
  end
  return packet
end

describe("OSC in", function()
  local player, receiver, sender, port, warnings, marks

  before_each(function()
    receiver, sender, warnings, marks = open_receiver(), open_receiver(), {}, 0
    local spare = open_receiver()
    port = spare.port
    spare:close()
    player = neap.player { out = "dirt", dirt = receiver.address, clock = "stepped", listen = port,
      on_message = function(warning) warnings[#warnings + 1] = warning end }
    player:d1(s "a" .. n(cF(0, "x")))
    player:d2(s "b")
  end)
  after_each(function()
    player:close()
    receiver:close()
    sender:close()
  end)

  -- Packets are handled in order, so once the mark is set, the others have been.
  local function send(...)
    marks = marks + 1
    for _, packet in ipairs { ... } do
      assert(sender.udp:sendto(packet, "127.0.0.1", port))
    end
    sender.udp:sendto(message("/ctrl", "si", text "mark", integer(marks)), "127.0.0.1", port)
    local patience = socket.gettime() + 20
    while player:get "mark" ~= marks do
      assert(socket.gettime() < patience, "the packets were not handled")
      socket.sleep(0.001)
    end
  end

  local function next_cycle(key)
    player:sleep(1)
    local values = {}
    for index, event in ipairs(receiver:events()) do
      values[index] = event.values[key or "s"]
    end
    return values
  end

  it("sets control values, also from nested bundles", function()
    send(bundle(bundle(message("/ctrl", "sf", text "x", TWO)),
      message("/ctrl", "is", integer(7), text "os.exit()")))
    assert.same({ 2 }, next_cycle "n")
    assert.equal("os.exit()", player:get "7")
  end)

  it("mutes, solos and silences", function()
    for _, step in ipairs {
      { message("/mute", "i", integer(1)), "b" },
      { message("/unmute", "s", text "1"), "ab" },
      { message("/solo", "f", TWO), "b" },
      { message("/unsolo", "i", integer(2)), "ab" },
      { message("/solo", "i", integer(1)), "a" },
      { message "/unsoloAll", "ab" },
      { message "/muteAll", "" },
      { message "/unmuteAll", "ab" },
      { message("/silence", "i", integer(2)), "a" },
      { message "/hush", "" },
    } do
      send(step[1])
      assert.equal(step[2], table.concat(next_cycle()), step[1])
    end
  end)

  it("ignores the arguments of a path that needs none, whatever their types", function()
    send(message("/muteAll", "I"))
    assert.same({}, next_cycle())
    send(message("/unmuteAll", "Nfb", NOT_A_NUMBER, integer(0)), message("/mute", "N"))
    assert.same({ "a", "b" }, next_cycle())
    assert.same({ "OSC: ignored /mute: expected numbers and strings, got the type 'N'" }, warnings)
  end)

  local packets = { message "/hush", message "/panic", message("/silence", "i", integer(1)) }
  for _, packet in ipairs(packets) do
    it("cancels a pattern that waits for its grid with " .. packet:match "^/%a+", function()
      player:sleep(0.5)
      player:d1(s "c", 2)
      send(packet)
      receiver:events()
      player:sleep(1.5)
      receiver:events()
      player:d2(s "b")
      assert.same({ "b" }, next_cycle())
    end)
  end

  it("leaves a wash nothing to revive after /silence", function()
    send(message("/silence", "i", integer(1)))
    player:washIn(1, fast(2), 2, s "c")
    assert.same({ "b" }, next_cycle())
  end)

  it("has the limit that Lua has on nudgeAll", function()
    send(message("/nudgeAll", "i", integer(3600)), message("/nudgeAll", "i", integer(3601)))
    assert.same({ 3600, 3600 }, next_cycle "nudge")
    assert.same({ "OSC: ignored /nudgeAll: expected a number within 3600 of 0, got 3601" },
      warnings)
    assert_fails("within 3600 of 0", player.nudgeAll, player, 3601)
  end)

  it("takes a word as a grid, and a button's number as none", function()
    player:sleep(0.5)
    receiver:events()
    player:d1(s "a*4")
    send(message("/muteAll", "s", text "cycle"), message("/hush", "si", text "grid", integer(4)))
    assert.same({ "a", "a" }, next_cycle())
    send(message("/unmuteAll", "i", integer(4)))
    assert.same({ "a", "a", "a", "b", "a" }, next_cycle())
  end)

  it("reads no word as notation, and takes no pattern", function()
    send(message("/setS", "ss", text "y", text "a*4"), message("/d1", "s", text "bd"))
    assert.equal("a*4", player:get "y")
    player:update()
    assert.same({ "OSC: ignored /d1: that command takes a pattern, which OSC cannot give" },
      warnings)
  end)

  it("sets the tempo and the cycle", function()
    send(message("/setcps", "f", TWO))
    assert.same({ 2, 2 }, next_cycle "cps")
    send(message("/setbpm", "i", integer(60)))
    assert.same({ 0.25, 0.25 }, next_cycle "cps")
    send(message("/setCycle", "i", integer(100)))
    assert.same({ 100, 100 }, next_cycle "cycle")
    send(message "/resetCycles")
    assert.same({ 0, 0 }, next_cycle "cycle")
  end)

  it("warns once of each kind of bad packet, and plays on", function()
    local whole = bundle(message("/mute", "i", integer(1)))
    send("junk", "/", whole:sub(1, -5), message("/ctrl", "ss", text "x"), message "/eval",
      message "/eval", message("/setcps", "f", NOT_A_NUMBER), message "/mute")
    assert.same({ "a", "b" }, next_cycle())
    assert.same({
      "OSC: ignored a packet: it is not well-formed OSC",
      "OSC: ignored /eval: there is no such path",
      "OSC: ignored /setcps: a number in it is not finite",
      "OSC: ignored /mute: expected 1 argument, got 0",
    }, warnings)
  end)

  it("says when the port is taken, and frees it on closing", function()
    assert_fails("cannot listen on port " .. port, neap.player, { out = "none", listen = port })
    player:close()
    player = neap.player { out = "none", listen = port }
  end)
end)
