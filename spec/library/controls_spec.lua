local neap = require "neap"
local helper = require "spec.helper"

describe("a control", function()
  it("exists under each of its names in controls.tsv, and sets its key to its type", function()
    local expected = { number = 2.5, note = 2.5, integer = 2, word = "2.5", bytes = "2.5" }
    local count = 0
    for line in io.lines "spec/library/controls.tsv" do
      local name, key, kind, aliases = line:match "^(.-)\t(.-)\t(.-)\t.-\t(.*)$"
      for spelling in (kind == "type" and "" or name .. " " .. aliases):gmatch "%S+" do
        assert.same({ { [key] = expected[kind] } }, helper.values(neap[spelling] "2.5"), spelling)
        count = count + 1
      end
    end
    assert.is_true(count > 200)
  end)

  it("sets itself on a pattern in any form", function()
    local p = s "bd sn"
    for _, form in ipairs { p:gain(0.8), gain(0.8, p), gain(0.8)(p), p .. { gain = 0.8 } } do
      assert.same({ { s = "bd", gain = 0.8 }, { s = "sn", gain = 0.8 } }, helper.values(form))
    end
    helper.assert_same(p, mini("bd sn"):s())
  end)

  it("splits a sound from its index, however the word arrives", function()
    assert.same({ { s = "bd", n = 3 } }, helper.values(s "bd:3"))
    assert.same({ s = "bd", n = 3 }, helper.values(s(fast(2, "bd:3")))[1])
  end)

  it("may be one's own, and is then the built-in one if the name is", function()
    local p = pF("wobble", 1) .. pS("tint", "red") .. pB("on", "t")
    p = p .. pN("root", "e") .. pI("k", 2.5)
    assert.same({ { wobble = 1, tint = "red", on = true, root = 4, k = 2 } }, helper.values(p))
    assert.equal("1/3", tostring(pR("share", "1%3"):query(0, 1)[1].value.share))
    assert.same({ { data = { 1, 255 } } }, helper.values(pX("data", pure { 1, 255 })))
    assert.same({ { wobble = 3 } }, helper.values(pF("wobble", 1) + pF("wobble", 2)))
    assert.same({ { speed = 3 } }, helper.values(speed(1) + pF("speed", 2)))
  end)

  it("refuses a value of the wrong kind when it is typed", function()
    helper.assert_fails("gain: argument 'values': expected a number, got 'loud'", gain, "1 loud")
    helper.assert_fails("a list of bytes", array, { 1, 256 })
  end)
end)
