local helper = require "spec.helper"
local neap = require "neap"

describe("a NUL in a string", function()
  it("is kept when a frac is joined to it", function()
    assert.equal("a\0b1/2", "a\0b" .. frac(1, 2))
    assert.equal("1/2a\0b", frac(1, 2) .. "a\0b")
  end)

  it("is refused in a name, which would otherwise be taken for a shorter one", function()
    local player = neap.player { clock = "stepped", out = "none" }
    helper.assert_fails("U+0000", pure, { gain = 1, ["gain\0x"] = 2 })
    helper.assert_fails("U+0000", player.setF, player, "a\0b", 1)
    helper.assert_fails("U+0000", neap.player, { clock = "stepped", out = "none", device = "\0" })
    player:close()
  end)
end)

describe("a list with a gap", function()
  it("is refused even if it has as many entries as its length", function()
    helper.assert_fails("without gaps", pure, { "a", nil, "c", [0.5] = "d" })
  end)
end)

describe("the events of a query", function()
  it("share their times, which never change, and none of their tables", function()
    local a, b = (table.unpack or unpack)(s "bd bd":query(0, 1))
    assert.is_true(rawequal(a.whole.start, a.part.start) and rawequal(a.part.stop, b.whole.start))
    assert.is_false(rawequal(a.whole, a.part) or rawequal(a.value, b.value))
  end)

  it("come in a list of their own, even if there are none", function()
    local rest = s "bd ~"
    table.insert(rest:onsets(0.5, 1), "mine")
    assert.same({}, rest:onsets(0.5, 1))
  end)
end)
