local fails = require("spec.helper").assert_fails
local support = require("spec.library.morecycles.support")
local same, values = support.same, support.values

-- The paper's properties: `count` values, one a cycle, against a mask of 1 0 1 0 …
local function for_each_length(check)
  for count = 1, 9 do
    local case = { count = count, bits = {}, truths = {} }
    local numbers, kept, changed = {}, {}, {}
    for i = 1, count do
      numbers[i], case.bits[i], case.truths[i] = i, i % 2, i % 2 == 1
      kept[#kept + 1] = case.truths[i] and i or nil
      changed[i] = case.truths[i] and i or i + 100
    end
    case.p = fromList(numbers)
    case.kept, case.changed = table.concat(kept, " "), table.concat(changed, " ")
    check(case)
  end
end

local function repeated(value, count)
  local list = {}
  for i = 1, count do
    list[i] = value
  end
  return list
end

describe("the rhythmask family", function()
  describe("as the paper tests it", function()
    it("parseMask reads bits as booleans", function()
      assert.equal("true false true false", values(parseMask("1 0 1 0"), 0, 1))
    end)

    it("myFilterEvents keeps what a boolean pattern selects", function()
      for_each_length(function(case)
        assert.equal(case.kept, values(myFilterEvents(case.p, cat(case.truths)), 0, case.count))
      end)
    end)

    it("rhythmask keeps the events that get a 1", function()
      for_each_length(function(case)
        local p = rhythmask(case.p, table.concat(case.bits, " "))
        assert.equal(case.kept, values(p, 0, case.count))
      end)
    end)

    it("rhythmaskWith transforms the others", function()
      for_each_length(function(case)
        local p = rhythmaskWith(case.p, table.concat(case.bits, " "), add(100))
        assert.equal(case.changed, values(p, 0, case.count))
      end)
    end)

    it("probMaskPattern is all false for odds of 0, and all true for 1", function()
      for count = 1, 9 do
        same(fast(count, false), probMaskPattern(repeated(0, count)))
        same(fast(count, true), probMaskPattern(repeated(1, count)))
      end
    end)

    it("rhythmaskProb drops everything for odds of 0, and nothing for 1", function()
      for_each_length(function(case)
        assert.same({}, rhythmaskProb(case.p, repeated(0, case.count)):query(0, case.count))
        same(case.p, rhythmaskProb(case.p, repeated(1, case.count)))
      end)
    end)

    it("rhythmaskProbWith keeps for odds of 1 and transforms for 0", function()
      for_each_length(function(case)
        local p = rhythmaskProbWith(case.p, case.bits, add(100))
        assert.equal(case.changed, values(p, 0, case.count))
      end)
    end)

    it("randomMaskString gives that many bits", function()
      for count = 0, 20 do
        local shape = randomMaskString(count):gsub("[01]", "x")
        assert.equal(table.concat(repeated("x", count), " "), shape)
      end
    end)
  end)

  it("rolls a mask over the bar line, in negative cycles too", function()
    same(mini("<[a b ~ d] [a ~ c d] [~ b c ~]>"), rhythmask("a b c d", "1 1 0"))
  end)

  it("pairs by count, with simultaneous events as written", function()
    same(mini("a [~ c] ~"), rhythmask("a [b c] d", "1 0"))
    same(mini("a, ~ c"), rhythmask("a, b c", "1 0 1"))
  end)

  it("takes bits as a string, a table or a pattern, and a rest as a 0", function()
    for _, bits in ipairs({
      "t f f t",
      "1 ~ ~ 1",
      "1 0!2 1",
      "<[1 0] [0 1]>",
      { 1, 0, 0, 1 },
      { true, false, false, true },
      mini("1 0 0 1"),
      parseMask({ 1, 0, 0, 1 }),
      slow(4, "1 0 0 1"),
    }) do
      same(mini("a ~ ~ d"), rhythmask("a b c d", bits))
    end
    same(mini("a(3,8)"), rhythmask("a*8", "t(3,8)"))
    assert.same({}, rhythmask("a b", silence):query(-2, 3))
  end)

  it("keeps or drops all of a long event", function()
    local p = rhythmask(slow(3, "a, b"), "1 0")
    assert.same({ "0 3 a" }, support.lines(p:query(1.5, 2)))
    assert.same({ "3 6 a" }, support.lines(p:query(5.5, 6)))
  end)

  it("numbers the events of f(p) by their own count", function()
    same(mini("a ~, ~ b ~ b"), rhythmaskWith("a b", "1 0", fast(2)))
  end)

  it("draws for each event, as probMaskPattern does", function()
    local odds = { 0.9, 0.5, 0.1 }
    local p = rhythmaskProb("a b c", odds)
    same(myFilterEvents("a b c", probMaskPattern(odds)), p)
    for i, word in ipairs({ "a", "b", "c" }) do
      local _, count = values(p, 0, 290):gsub(word, "")
      assert.near(odds[i], count / 290, 0.1)
    end
  end)

  it("takes patterns as odds", function()
    same(mini("a <b ~>"), rhythmaskProb("a b", { 1, "<1 0>" }))
  end)

  it("draws a fresh mask string for each call, unless the seed is set again", function()
    setseed(1)
    local first = randomMaskString(400)
    assert.near(200, select(2, first:gsub("1", "")), 40)
    assert.are_not.equal(first, randomMaskString(400))
    setseed(1)
    assert.equal(first, randomMaskString(400))
  end)

  it("refuses bad bits when the pattern is built", function()
    for _, bits in ipairs({ "1010", "1 2", "", {}, { 1, 2 } }) do
      fails("bit", function()
        rhythmask("a b", bits)
      end)
    end
    fails("bd", function()
      rhythmask("a b", "1 bd")
    end)
  end)

  it("refuses bad odds and counts", function()
    for _, odds in ipairs({ { 0.5, 1.5 }, { -0.1 }, {} }) do
      fails("odds", function()
        rhythmaskProb("a b", odds)
      end)
    end
    fails("0 or more", function()
      randomMaskString(-1)
    end)
  end)
end)
