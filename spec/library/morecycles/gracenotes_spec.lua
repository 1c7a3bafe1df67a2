local fails = require("spec.helper").assert_fails
local support = require("spec.library.morecycles.support")
local same, values = support.same, support.values

-- "a b c d", with the grace notes that `bits` ask for, written out.
local function graced(offset, bits)
  local layers = { mini("a b c d") }
  for i, word in ipairs({ "b", "c", "d", "a" }) do
    if bits[i] == 1 then
      local note = mini(("%s ~@%d"):format(word, offset == 0.25 and 3 or 7))
      layers[#layers + 1] = late((i - 1) / 4 - offset, note)
    end
  end
  return stack(layers)
end

describe("gracenotes", function()
  describe("as the paper tests it", function()
    it("changes nothing when the mask is all zeroes", function()
      same(mini("a b c d"), gracenotes(0.125, "[0 0 0 0]", "[a b c d]"))
    end)

    it("ignores the length when the mask is all zeroes", function()
      same(gracenotes(0.25, "[0 0 0 0]", "[a b c d]"), gracenotes(0.5, "[0 0 0 0]", "[a b c d]"))
    end)

    it("graces every event with a length of 1/8", function()
      same(mini("a b c d, ~ c ~ d ~ a ~ b"), gracenotes(0.125, "[1 1 1 1]", "[a b c d]"))
    end)

    it("graces every event with a length of 1/4", function()
      same(mini("a b c d, c d a b"), gracenotes(0.25, "[1 1 1 1]", "[a b c d]"))
    end)

    it("graces only what the mask selects", function()
      for _, bits in ipairs(support.masks_of_four()) do
        for _, offset in ipairs({ 0.125, 0.25 }) do
          same(graced(offset, bits), gracenotes(offset, table.concat(bits, " "), "a b c d"))
        end
      end
    end)
  end)

  it("takes the last value from the next cycle, or else from its own", function()
    assert.equal("b a c b", values(gracenotes(0.125, "1", "<[a b] [c d]>"), -0.125, 0.75))
    assert.equal("b a a b", values(gracenotes(0.125, "1", "<[a b] ~>"), -0.125, 0.75))
  end)

  it("looks past the other notes of a chord", function()
    same(mini("[a, b] c, ~ a ~ [c, c]"), gracenotes(0.25, "1", "[a, b] c"))
  end)

  it("graces a long event once", function()
    same(mini("a/4, [~@31 a]/4"), gracenotes(0.125, "1", "a/4"))
  end)

  it("reaches back over several cycles", function()
    assert.same({ "1/2 3 4" }, support.lines(gracenotes(2.5, "1", "<1 2 3 0 4>"):onsets(0.25, 1)))
  end)

  it("takes a pattern of offsets", function()
    same(mini("~ a, <[~ a ~ ~] [a ~]>"), gracenotes("<0.25 0.5>", "1", "~ a"))
  end)

  it("adds nothing for 0, and refuses a negative offset", function()
    same(mini("a b"), gracenotes(0, "1", "a b"))
    fails("0 or more", function()
      gracenotes(-0.1, "1", "a b")
    end)
  end)
end)

describe("gracenotesRand", function()
  it("adds about half of the grace notes, and nothing else", function()
    setseed(1)
    local all = {}
    for _, line in ipairs(support.lines(gracenotes(1 / 16, "1", "a b c d"):onsets(0, 200))) do
      all[line] = true
    end
    local some = support.lines(gracenotesRand(1 / 16, "a b c d"):onsets(0, 200))
    for _, line in ipairs(some) do
      assert.is_true(all[line], line)
    end
    assert.near(800 + 400, #some, 60)
  end)

  it("differs from call to call, unless the seed is set again", function()
    local function draw()
      return support.lines(gracenotesRand(1 / 16, "a b c d"):onsets(0, 16))
    end
    setseed(2)
    local first = draw()
    assert.are_not.same(first, draw())
    setseed(2)
    assert.same(first, draw())
  end)
end)

describe("gracenotesWith", function()
  it("passes the added notes through f, and no others", function()
    same(mini("1 2 3 4, ~ ~ ~ 14 ~ ~ ~ 12"), gracenotesWith(1 / 8, "1 0 1 0", add(10), "1 2 3 4"))
    same(
      stack(s("a b"), s("~ a ~ ~"):gain(0.5)),
      s("a b"):gracenotesWith(1 / 4, "0 1", gain(0.5))
    )
  end)

  it("lets f move and repeat them", function()
    same(mini("a b, a ~ ~ ~"), gracenotesWith(1 / 4, "0 1", early(1 / 4), "a b"))
    same(mini("a b, ~ [a a] ~ ~"), gracenotesWith(1 / 4, "0 1", ply(2), "a b"))
  end)

  it("takes a pattern of offsets", function()
    same(mini("~ 1, <[~ 11 ~ ~] [11 ~]>"), gracenotesWith("<0.25 0.5>", "1", add(10), "~ 1"))
  end)

  it("adds nothing for 0, and refuses a negative offset", function()
    same(mini("1 2"), gracenotesWith(0, "1", add(10), "1 2"))
    fails("0 or more", gracenotesWith, -0.1, "1", rev, "a b")
  end)
end)

describe("flam", function()
  it("adds the event's own value, at 0.8 of its gain or of 1", function()
    same(stack(s("a b"), s("~ b ~ a"):gain(0.8)), flam(1 / 4, "1", s("a b")))
    local p = s("a b"):gain("1 0.5"):pan(0)
    same(stack(p, s("~ b ~ ~"):gain(0.4):pan(0)), flam(1 / 4, "0 1", p))
  end)

  it("repeats a value that is not controls as it is", function()
    same(mini("a 2, ~ 2 ~ a"), flam(1 / 4, "1", "a 2"))
    same(fastcat(true, true), flam(1 / 2, "1", fastcat(silence, true)))
  end)

  it("repeats every note of a chord, also inside chordwise", function()
    local p = n("~ [0, 4]"):gain(0.5)
    local expected = stack(p, n("~ [0, 4] ~ ~"):gain(0.4))
    same(expected, flam(1 / 4, "1", p))
    same(expected, chordwise(flam(1 / 4, "1"), p))
  end)

  it("lowers a gain that a counter has yet to give", function()
    local p = s("~ a"):gainTake("level", { 1, 0.5 })
    same(stack(p, s("~ a ~ ~"):gainTake("level", { 1, 0.5 }):mul(gain(0.8))), flam(1 / 4, "1", p))
  end)

  it("takes a pattern of offsets", function()
    same(mini("~ a, <[~ a ~ ~] [a ~]>"), flam("<0.25 0.5>", "1", "~ a"))
  end)

  it("adds nothing for 0, and refuses a negative offset", function()
    same(s("a b"), flam(0, "1", s("a b")))
    fails("0 or more", flam, -0.1, "1", "a b")
  end)
end)
