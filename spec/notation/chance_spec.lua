local neap = require "neap"
local s = neap.s

local CYCLES = 1200

local function played(pattern, from, to)
  local shown = {}
  for i, event in ipairs(pattern:onsets(from, to)) do
    shown[i] = ("%s %s %s"):format(
      tostring(event.whole.start),
      tostring(event.whole.stop),
      event.value.s
    )
  end
  table.sort(shown)
  return shown
end

-- The share of cycles in which each series of names is heard.
local function shares(text)
  local pattern, share = s(text), {}
  for cycle = 0, CYCLES - 1 do
    local names = {}
    for i, event in ipairs(pattern:onsets(cycle, cycle + 1)) do
      names[i] = event.value.s
    end
    table.sort(names)
    local key = table.concat(names)
    share[key] = (share[key] or 0) + 1 / CYCLES
  end
  return share
end

describe("a ? after a !", function()
  it("keeps as many copies as Tidal does", function()
    local counts = {}
    for cycle = 0, 5 do
      counts[cycle + 1] = #s("hh!8?"):onsets(cycle, cycle + 1)
    end
    assert.same({ 3, 5, 5, 5, 5, 2 }, counts)
  end)

  for text, plain in pairs {
    ["hh!8?"] = "[hh!8]?",
    ["a ! ! !?0.3"] = "[a a a a]?0.3",
    ["[a b]!3?"] = "[a b a b a b]?",
    ["a!2?!2"] = "[a a a]?",
    ["a!3*2?"] = "[a*6]?",
    ["a!4?:2"] = "[a!4]?",
    ["a/2!3?"] = "[a/2!3]?",
    ["b a!3? c@2"] = "b ~!3 c@2, [~ a a a ~@2]?",
    ["a!2@2? b"] = "[a@2 a@2 ~]?, ~@4 b",
    ["a!0? b"] = "b",
    ["{a!3? b}%2"] = "[[a a a ~]?, ~!3 b]/2",
  } do
    it(("draws for each copy in %q"):format(text), function()
      local expected = played(s(plain), -4, 12)
      assert.is_true(#expected > 0)
      assert.same(expected, played(s(text), -4, 12))
    end)
  end

  it("leaves each copy a step", function()
    assert.same(played(s "a a a b", 0, 2), played(neap.stepcat(s "a!3?0", s "b"), 0, 2))
  end)

  it("differs from one before it, whose choice is repeated", function()
    local share = shares "a?!4"
    assert.near(1, share[""] + share.aaaa, 1e-9)
  end)
end)

describe("the choices of one string", function()
  for text, expected in pairs {
    ["[a|b] [c|d]"] = { ac = 1 / 4, ad = 1 / 4, bc = 1 / 4, bd = 1 / 4 },
    ["a? a? a? a?"] = { [""] = 1 / 16, a = 1 / 4, aa = 3 / 8, aaa = 1 / 4, aaaa = 1 / 16 },
    ["a?, b?0.25"] = { [""] = 1 / 8, a = 1 / 8, b = 3 / 8, ab = 3 / 8 },
    ["[a|b]?"] = { [""] = 1 / 2, a = 1 / 4, b = 1 / 4 },
    ["[a|b] | [c|d]"] = { a = 1 / 4, b = 1 / 4, c = 1 / 4, d = 1 / 4 },
    ["a!2? b!2?"] = { [""] = 1 / 16, ab = 1 / 4, aabb = 1 / 16, aa = 1 / 16 },
  } do
    it(("are independent in %q"):format(text), function()
      local share = shares(text)
      for names, odds in pairs(expected) do
        assert.near(odds, share[names] or 0, 0.05)
      end
    end)
  end

  it("start with Tidal's", function()
    assert.same(played(neap.degrade(s "a*8"), 0, 8), played(s "a*8?, b?1", 0, 8))
  end)
end)
