local neap = require("neap")
local mini, n, s = neap.mini, neap.n, neap.s

local function show_value(value)
  if type(value) == "table" then
    return value.s and value.s .. (value.n and ("#%g"):format(value.n) or "") or show_value(value.n)
  end
  return type(value) == "number" and ("%g"):format(value) or tostring(value)
end

local function values(pattern, from, to)
  local shown = {}
  for i, event in ipairs(pattern:onsets(from or 0, to or 1)) do
    shown[i] = show_value(event.value)
  end
  return table.concat(shown, " ")
end

local function events(pattern, cycles)
  local shown = {}
  for i, event in ipairs(pattern:onsets(0, cycles)) do
    local start, stop = tostring(event.whole.start), tostring(event.whole.stop)
    shown[i] = ("%s %s %s"):format(start, stop, show_value(event.value))
  end
  table.sort(shown)
  return shown
end

local function same(cases, read)
  for text, plain in pairs(cases) do
    it(("reads %q as %q"):format(text, plain), function()
      local expected = events(read(plain), 6)
      assert.is_true(#expected > 0)
      assert.same(expected, events(read(text), 6))
    end)
  end
end

describe("notation", function()
  it("shares a cycle between steps by weight", function()
    assert.same({ "0 1/2 a", "1/2 5/8 b", "5/8 3/4 c" }, events(s("a@2 [b c] ~"), 1))
  end)

  same({
    ["a . b c . d"] = "a [b c] d",
    ["a b ."] = "a b",
    ["a - b -"] = "a ~ b ~",
    ["a! b!3 !"] = "a a b b b b",
    ["a!0 b c@0"] = "b",
    ["a _ _ b@ c"] = "a@3 b@2 c",
    ["a ! _"] = "a a@2",
    ["a!2@3 b"] = "a@3 a@3 b",
    ["a!2*2 b"] = "a*2 a*2 b",
    ["a [b c]*2/3"] = "a [[b c]*2]/3",
    ["a(3,8)*2"] = "[a ~ ~ a ~ ~ a ~]*2",
    ["a b *2"] = "[a b]*2",
    ["a b c d ?"] = "[a b c d]?",
    ["<a@2 b!2>"] = "[a@2 b b]/4",
    ["{a b, c d e}"] = "a b, [c d e]*2%3",
    ["{a b c}%4 d"] = "[a b c]*4%3 d",
    ["{a b c}%4 [d g] 808oh"] = "[a b c]*4%3 [d g] 808oh",
    ["{a b c}%4 2"] = "{a b c}%[4 2]",
    ["[a b]:2"] = "a:2 b:2",
    ["a:<1 2>"] = "<a:1 a:2>",
    ["a:[1 2]"] = "a:1 a:2",
    ["[a b c d]:[1 2 3]"] = "a:1 b:1 c:2 d:3",
    ["[a b]:[1 2 3 4] c"] = "[a:1 b:3] c",
    ["a*3:<[1 2] 5>"] = "<[a:1 a:1 a:2] a:5*3>",
    ["<a b>:[1 2]"] = "<a:1 b:1>",
    ["[a/2]:1"] = "a:1/2",
    ["a .. b"] = "a b",
    ["\n\ta\r\n  [b\194\160c]\n"] = "a [b c]",
  }, s)

  same({
    ["0..3"] = "0 1 2 3",
    ["2 .. -1"] = "2 1 0 -1",
    ["0.5 .. 2.5 9"] = "[0.5 1.5 2.5] 9",
    ["c .. e"] = "0 1 2 3 4",
    ["0 .. <1 2>"] = "<[0 1] [0 1 2]>",
    ["0_ 1"] = "0@2 1",
  }, n)

  local silent = { "", "~", "[]", "{}", "<>", "{}%4", "a/0", "a*0", "a(5,0)", "a(3,-8)", "a?1" }
  for _, text in ipairs(silent) do
    it(("is silent for %q"):format(text), function()
      assert.same({}, s(text):query(0, 4))
    end)
  end

  it("takes names in any alphabet", function()
    assert.equal("café 太鼓 tr-909 a_b.c", values(s("café 太鼓 tr-909 a_b.c")))
  end)

  it("makes each random choice on its own", function()
    for _, text in ipairs({ "a?, b?", "[a|~], [b|~]" }) do
      local pattern, seen = s(text), {}
      for cycle = 1, 100 do
        seen[values(pattern, cycle, cycle + 1)] = true
      end
      assert.same({ [""] = true, a = true, b = true, ["a b"] = true }, seen)
    end
  end)

  describe("before its consumer is known", function()
    it("reads a range's ends as that consumer does", function()
      assert.equal("4 5 6 7", values(n(mini("e .. g"))))
      assert.equal("e g", values(s(mini("e .. g"))))
    end)

    it("gives a Euclidean rhythm false steps only among booleans", function()
      assert.equal("t t t", values(s(mini("t(3,8)"))))
      local masks = { "t(3,8)", mini("t(3,8)"), neap.fast(1, "t(<3>,<8 8>)"), "10010010" }
      for _, mask in ipairs(masks) do
        assert.same(events(s("a(-3,8)"), 2), events(neap.struct(neap.inv(mask), s("a")), 2))
      end
    end)
  end)

  describe("chords", function()
    for text, notes in pairs({
      ["'maj"] = "0 4 7",
      ["e4'min"] = "-8 -5 -1",
      ["c'maj7'6"] = "0 4 7 11 12 16",
      ["c'maj7'i"] = "4 7 11 12",
      ["c'maj7'ii"] = "7 11 12 16",
      ["c'maj'i4"] = "16 19 24",
      ["c'maj7'o"] = "-12 -5 4 11",
      ["c'five'o"] = "0 7",
      ["c'maj7'd2"] = "-5 0 4 11",
      ["c'maj'd0'd9"] = "0 4 7",
      ["c'maj'4'i"] = "4 7 12 12",
      ["d'min'4ii"] = "9 14 17 21",
      ["d'min'4i2"] = "9 14 17 21",
      ["c'maj'5i"] = "4 7 12 16 19",
      ["c'maj7'2iii"] = "11 12",
      ["c'maj'4io"] = "-8 0 7 16",
      ["c'maj'[4i 2i]"] = "4 7 12 16 4 7",
      ["c'maj'0"] = "",
      ["[c d]'[five one]'2"] = "0 7 2 14",
    }) do
      it(("voices %s"):format(text), function()
        assert.equal(notes, values(n(text)))
        assert.equal(notes, values(n(mini(text))))
      end)
    end
  end)
end)
