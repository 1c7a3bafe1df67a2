local fails = require("spec.helper").assert_fails
local support = require("spec.library.morecycles.support")
local same = support.same

describe("arrhythmia", function()
  describe("as the paper tests it", function()
    it("changes nothing when the rest is 0", function()
      same(s("bd bd hh"), arrhythmiaUnsafe(0, s("bd bd hh")))
    end)

    it("repeats: a rest of n/d comes round after n + d cycles", function()
      local roll = support.dice(1)
      for _ = 1, 25 do
        local num, den = roll(0, 9), roll(1, 9)
        local p = arrhythmiaUnsafe(frac(num, den), s("bd bd hh"))
        -- The round holds `den` cycles of the pattern.
        local round = ("bd bd hh "):rep(den):sub(1, -2):gsub("%a+", "{s=%0}")
        assert.equal(round, support.values(p, 0, num + den))
        same(p, early(num + den, p))
      end
    end)
  end)

  it("follows every cycle with a rest", function()
    same(mini("<[x y z] [~ x y] [z ~ x] [y z ~]>"), arrhythmia(1 / 3, "x y z"))
    same(mini("x y z ~ ~"):slow(5 / 3), arrhythmia(2 / 3, "x y z"))
    same(mini("<a ~ ~ b ~ ~>"), arrhythmia(2, "<a b>"))
    same(mini("a/2"), arrhythmia(0, "a/2"))
  end)

  it("goes straight to a distant cycle", function()
    assert.equal("x y z x y z", support.values(arrhythmia(1 / 3, "x y z"), 4e12, frac(4e12) + 2.5))
  end)

  it("takes a pattern of rests", function()
    same(mini("<[a b] [~ a] [a b] [a b] [a b] [b ~]>"), arrhythmia("<0 0.5>", "a b"))
  end)

  it("names the event that cannot be subdivided, and the way round", function()
    for _, text in ipairs({ "pattern cannot be subdivided", "sn", "1/3", "arrhythmiaUnsafe" }) do
      fails(text, function()
        arrhythmia(1 / 3, s("bd sn hh cp"))
      end)
    end
    same(mini("a b c d ~@4"):slow(2), arrhythmiaUnsafe(1, "a b c d"))
    same(mini("a@3 b@3 ~@2"):slow(4 / 3), arrhythmiaUnsafe(1 / 3, "a b"))
  end)

  it("is checked when queried, if its input cannot be queried before", function()
    local is_ready = false
    local when_ready = cyclewise(function(events)
      return is_ready and events or nil
    end)
    local fits, crosses = arrhythmia(1 / 3, when_ready("x y z")), arrhythmia(1 / 3, when_ready("x"))
    is_ready = true
    same(arrhythmia(1 / 3, "x y z"), fits)
    fails("pattern cannot be subdivided", function()
      crosses:query(0, 1)
    end)
  end)

  it("refuses a negative rest", function()
    for _, build in ipairs({ arrhythmia, arrhythmiaUnsafe }) do
      fails("0 or more", function()
        build(-0.5, "a b")
      end)
    end
  end)
end)

describe("safe2Divide", function()
  it("tells whether any event of the first cycle would be cut", function()
    assert.is_true(safe2Divide("a b c d", 2))
    assert.is_true(safe2Divide("a [b c] ~", 3))
    assert.is_true(safe2Divide("<[a b] c>", 2))
    assert.is_true(safe2Divide(sine, 5))
    assert.is_false(safe2Divide("a b c d", 3))
    assert.is_false(safe2Divide("a b", 4))
    assert.is_false(safe2Divide("a/2", 1))
    assert.is_false(safe2Divide(late(0.25, "~ a"):mask("1 0"), 1))
  end)

  it("needs at least one piece", function()
    fails("1 or more", function()
      safe2Divide("a", 0)
    end)
  end)
end)
