local helper = require "spec.helper"
local neap = require "neap"
local recorder = require "spec.live.recorder"

local s, n, mini = neap.s, neap.n, neap.mini
local fails = helper.assert_fails

describe("a slip", function()
  local player, log

  before_each(function()
    player, log = recorder()
  end)

  after_each(function()
    player:close()
  end)

  local function assert_warned(...)
    player:update()
    assert.equal(select("#", ...), #log.warnings, table.concat(log.warnings, "\n"))
    for i, text in ipairs { ... } do
      assert.truthy(log.warnings[i]:find(text, 1, true), log.warnings[i])
    end
  end

  describe("of a dot for a colon", function()
    it("is warned of once, at its line, where the call works", function()
      for _ = 1, 3 do
        assert.same({ 0.5 }, helper.values(s"bd sn".gain(0.5), 0, 1, "gain"))
      end
      s"bd".pan(neap.sine)
      s"bd".stack(s"sn")
      assert_warned("p:gain(...) with a colon", "p:pan(...)", "p:stack(...)")
      assert.matches("slips_spec.lua:%d+: ", log.warnings[1])
    end)

    it("is named in the error where it does not", function()
      fails("p:fast(...) with a colon", function() s"bd".fast(2) end)
      fails("p:rev(...) with a colon", function() s"bd".rev() end)
      fails("p:pipe(...) with a colon", function() s"bd".pipe(neap.rev) end)
      fails("with a colon", player.d1, player, s"bd".rev)
    end)

    it("is not seen in a method that is given its pattern", function()
      local p = mini "0 2"
      helper.assert_same(p:n():fast(2), p.fast(p:n(), 2))
      assert_warned()
    end)
  end)

  it("of a number without its zero keeps its meaning, with one warning", function()
    assert.same({ 1, 8 }, helper.values(neap.gain "1 .8", 0, 1, "gain"))
    neap.gain "1 .8"
    s "hh*8?.25"
    s "bd . sn .808bd":n "0 .. 3":gain "0.8 . 1 1"
    assert_warned("'.8' starts a new group with 8; the number is 0.8", "0.25")
  end)

  it("in the order of arguments is an error of that call, with the right order", function()
    fails("is fast(factor, p)", neap.fast, s"bd sn", 2)
    fails("is fast(factor, p)", neap.fast, s"~ sn":rev(), neap.sine + 1)
    fails("is jitter(p, max)", neap.jitter, 0.01, s"bd sn")
    fails("is every(n, f, p)", neap.every, s"bd sn", 2, neap.rev)
    fails("is struct(rhythm, p)", neap.struct, s"bd sn", "t f")
    fails("is scale(name, p)", neap.scale, n"0 1", "major")
    fails("is p(name, pattern)", player.p, player, s"bd", "drums")
    fails("is xfadeIn(stream, ", player.xfadeIn, player, 1, s"bd", 4)
    neap.register("lateBy", { "time" }, function(by, p) return p:late(by) end)
    finally(function()
      require("neap.pattern.register").rows.lateBy = nil
      neap.lateBy, require("neap.core").methods.lateBy = nil, nil
    end)
    fails("is lateBy(by, p)", neap.lateBy, s"bd sn", 0.25)
    fails("expected a number of cycles, got {s=bd}", neap.slow, s"bd sn")
  end)

  it("that no order would mend gets no such advice", function()
    local _, problem = pcall(neap.fast, "zz", s"bd sn")
    assert.matches("got 'zz'", problem)
    assert.is_nil(problem:find "order")
  end)

  it("of several patterns for one stream leads to stack", function()
    fails("stack(a, b)", player.d1, player, s"bd", s"sn")
    fails("stack(a, b)", player.p, player, "x", s"bd", s"sn", s"hh")
  end)

  it("of taking a pattern for a list leads to onsets", function()
    local p = s"bd sn"
    fails("p:onsets", function() return #p end)
    assert.is_nil(p[1])
    assert_warned()
    if not rawget(_G, "jit") then
      fails("p:onsets", pairs, p)
      for _, event in ipairs(p) do
        error(event)
      end
      assert_warned "p:onsets"
    end
  end)

  it("of hiding a function with a pattern names the variable", function()
    local p, note = s"bd", n"0"
    fails("write neap.p", function() p("x", s"sn") end)
    fails("write neap.note", function() note "c e" end)
  end)

  it("of another tool's word leads to neap's", function()
    fails("did you mean 'room'?", function() s"bd":reverb(0.5) end)
    fails("did you mean 'rev'?", function() s"bd":reverse() end)
    fails("did you mean 'hush'?", function() player:stop() end)
    fails("did you mean 'setbpm'?", function() neap.use_bpm(120) end)
    assert.matches("did you mean 'gain'", require "neap.help" "volume")
    for name in pairs(require("neap.help.usual_words").names) do
      assert.truthy(rawget(neap, name), name)
    end
  end)

  describe("in a stream's name", function()
    it("gets one warning that suggests the number", function()
      player:d2(s"bd")
      player:mute "d2"
      player:mute "d2"
      player:unmute "d2"
      player:solo "d2"
      player:hushStream "d2"
      player:advance(1)
      assert.equal("bd@0", log.heard())
      fails("did you mean undo(2)?", player.undo, player, "d2")
      player:xfade("d2", s"sn")
      player:upcoming(1, "d3")
      assert_warned("mute(2)", "unmute(2)", "solo(2)", "hushStream(2)", "xfade(2, ...)", "mean 3?")
    end)

    it("gets the nearest name, or a pointer to list", function()
      player:p("drums", s"bd")
      player:mute "drum"
      player:mute "bd"
      player:only(3)
      assert_warned("mute('drums')", "list()", "only: no stream is called '3'")
    end)

    it("is not seen in a stream that exists, or is muted before it starts", function()
      player:mute("bass", 2)
      player:p("d1", s"bd")
      player:p("pad1", s"bd")
      player:xfade("pad2", s"bd")
      player:mute("d1", 3)
      player:hushStream "gone"
      assert_warned()
    end)
  end)

  it("in the fields of an OSC target's argument gets one warning", function()
    player:osctarget { to = 9, args = { { "n", default = 0 } }, off = true }
    assert_warned "'default' has no effect"
  end)

  it("of an option for an output that is not in use gets one warning", function()
    player:close()
    player, log = recorder { device = "pulse", midi_latency = 0.1, out = { "print", midi = true } }
    assert_warned("'device' has no effect without the output audio", "'midi_latency'", "key 'midi'")
  end)
end)
