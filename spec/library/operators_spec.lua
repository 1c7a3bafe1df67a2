local helper = require "spec.helper"

describe("Lua's operators", function()
  it("calculate with structure from both sides", function()
    assert.same({ "0 1/3 11", "1/3 1/2 21", "1/2 2/3 22", "2/3 1 32" },
      helper.onsets(mini "1 2" + "10 20 30"))
    local p = mini "6 7"
    local results = cat(p - 2, 2 - p, p * 2, p / 2, p % 4, p ^ 2, -p)
    helper.assert_same("<[4 5] [-4 -5] [12 14] [3 3.5] [2 3] [36 49] [-6 -7]>", results, 0, 7)
  end)

  it("give 0 where there is no number to give", function()
    assert.same({ 0, 0, 0 }, helper.values(fastcat(mini "1" / 0, mini "1" % 0, mini "-1" ^ 0.5)))
  end)

  it("apply a plain number to the pitch, or to the only control", function()
    assert.same({ { n = 16, gain = 0.5 } }, helper.values((n(4) .. gain(0.5)) + 12))
    assert.same({ { note = 16, n = 1 } }, helper.values((note(12) .. n(1)) + "e"))
    assert.same({ { speed = 3 } }, helper.values(speed(1.5) * 2))
  end)

  it("group `..` to the left, so that a signal is sampled at each event", function()
    assert.same({ 0, 0.25, 0.5, 0.75 }, helper.values(s "bd*4" .. n(1) .. pan(saw), 0, 1, "pan"))
    local long = s "bd*4" .. n(1) .. speed "1 2" .. pan(saw) .. gain(saw)
    helper.assert_same(s("bd*4"):n(1):speed("1 2"):pan(saw):gain(saw), long)
  end)

  it("leave the argument of `set` whole", function()
    assert.same({ 0, 0 }, helper.values(s("bd*2"):set(n(1) .. pan(saw)), 0, 1, "pan"))
  end)

  if not jit then
    for sign, call in pairs {
      ["s'bd*2' | n(1) | pan(saw)"] = "s'bd*2':n(1):pan(saw)",
      ["s'bd*2' | n(1) .. pan(saw)"] = "s'bd*2':n(1):pan(saw)",
      ["s'bd' & s'sn*2'"] = "stack(s'bd', s'sn*2')",
      ["s'bd sn' << 1/8"] = "early(1/8, s'bd sn')",
      ["s'bd sn' >> '<0.25 0>'"] = "late('<0.25 0>', s'bd sn')",
      ["~mini't(3,8)'"] = "inv't(3,8)'",
    } do
      it("on Lua 5.4 include " .. sign, function()
        helper.assert_same(helper.evaluate(call), helper.evaluate(sign))
      end)
    end
  end
end)

describe("the named operators", function()
  it("take their structure from the side that they name", function()
    local p = mini "1 2"
    assert.same({ "0 1/2 11", "1/2 1 22" }, helper.onsets(p:add "10 20 30"))
    assert.same({ "0 1/3 11", "1/3 2/3 21", "2/3 1 32" }, helper.onsets(p:addRight "10 20 30"))
    assert.same({ 11, 21, 12, 22 }, helper.values(p:addSqueeze "10 20"))
  end)

  it("take from the pattern, which comes last", function()
    assert.same({ 9 }, helper.values(sub(1, 10)))
    assert.same({ "bd" }, helper.values(concat("d", "b")))
  end)

  it("negate or invert a control that only the other side has", function()
    local p = s("bd"):sub(n(3)):div(speed(2))
    assert.same({ { s = "bd", n = -3, speed = 0.5 } }, helper.values(p))
  end)
end)
