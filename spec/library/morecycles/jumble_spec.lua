local fails = require("spec.helper").assert_fails
local support = require("spec.library.morecycles.support")
local same, values = support.same, support.values

describe("jumble", function()
  describe("as the paper tests it", function()
    for _, case in ipairs({
      { "[0]", "[a b]", "[b a]" },
      { "[1 0 1 0]", "[a b c d]", "[a d c b]" },
      { "[1 0]", "[a b c d]", "[a b d c]" },
      { "[0 [1 0]]", "[a b c d]", "[b d c a]" },
      { "[1 0 1 0]", "[bd [hh cp] sd cp]", "[bd [cp cp] sd hh]" },
    }) do
      it("turns " .. case[2] .. " under " .. case[1] .. " into " .. case[3], function()
        same(mini(case[3]), jumble(1, case[1], case[2]))
      end)
    end

    it("changes nothing when the index is 0 or everything is masked", function()
      local roll = support.dice(1)
      for _ = 1, 25 do
        local p = mini(support.nested(roll, { "1", "2", "3", "4", "5" }, 3))
        same(p, jumble(0, support.nested(roll, { "t", "f" }, 2), p))
        same(p, jumble(roll(-50, 50), "[1]", p))
      end
    end)

    it("changes nothing when the index loops around", function()
      same(mini("1 2 3 4"), jumble(2, fastcat(true, false, true, false), "1 2 3 4"))
    end)
  end)

  it("takes any integer, or a pattern of them", function()
    assert.equal("c a b", values(jumble(-1, "0", "a b c"), 0, 1))
    assert.equal("b c a", values(jumble(1e12, "0", "a b c"), 0, 1))
    assert.equal("b c a c a b", values(jumble("<1 2>", "0", "a b c"), 0, 2))
  end)

  it("counts a rest in the mask as false", function()
    assert.equal("a c d b", values(jumble(1, "t ~ ~ ~", "a b c d"), 0, 1))
  end)

  it("takes simultaneous events in the order in which they were written", function()
    same(mini("b, c a"), jumble(1, "0", "a, b c"))
  end)

  it("keeps a long event's new value in every fragment", function()
    local p = jumble(1, "0", slow(4, "[a, b]@3 c"))
    for cycle = 0, 2 do
      local events = p:query(cycle + 0.25, cycle + 0.5)
      assert.same({ "b", "a" }, { events[1].value, events[2].value })
    end
    assert.same({ "1/2 4 a" }, support.lines(jumble(1, "0", slow(4, "a b@7")):query(2, 3)))
  end)

  it("gives fragments of different values the one new value", function()
    local p = jumble(1, "0", mini("10 20"):add("1 2 3 4"))
    assert.same({ "0 1/2 23", "0 1/2 23" }, support.lines(p:query(0, 0.5)))
  end)
end)

describe("cyclewise", function()
  local function ends(events)
    return { events[1], events[#events] }
  end

  it("shows f the whole cycle in time order, whatever is asked for", function()
    local seen = {}
    local function record(events)
      for i, event in ipairs(events) do
        seen[i] = event.value
      end
      return events
    end
    assert.equal("b", values(cyclewise(record, "~ ~ c, a b ~"), 0.3, 0.4))
    assert.same({ "a", "b", "c" }, seen)
  end)

  it("plays what f returns", function()
    same(mini("a ~ ~ d"), cyclewise(ends, "a b c d"))
    local function unless_two(events)
      return #events == 2 and {} or events
    end
    same(mini("<~ c>"), cyclewise(unless_two, "<[a b] c>"))
  end)

  it("lets f change values", function()
    local function count(events)
      for _, event in ipairs(events) do
        event.value = #events
      end
      return events
    end
    assert.equal("2 2 3 3 3", values(cyclewise(count, "<a*2 a*3>"), 0, 2))
  end)

  it("fails when f returns no list", function()
    fails("list of events", function()
      cyclewise(function() return 3 end, "a"):query(0, 1)
    end)
    fails("is `return` missing?", function()
      cyclewise(function() end, "a"):query(0, 1)
    end)
  end)
end)
