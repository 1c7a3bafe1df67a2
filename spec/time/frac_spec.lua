local helper = require "spec.helper"

describe("frac", function()
  it("prints in lowest terms", function()
    assert.equal("3/4", tostring(frac(6, 8)))
    assert.equal("2", tostring(frac(4, 2)))
    assert.equal("-1/3", tostring(frac(1, -3)))
    assert.equal("at 1/2", "at " .. frac(1, 2))
  end)

  it("calculates with fractions and numbers", function()
    assert.equal(frac(1, 2), frac(1, 3) + 1 / 6)
    assert.equal(frac(2, 3), 1 - frac(1, 3))
    assert.equal(frac(1), frac(1, 3) * 3)
    assert.equal(frac(-4, 3), frac(2, 3) / -0.5)
    assert.equal(frac(3, 4), frac(-1, 4) % 1)
    assert.equal(frac(9, 4), frac(2, 3) ^ -2)
    assert.equal(frac(-1, 2), -frac(1, 2))
  end)

  it("compares", function()
    assert.is_true(frac(1, 3) < frac(1, 2))
    assert.is_true(frac(1, 2) <= frac(2, 4))
    assert.is_false(frac(1, 2) == frac(1, 3))
    assert.is_false(frac(1) == silence)
  end)

  it("rounds, and comes apart", function()
    assert.equal(frac(-2), frac(-3, 2):floor())
    assert.equal(frac(-1), frac(-3, 2):ceil())
    assert.same({ -3, 2, -1.5 }, {
      frac(-6, 4):numerator(), frac(-6, 4):denominator(), frac(-6, 4):tonumber(),
    })
  end)

  it("reads a float as the simplest fraction near it", function()
    local expected = { [1 / 3] = "1/3", [0.1] = "1/10", [-22 / 7] = "-22/7", [1e-7] = "1/10000000",
      [0.1 + 0.2] = "3/10", [1000000.125] = "8000001/8", [2 ^ 60] = "1152921504606846976" }
    for number, text in pairs(expected) do
      assert.equal(text, tostring(frac(number)))
    end
  end)

  it("reads 1024ths as they are, until a simpler fraction is as near", function()
    for _, cycle in ipairs { 0, -1, 2 ^ 19 - 1, -2 ^ 19, 2 ^ 19 } do
      for step = 0, 1024 do
        assert.equal(frac(cycle * 1024 + step, 1024), frac(cycle + step / 1024))
      end
    end
    assert.equal("1073741824", tostring(frac(2 ^ 30 + 1 / 1024)))
  end)

  it("grows past 64 bits, and comes back", function()
    local big = frac(2) ^ 64 + frac(1, 3)
    assert.equal("55340232221128654849/3", tostring(big))
    assert.equal("18446744073709551616", tostring(big:floor()))
    assert.equal("1/3", tostring(big - frac(2) ^ 64))
    assert.is_true(-big < frac(0) and frac(2) ^ 64 < big)
  end)

  it("leaves operators to a pattern", function()
    assert.same({ 1, 2 }, helper.values(frac(1, 2) * mini "2 4"))
  end)

  it("refuses what is no fraction", function()
    helper.assert_fails("division by zero", frac, 1, 0)
    helper.assert_fails("NaN", frac, 0 / 0)
    helper.assert_fails("infinity", frac, math.huge)
    helper.assert_fails("got 'bd'", frac, "bd")
    helper.assert_fails("got nil", frac)
    helper.assert_fails("4096 bits", function()
      return frac(2) ^ 5000
    end)
  end)
end)
