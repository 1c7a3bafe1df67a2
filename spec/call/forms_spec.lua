local neap = require "neap"
local helper = require "spec.helper"

describe("a transform", function()
  local p = s "bd sn hh"

  it("has a function, a method and a partial form", function()
    assert.equal("bd sn hh bd sn hh", helper.sounds(fast(2, p)))
    helper.assert_same(fast(2, p), p:fast(2))
    helper.assert_same(fast(2, p), fast(2)(p))
    helper.assert_same(every(2, rev, p), p:every(2, rev))
    helper.assert_same(every(2, rev, p), every(2, rev)(p))
  end)

  it("has them also when its pattern comes first", function()
    assert.equal("bd hh", helper.sounds(rhythmask(p, "1 0 1")))
    assert.equal("bd hh", helper.sounds(p:rhythmask "1 0 1"))
    assert.equal("bd hh", helper.sounds(rhythmask "1 0 1"(p)))
  end)

  it("takes a last list as plain arguments too", function()
    helper.assert_same(stack { p, s "cp" }, stack(p, s "cp"))
    helper.assert_same(cat { p, s "cp" }, p:cat(s "cp"))
    helper.assert_same(silence, stack())
  end)

  it("may be any function, controls to set, or a pipe of them", function()
    local function louder(x)
      return x:gain(2)
    end
    helper.assert_same(every(2, louder, p), every(2, gain(2), p))
    helper.assert_same(rev(fast(2, p)):gain(2), pipe(fast(2), rev, gain(2))(p))
    helper.assert_same(late(1 / 4, rev(p)), p:pipe(rev, late(1 / 4)))
    helper.assert_same(p:gain(2), p:pipe { gain = 2 })
    helper.assert_same(rev(p):gain(2), p:pipe { rev, { gain = 2 } })
  end)

  it("is called once, when the pattern is built", function()
    local calls = 0
    local counted = every("<2 3>", function(x)
      calls = calls + 1
      return rev(x)
    end, p)
    assert.equal("hh sn bd bd sn hh hh sn bd hh sn bd", helper.sounds(counted, 0, 4))
    assert.equal(1, calls)
  end)
end)

describe("a numeric argument", function()
  it("may be a pattern, which adds no onsets of its own", function()
    assert.same({ "0 1 a", "1/2 3/4 a", "3/4 1 a" }, helper.onsets(fast("1 4", "a")))
  end)

  it("may be a signal, which is held for a 64th of a cycle", function()
    helper.assert_same(fast(segment(64, sine + 1), "a*8"), fast(sine + 1, "a*8"))
    assert.is_true(helper.assert_laws(fast(sine + 1, s "a*8")) > 0)
  end)

  it("is read as its function needs", function()
    assert.same({ 4 }, helper.values(n "e", 0, 1, "n"))
    assert.same({ 1 / 8 }, helper.values(speed "e", 0, 1, "speed"))
    assert.same({ "e" }, helper.values(s "e", 0, 1, "s"))
    assert.same({ 12, 16 }, helper.values(n(mini "c e" + 12), 0, 1, "n"))
    helper.assert_same(late(1 / 8, "a"), late(mini "e":fast(2), "a"))
  end)
end)

describe("an error", function()
  local function message_of(source)
    local chunk = assert(load("\n" .. source, "=user", "t", neap))
    return select(2, assert.is_false(pcall(chunk)))
  end

  for source, message in pairs {
    ["fast(rev, 'a')"] = "fast: argument 'factor': expected a number of cycles or a pattern, "
      .. "got a function",
    ["fast(0/0)"] = "fast: argument 'factor': expected a finite number, got NaN",
    ["fast(2, nil)"] = "fast: argument 'p': expected a pattern, got nil",
    ["fast(2, rev)"] = "fast: argument 'p': expected a pattern, got a function",
    ["fast(1, 2, 3)"] = "fast: expected fast(factor, p), got 3 arguments",
    ["rev()"] = "rev: expected rev(p), got 0 arguments",
    ["every(2, 3, 'a')"] = "every: argument 'f': expected a function or controls to set, got 3",
    ["every(2, function() end, 'a')"] = "every: argument 'f': the function returned nothing",
    ["pipe(rev, 3)"] = "pipe: argument 2: expected a function or controls to set, got number",
    ["stack{'a', nil, 'b'}"] = "stack: argument 'patterns': expected a list without gaps",
    ["n(mini'<1 bd>'):query(0, 2)"] = "n: argument 'values': expected a note or number, got 'bd'",
    ["local _ = s'bd' .. nil"] = "operator ..: expected a pattern, got nil",
    ["s'bd':set'1 2':query()"] = "set: expected controls",
  } do
    it("from " .. source .. " says where and why", function()
      local expected = "user:2: " .. message
      assert.equal(expected, message_of(source):sub(1, #expected))
    end)
  end

  it("from a transform arrives as it was raised", function()
    local thrown = {}
    assert.equal(thrown, select(2, pcall(every, 2, function()
      error(thrown)
    end, "a")))
  end)
end)

describe("the module", function()
  it("replaces none of Lua's own names when imported", function()
    local own = [[assert collectgarbage coroutine debug dofile error getmetatable io ipairs load
      loadfile math next os package pairs pcall print rawequal rawget rawlen rawset require select
      setmetatable string table tonumber tostring type utf8 warn xpcall _G _VERSION arg bit jit
      unpack module getfenv setfenv loadstring newproxy gcinfo]]
    local imported = {}
    neap.import(imported)
    assert.equal(neap.fast, imported.fast)
    helper.assert_fails("import: argument 'target': expected a table", neap.import, 3)
    for name in own:gmatch "%S+" do
      assert.is_nil(imported[name], name)
    end
  end)

  it("gives each name to one function only", function()
    local seen = {}
    for _, row in ipairs(require("neap.core").catalogue()) do
      table.insert(row.aliases, row.name)
      for _, name in ipairs(row.aliases) do
        assert.is_nil(seen[name], name)
        seen[name] = true
      end
    end
    assert.is_true(seen.density)
  end)
end)
