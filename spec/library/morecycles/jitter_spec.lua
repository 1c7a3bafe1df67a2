local fails = require("spec.helper").assert_fails
local support = require("spec.library.morecycles.support")
local same, lines = support.same, support.lines

local function always(move)
  return function()
    return move
  end
end

-- How far each onset of "0 1 2 3" moved over `cycles` cycles, in the order of their ends. It
-- asserts that each is there once, and has kept its end.
local function moves(p, cycles)
  local found, count = {}, 0
  for _, event in ipairs(p:onsets(-1, cycles + 1)) do
    local step = math.floor(event.stop * 4 + 0.5)
    assert.equal(frac(step, 4), event.whole.stop)
    assert.equal((step - 1) % 4, event.value)
    if step >= 1 and step <= cycles * 4 then
      assert.is_nil(found[step])
      found[step], count = event.start - (step - 1) / 4, count + 1
    end
  end
  assert.equal(cycles * 4, count)
  return found
end

local function assert_spread(found, bound)
  local quarters = { 0, 0, 0, 0 }
  for _, move in ipairs(found) do
    assert.is_true(math.abs(move) <= bound)
    local quarter = math.min(4, math.floor((move / bound + 1) * 2) + 1)
    quarters[quarter] = quarters[quarter] + 1
  end
  for _, count in ipairs(quarters) do
    assert.near(0.25, count / #found, 0.07)
  end
end

describe("the jitter family", function()
  before_each(function()
    setseed(1)
  end)

  describe("as the paper tests it", function()
    local abc = fromList({ "a", "b", "c" })

    it("jitterWith moves each start by a constant", function()
      assert.same(
        { "1/10 1 a", "11/10 2 b", "21/10 3 c" },
        lines(jitterWith(always(0.1), abc):query(0, 3))
      )
    end)

    it("jitter by 0 changes nothing", function()
      same(abc, jitter(abc, 0))
    end)

    it("jitterP by a pattern of 0 changes nothing", function()
      same(abc, jitterP(abc, pure(0)))
      same(abc, jitterP(abc, "0 ~ 0"))
    end)

    it("jitterP stays within a constant bound", function()
      assert_spread(moves(jitterP("0 1 2 3", pure(0.1)), 150), 0.1)
    end)
  end)

  describe("jitter", function()
    it("moves onsets evenly both ways within the bound, and keeps their count", function()
      assert_spread(moves(jitter("0 1 2 3", 0.02), 150), 0.02)
    end)

    it("loses and doubles nothing when moves are far longer than the events", function()
      local seen, early_ones, late_ones = {}, 0, 0
      for _, event in ipairs(jitter(struct("t*8", saw:slow(64) * 512), 1):onsets(1, 40)) do
        local step = math.floor(event.value + 0.5)
        assert.is_nil(seen[step])
        assert.is_true(math.abs(event.start - step / 8) <= 1)
        seen[step] = true
        early_ones = early_ones + (event.start < step / 8 - 0.5 and 1 or 0)
        late_ones = late_ones + (event.start > step / 8 + 0.5 and 1 or 0)
      end
      for step = 2 * 8, 38 * 8 do
        assert.is_true(seen[step])
      end
      assert.is_true(early_ones > 40 and late_ones > 40)
    end)

    it("draws for each note of a chord and each cycle", function()
      local starts, onsets = {}, jitter("~ [a, a, b, c d]", 0.1):onsets(0, 4)
      assert.equal(4 * 5, #onsets)
      for _, event in ipairs(onsets) do
        local place = tostring(event.whole.start - math.floor(event.start))
        assert.is_nil(starts[place])
        starts[place] = true
      end
    end)

    it("gives every fragment of a chord's note the same whole", function()
      local p = jitter(late(0.5, stack(mask("<1 0 0>", "a/3"), "b/3", "c/3")), 0.2)
      local onsets = {}
      for _, event in ipairs(p:onsets(0, 1)) do
        onsets[event.value] = event
      end
      assert.is_truthy(onsets.a and onsets.b and onsets.c)
      assert.same(lines({ onsets.a, onsets.b, onsets.c }), lines(p:query(1.1, 1.2)))
      assert.same(lines({ onsets.b, onsets.c }), lines(p:query(3.1, 3.2)))
    end)

    it("answers the same once built, and differs from call to call", function()
      local p = jitter("0 1 2 3", 0.1)
      same(p, p)
      assert.are_not.same(moves(p, 2), moves(jitter("0 1 2 3", 0.1), 2))
      setseed(1)
      same(p, jitter("0 1 2 3", 0.1))
    end)

    it("looks no farther than a move can reach", function()
      local dense_elsewhere = fastcat("a", silence, fast(1e9, "b"), silence)
      assert.equal(1, #jitter(dense_elsewhere, 0.01):query(0.1, 0.2))
    end)
  end)

  describe("jitterP", function()
    it("reads the bound at each event's start, and 0 in a rest", function()
      local by_step = { {}, {}, {}, {} }
      for i, move in ipairs(moves(jitterP("0 1 2 3", "0.1 [0.01 0.2] ~ 0"), 500)) do
        table.insert(by_step[(i - 1) % 4 + 1], move)
      end
      assert_spread(by_step[1], 0.1)
      assert_spread(by_step[2], 0.01)
      for cycle = 1, 500 do
        assert.is_true(by_step[3][cycle] == 0 and by_step[4][cycle] == 0)
      end
    end)

    it("takes a signal", function()
      local shares = moves(jitterP("0 1 2 3", range(0.01, 0.05, saw)), 150)
      for i, move in ipairs(shares) do
        shares[i] = move / (0.01 * ((i - 1) % 4 + 1))
      end
      assert_spread(shares, 1)
    end)
  end)

  describe("jitterWith", function()
    it("gives f the value of rand at the event's start", function()
      local draws = struct("t*4", rand):onsets(0, 2)
      local p = jitterWith(function(r)
        return r * 0.05
      end, "0 1 2 3")
      for i, move in ipairs(moves(p, 2)) do
        assert.near(draws[i].value * 0.05, move, 1e-9)
      end
    end)

    it("keeps the length of an event whose start would reach its end", function()
      same(late(0.25, "a b c d"), jitterWith(always(0.25), "a b c d"))
      same(late(1, "<a b c>"), jitterWith(always(1), "<a b c>"))
    end)

    it("keeps the onset and its value when the move passes the first fragment", function()
      local p = jitterWith(always(0.5), mini("10"):add("1 2 3 4"))
      assert.same({ "1/2 1 11" }, lines(p:onsets(0, 1)))
      assert.equal(4, #p:query(0, 1))
    end)

    it("gives no onset to a fragment that had none", function()
      for _, move in ipairs({ -0.75, 0.75 }) do
        local p = jitterWith(always(move), mask("0 1", "a"))
        assert.is_true(#p:query(0, 4) >= 4)
        assert.same({}, p:onsets(0, 4))
      end
    end)
  end)

  describe("modifyTime", function()
    local function earlier(t)
      return t - 1 / 3
    end

    it("moves each start to f(start), under both its names", function()
      assert.same({ "1/6 1 b", "2/3 3/2 a" }, lines(modifyTime("a b", earlier):onsets(0, 1)))
      same(modifyTime("a b", earlier), myModifyTime("a b", earlier))
    end)

    it("stays exact in a late cycle", function()
      local p = modifyTime("a b c d e f g", earlier)
      same(p, early(1e10, p))
      assert.same({ "2/21 4/7 d" }, lines(early(1e10, p):onsets(0, 1 / 7)))
    end)
  end)

  it("refuses a move of more than one cycle", function()
    fails("at most one cycle", function()
      jitter("a", 1.5)
    end)
    fails("at most one cycle", function()
      jitterP("a", "0.1 2")
    end)
    for _, p in ipairs({
      jitterP("a", sine + 2),
      jitterWith(always(-1.01), "a"),
      modifyTime("a", always(50)),
    }) do
      fails("at most one cycle", function()
        p:query(0, 1)
      end)
    end
  end)

  it("fails when f returns no number", function()
    fails("return a number", function()
      jitterWith(always(nil), "a"):query(0, 1)
    end)
  end)
end)
