local neap = require "neap"
local helper = require "spec.helper"

local function assert_samples(expected, signal)
  local values = helper.values(segment(#expected, signal))
  for i, value in ipairs(expected) do
    assert.near(value, values[i], 1e-9)
  end
end

describe("the waves", function()
  for name, samples in pairs {
    sine = { 0.5, 1, 0.5, 0 },
    cosine = { 1, 0.5, 0, 0.5 },
    saw = { 0, 0.25, 0.5, 0.75 },
    isaw = { 1, 0.75, 0.5, 0.25 },
    tri = { 0, 0.5, 1, 0.5 },
    square = { 0, 0, 1, 1 },
  } do
    it("include " .. name .. ", at any cycle, and from -1 to 1", function()
      assert_samples(samples, neap[name])
      assert_samples(samples, late(frac(10) ^ 30, neap[name]))
      assert_samples(samples, (neap[name .. "2"] + 1) / 2)
    end)
  end
end)

describe("rand", function()
  it("is 0.5 at 0, and repeats after 300 cycles", function()
    assert.equal(0.5, rand:query(0, 1)[1].value)
    helper.assert_same(segment(4, rand), segment(4, early(300, rand)), 1, 3)
  end)
end)

describe("range", function()
  it("scales, and reads patterned bounds at each event", function()
    assert_samples({ 100, 150, 200, 250 }, range(100, 300, saw))
    assert.same({ "0 1/2 5", "1/2 1 20" }, helper.onsets(range(0, "10 20 30", "0.5 1")))
  end)
end)
