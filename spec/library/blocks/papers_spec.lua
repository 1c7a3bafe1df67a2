-- "FRP for you and me", Strudel's internals, and Waldmann's "Let's Do The Time Warp".
local helper = require "spec.helper"

local function assert_same_parts(expected, actual)
  for _, span in ipairs { { -3, 6 }, { 1 / 3, 2.4 } } do
    local want = helper.parts(expected, span[1], span[2])
    local got = helper.parts(actual, span[1], span[2])
    table.sort(want)
    table.sort(got)
    assert.is_true(#want > 0)
    assert.same(want, got)
  end
  helper.assert_laws(actual)
end

local function times(k)
  return function(t)
    return t * k
  end
end

local function plus(k)
  return function(t)
    return t + k
  end
end

local own = {}

function own.plain_fast(k, p)
  return withEventTime(times(1 / frac(k)), withQueryTime(times(k), p))
end

function own.plain_late(t, p)
  return withTime(plus(t), plus(-t), p)
end

function own.fast(factors, p)
  return innerBind(factors, function(k)
    return own.plain_fast(k, p)
  end)
end

function own.atom(value)
  return splitQueries(pattern(function(span)
    local whole = { start = sam(span.start), stop = nextSam(span.start) }
    return { { whole = whole, part = span, value = value } }
  end))
end

function own.stack(patterns)
  return pattern(function(span)
    local events = {}
    for _, p in ipairs(patterns) do
      for _, event in ipairs(p:query(span.start, span.stop)) do
        events[#events + 1] = event
      end
    end
    return events
  end)
end

function own.interlace(patterns)
  return splitQueries(pattern(function(span)
    local cycle = sam(span.start)
    local turn = patterns[(cycle % #patterns):numerator() + 1]
    return own.plain_late(cycle - sam(cycle / #patterns), turn):query(span.start, span.stop)
  end))
end

local function only_if(p)
  return function(flag)
    return (flag == "t" or flag == true) and p or silence
  end
end

local SOURCES = { "a b c", "a/2 [b c]", "<a [b c]>/3", "a(3,8), b" }

describe("written from the building blocks,", function()
  for _, source in ipairs(SOURCES) do
    local p = mini(source)

    it("fast and late are the built-in ones on " .. source, function()
      for _, factor in ipairs { 2, 1 / 3 } do
        assert_same_parts(fast(factor, p), own.plain_fast(factor, p))
        helper.assert_same(fast(factor, p), own.fast(factor, p))
      end
      assert_same_parts(fast("<1 2> 1.5", p), own.fast("<1 2> 1.5", p))
      assert_same_parts(fast(3, p), p:withHapTime(times(1 / 3)):withQueryTime(times(3)))
      assert_same_parts(late(1 / 3, p), own.plain_late(1 / 3, p))
    end)

    it("interlace and stack are the built-in ones on " .. source, function()
      local patterns = { p, mini "x y", slow(2, "z") }
      assert_same_parts(cat(patterns), own.interlace(patterns))
      assert_same_parts(stack(patterns), own.stack(patterns))
    end)

    -- The paper's last listing has these two names the other way round.
    it("mask and struct are the built-in ones on " .. source, function()
      for _, flags in ipairs { "t f t t", "t(3,8)", "<t [f t]>/2" } do
        helper.assert_same(mask(flags, p), innerBind(flags, only_if(p)))
        helper.assert_same(struct(flags, p), outerBind(flags, only_if(p)))
      end
      assert_same_parts(struct("t f t t", p), outerBind("t f t t", only_if(p)))
    end)
  end

  it("withEventTime can be made of withEvent, and withQueryTime of pattern", function()
    local p = mini "a/2 b c"
    local asked = pattern(function(span)
      return p:query(span.start * 2, span.stop * 2)
    end)
    assert_same_parts(fast(2, p), asked:withEvent(function(event)
      for _, span in ipairs { event.whole, event.part } do
        span.start, span.stop = span.start / 2, span.stop / 2
      end
      return event
    end))
  end)

  it("a signal can be sampled in the middle of a span", function()
    local middle = pattern(function(span)
      return { { part = span, value = (span.start + span.stop) / 2 } }
    end)
    assert.same({ "1 2 of signal 3/2" }, helper.parts(middle, 1, 2))
  end)
end)

local built_in = { atom = atom, stack = stack, interlace = cat, fast = fast }
for name, f in pairs { ["built-in functions"] = built_in, ["building blocks"] = own } do
  describe("the FRP paper's figures, from " .. name, function()
    it("1: a stack with interlaced cycles", function()
      local expected = {}
      for i = 0, 5 do
        local span = ("%d %d of %d %d "):format(i, i + 1, i, i + 1)
        expected[#expected + 1] = span .. "red"
        expected[#expected + 1] = span .. (i % 2 == 0 and "pink" or "purple")
      end
      local figure = f.stack { f.atom "red", f.interlace { f.atom "pink", f.atom "purple" } }
      assert.same(expected, helper.parts(figure, 0, 6))
    end)

    it("2: long events are broken up", function()
      assert.same({
        "0 1 of 0 1 orange", "1 2 of 1 3 red", "2 3 of 2 3 orange",
        "3 4 of 2 4 red", "4 5 of 4 5 orange", "5 6 of 5 7 red",
      }, helper.parts(f.interlace { f.atom "orange", f.fast(1 / 2, f.atom "red") }, 0, 6))
    end)

    it("3: fast", function()
      assert.same({
        "0 1/2 of 0 1/2 orange", "1/2 1 of 1/2 1 orange",
        "1 3/2 of 1 3/2 orange", "3/2 2 of 3/2 2 orange",
      }, helper.parts(f.fast(f.atom(2), f.atom "orange"), 0, 2))
    end)

    it("4: slow, cut by the cycles of its factor", function()
      local figure = innerBind(f.atom(2), function(k)
        return f.fast(1 / k, f.atom "orange")
      end)
      assert.same({
        "0 1 of 0 2 orange", "1 2 of 0 2 orange", "2 3 of 2 4 orange", "3 4 of 2 4 orange",
      }, helper.parts(figure, 0, 4))
      helper.assert_same(slow(atom(2), atom "orange"), figure)
    end)
  end)
end

describe("Waldmann's listings", function()
  local HALVES = "0>1/2:0 1/2>1:1 1>2:2 2>5/2:0 5/2>3:1 3>4:2 "
    .. "4>9/2:0 9/2>5:1 5>6:3 6>13/2:0 13/2>7:1"
  for notation, expected in pairs {
    ["<0 1 2>"] = "0>1:0 1>2:1 2>3:2 3>4:0 4>5:1 5>6:2 6>7:0",
    ["<0 <1 2>>"] = "0>1:0 1>2:1 2>3:0 3>4:2 4>5:0 5>6:1 6>7:0",
    ["<<0 1><2 3 4>>"] = "0>1:0 1>2:2 2>3:1 3>4:3 4>5:0 5>6:4 6>7:1",
    ["<<0 1>/2 <2 3 4>>"] = "0>1:0 1>2:2 2>3:0 3>4:3 4>5:1 5>6:4 6>7:1",
    ["<<0 1> <2 3 4>/2>"] = "0>1:0 1>2:2 2>3:1 3>4:2 4>5:0 5>6:3 6>7:1",
    ["<<0 1>*2 <2 3 4>/2>"] = HALVES,
    ["<[0 1] <2 3 4>/2>"] = HALVES,
  } do
    it(notation, function()
      local parts = {}
      for i, event in ipairs(mini(notation):query(0, 7)) do
        parts[i] = event.part.start .. ">" .. event.part.stop .. ":" .. event.value
      end
      assert.equal(expected, table.concat(parts, " "))
    end)
  end

  it("has cat play the second pattern's 2.8 at 5.8", function()
    assert.equal(2.8, cat(silence, sig(tonumber)):query(5.8, 5.8)[1].value)
  end)
end)
