local support = require("spec.library.morecycles.support")
local same = support.same

describe("swingtime", function()
  describe("as the paper tests it", function()
    it("changes nothing when the mask is all zeroes", function()
      same(mini("a b c d"), swingtime(0.125, "[0 0 0 0]", "[a b c d]"))
    end)

    it("ignores the amount when the mask is all zeroes", function()
      same(swingtime(0.125, "[0 0 0 0]", "[a b c d]"), swingtime(0.25, "[0 0 0 0]", "[a b c d]"))
    end)

    it("swings only what the mask selects", function()
      for _, bits in ipairs(support.masks_of_four()) do
        local notes = {}
        for i, word in ipairs({ "a", "b", "c", "d" }) do
          notes[i] = late((i - 1) / 4 + bits[i] / 8, word .. " ~ ~ ~")
        end
        same(stack(notes), swingtime(0.125, table.concat(bits, " "), "[a b c d]"))
      end
    end)
  end)

  it("moves events early, late and far, across cycle boundaries", function()
    for _, amount in ipairs({ -1 / 3, 0.9, 1000.5 }) do
      same(stack("~ b", late(amount, "<a c d> ~")), swingtime(amount, "1 0", "<a c d> b"))
    end
  end)

  it("moves all of a long event that touches the mask anywhere", function()
    local p = swingtime(0.25, "<0 0 0 [0 1]>", "a/4")
    assert.same({ "1/4 17/4 a" }, support.lines(p:query(1.5, 1.75)))
  end)

  it("takes a pattern of amounts", function()
    same(mini("<[a ~ ~ ~] [~ a ~ ~]>"), swingtime("<0 0.25>", "1", "a ~ ~ ~"))
  end)
end)
