-- Sections, `go` and `rule`.
local neap = require "neap"
local open_receiver = require "spec.output.receiver"
local osc_bytes = require "spec.output.osc_bytes"
local reload = require "neap.player.reload"

local s = neap.s

describe("sections", function()
  local music, heard, notices

  local function open(options)
    options.on_message = function(text) notices[#notices + 1] = text end
    heard, notices, music = {}, {}, neap.player(options)
    music:setcps(1)
    music:section("a", { drums = s"<a0 a1 a2 a3 a4 a5>" })
    music:section("b", { drums = s"<b0 b1 b2 b3>" })
    music:section("c", { lead = s"<c0 c1 c2 c3>" })
    music:on("event", function(event)
      local amp = event.value.amp and ("*%g"):format(event.value.amp / 0.4) or ""
      heard[#heard + 1] = ("%g:%s%s"):format(event.cycle, event.value.s, amp)
    end)
  end

  -- What has been heard since the last call.
  local function play(cycles)
    music:advance(cycles)
    local text = table.concat(heard, " ")
    heard = {}
    return text
  end

  before_each(function() open { clock = "stepped", out = "none" } end)
  after_each(function() music:close() end)

  local function start_a()
    music:go "a"
    assert.equal("0:a0 1:a1", play(1.5))
  end

  it("play from their own cycle 0, on the next cycle, while other streams go on", function()
    music:d1(s"<x0 x1 x2 x3>")
    music:go "a"
    play(1.5)
    music:go "c"
    assert.equal("2:c0 2:x2 3:c1 3:x3", play(2))
  end)

  it("take a grid in each of its forms", function()
    start_a()
    music:go("b", 4)
    assert.equal("2:a2 3:a3 4:b0", play(2.625))
    music:go("c", "beat")
    assert.equal("4.25:c0 5.25:c1", play(1.25))
    music:go("a", { grid = 0.5, resume = false })
    assert.equal("5.5:a0", play(1))
  end)

  it("play a fill for a cycle first, and fade out a stream whose name is shared", function()
    start_a()
    music:go("b", { fill = s"<f0 f1>*2", fade = 4 })
    assert.equal("2:a2 2:f0 2.5:f1 3:a3*0.75 3:b0 4:a4*0.5 4:b1 5:a5*0.25 5:b2 6:b3", play(5))
  end)

  it("resume where they were left", function()
    start_a()
    music:go "b"
    play(3)
    music:go "c"
    play(1)
    music:go("a", { resume = true })
    assert.equal("6:a2 7:a3", play(2))
    music:go("b", { resume = true })
    assert.equal("8:b3", play(1))
  end)

  it("replace a go that waits, with its fill and its fade", function()
    start_a()
    music:go("b", { fill = s"f", fade = 2 })
    music:go("c", { grid = 4 })
    assert.equal("2:a2 3:a3 4:c0 5:c1", play(4))
  end)

  it("let a fill end, and replace the section that waits for it", function()
    start_a()
    music:go("b", { fill = s"f*2" })
    play(0.75)
    music:go("c", "beat")
    assert.equal("2.5:f 3:c0 4:c1", play(2))
  end)

  it("keep mutes and faders, which hold for a stream that fades out too", function()
    start_a()
    music:mute "drums"
    music:fade("drums", 0.5)
    music:go("b", { fade = 2 })
    assert.equal("", play(3))
    music:unmute "drums"
    assert.equal("5:b3", play(1))
    local printed = stub(_G, "print")
    music:list()
    printed:revert()
    assert.matches("fader at 0.5", printed.calls[1].vals[1])
  end)

  it("go on in time when they are defined again", function()
    start_a()
    music:go "c"
    play(2)
    music:section("c", { bass = s"<n0 n1 n2 n3>" })
    assert.equal("4:n2", play(1))
    music:go("a", { fade = 2 })
    music:section("a", { drums = s"<m0 m1>" })
    assert.equal("5:n3 5:m0", play(1))
  end)

  it("follow the most exact rule, under the options of go", function()
    music:rule("*", "*", { fill = s"any" })
    music:rule("*", "b", { fill = s"tob" })
    music:rule("b", "*", { fill = s"fromb" })
    music:rule("a", "c", { grid = 4 })
    start_a()
    music:go "c"
    assert.equal("2:a2 3:a3 4:c0", play(3))
    local steps = { { "b", "5:tob 6:b0" }, { "c", "7:fromb 8:c0" }, { "a", "9:any 10:a0" } }
    for _, step in ipairs(steps) do
      music:go(step[1])
      assert.equal(step[2], play(2))
    end
    music:go("b", { fill = false })
    assert.equal("11:b0", play(1))
    music:rule("b", "*")
    music:go "a"
    assert.equal("12:any", play(1))
  end)

  it("tell a listener when they are heard", function()
    local told = {}
    music:on("section", function(name, cycle) told[#told + 1] = name .. cycle end)
    start_a()
    music:go "c"
    music:go("b", { fill = s"f" })
    play(1)
    assert.same({ "a0" }, told)
    music:advance(1)
    music:seek(9)
    play(2)
    assert.same({ "a0", "b3" }, told)
  end)

  it("end at hush, with whatever waits, fills or fades", function()
    for _, wait in ipairs { 0, 0.75 } do
      music:go "a"
      play(1.5)
      music:go("b", { fill = s"f*4", fade = 4 })
      play(wait + 0.125)
      music:hush()
      assert.equal("", play(4.375 - wait))
    end
    music:go("a", { resume = true })
    assert.equal("12:a2", play(0.5))
  end)

  it("jump to their own cycle at a seek", function()
    start_a()
    music:go "b"
    play(1.5)
    music:seek(3)
    assert.equal("3:b3 4:b0", play(1.5))
    music:go "c"
    music:go "a"
    assert.equal("5:a0", play(1.5))
    music:go "c"
    music:seek(2)
    assert.equal("2:c2", play(0.5))
    music:seek(0)
    music:go "b"
    assert.equal("0:b0 1:b1", play(1.5))
  end)

  it("play on past the cycle of a go that was replaced", function()
    start_a()
    music:go("c", 4)
    music:go "c"
    assert.equal("2:c0 3:c1 4:c2 5:c3", play(4))
  end)

  it("keep their count through undo, all and a transition", function()
    start_a()
    music:go "b"
    play(1)
    music:p("drums", s"x")
    music:undo "drums"
    assert.equal("3:b1", play(1))
    music:xfadeIn("drums", 4, neap.silence)
    assert.equal("4:b2", play(1))
    music:go("c", { fill = s"f" })
    music:all(neap.fast(2))
    assert.equal("5:f 5.5:f 6:c0 6.5:c1", play(2.25):match "5:f.*")
  end)

  it("read control values as the player counts", function()
    music:set("drum", "<v0 v1 v2 v3>")
    music:section("v", { drums = s(neap.cS("x", "drum")) })
    start_a()
    music:go "v"
    assert.equal("2:v2 3:v3", play(2))
  end)

  it("go on through a reload, which takes away those that the song has lost", function()
    local function song(name, has_extra)
      return reload(music, function()
        music:section("song", { neap.n"<0 1 2 3 4 5>":s(name):fmap(function(value)
          return { s = value.s .. ("%d"):format(value.n) }
        end) })
        if has_extra then
          music:section("extra", {})
        end
        music:go "song"
        assert(name ~= "bad")
      end)
    end
    assert(song("p", true))
    assert.equal("0:p0 1:p1", play(1.5))
    assert.is_false((song "bad"))
    assert.equal("2:p2", play(1))
    assert(song "q")
    collectgarbage()
    assert.equal("3:q3 4:q4", play(2))
    assert.error_matches(function() music:go "extra" end, "unknown section 'extra'")
  end)

  it("refuse bad input, and change nothing", function()
    start_a()
    music:section("combat", {})
    for message, action in pairs {
      ["did you mean 'combat'"] = function() music:go "combta" end,
      ["did you mean 'fade'"] = function() music:go("b", { fades = 1 }) end,
      ["'fade': expected 0 or more"] = function() music:go("b", { fade = -1 }) end,
      ["'grid': expected 'beat'"] = function() music:go("b", { grid = "bar", fade = 1 }) end,
      ["expected a pattern of controls"] = function() music:go("b", { fill = "sn*4" }) end,
      ["'streams.drums'"] = function() music:section("a", { drums = "bd" }) end,
      ["expected a table of patterns"] = function() music:section("a", s"bd") end,
      ["cannot be called '%*'"] = function() music:section("*", {}) end,
    } do
      assert.error_matches(action, message)
    end
    assert.equal("2:a2", play(1))
  end)

  it("are reached over OSC", function()
    local spare, sender = open_receiver(), open_receiver()
    spare:close()
    music:close()
    open { clock = "stepped", out = "none", listen = spare.port }
    start_a()
    local text, integer = osc_bytes.text, osc_bytes.integer
    for _, packet in ipairs {
      osc_bytes.message("/rule", "sssi", text "*", text "b", text "fade", integer(2)),
      osc_bytes.message("/go", "ssi", text "b", text "grid", integer(3)),
      osc_bytes.message "/getcps",
    } do
      sender.udp:sendto(packet, "127.0.0.1", spare.port)
    end
    assert(sender:next "/neap/reply")
    sender:close()
    assert.equal("2:a2 3:a3 3:b0 4:a4*0.5 4:b1 5:b2", play(4))
  end)

  local function check_fade(long_sound)
    local RATE = 8000
    local player = neap.player { clock = "pulled", rate = RATE }
    player:addsample("flat", { data = ("\160"):rep(8 * RATE), rate = RATE, channels = 1, bits = 8 })
    player:setcps(1)
    player:section("old", { pad = long_sound:pan(0) })
    player:section("new", { pad = long_sound:pan(1) })
    player:go "old"
    player:pull(RATE / 2)
    player:go("new", { fade = 2 })
    local data = player:pull(3 * RATE, nil, "s16")
    player:close()
    local function level(seconds, side)
      local at = (seconds - 0.5) * RATE * 4 + 2 * side + 1
      local low, high = data:byte(at, at + 1)
      return low + 256 * high
    end
    local full = level(0.75, 0)
    assert.is_true(full > 1000)
    for seconds, share in pairs { [1.5] = 0.75, [2] = 0.5, [2.5] = 0.25, [3.25] = 0 } do
      assert.near(share, level(seconds, 0) / full, 0.01)
      assert.near(1, level(seconds, 1) / full, 0.01)
    end
  end

  it("fade a voice that is sounding in a line, and not the new one of that name", function()
    check_fade(s"flat":slow(8))
  end)

  it("fade a stem likewise, also one that starts again within the fade", function()
    check_fade(s"flat":stem(8))
    check_fade(s"flat":stem(1.75))
  end)
end)
