local blocks = require "neap.tidal.blocks"
local neap = require "neap"
local onsets = require "spec.tidal.onsets"
local translate = require "neap.tidal"

local function lua_of(text, scope)
  local source, fault = translate.block(text, scope or translate.scope(), 1)
  return source or error(fault.message)
end

local function run(source)
  local names = setmetatable({}, { __index = _G })
  neap.import(names)
  return assert(load(source, "=translation", "t", names))()
end

local function value_of(text)
  local source, fault = translate.block(text, translate.scope(), 1, { returns = true })
  return run(source or error(fault.message))
end

local function fault_of(text, scope)
  local source, fault = translate.block(text, scope or translate.scope(), 10)
  assert.is_nil(source)
  return ("%d:%d: %s"):format(fault.line, fault.column, fault.message)
end

describe("translated Haskell", function()
  for haskell, expected in pairs {
    ["2 + 3 * 4 ^ 2 - 1"] = 49,
    ["1%4 + (-1) :: Rational"] = -0.75,
    ["- 2 ^ 2"] = -4,
    ['map read (words " 3  10 0.5")'] = { 3, 10, 0.5 },
    ['Map.singleton "n" (0, 3)'] = { { "n", { 0, 3 } } },
    ["(2 ^ 3) ^ 2 - (1 - 2) - negate (-1)"] = 64,
    ["7 `div` 2 + 7 `mod` 4"] = 6,
    ["(subtract 1 . (* 2) . (10 -)) 3"] = 13,
    ["let café = 2\n    étoile λ = λ * café\n    a `どれ` b = a\nétoile 3 `どれ` 0"] = 6,
    ["let é = 1; è = 2 in [é, è]"] = { 1, 2 },
    ["take 1.5 (drop 1e30 \"ab\" ++ \"cd\")"] = "c",
    ["concat [[], [1], [], [], [2, 3]] ++ filter even [3, 4]"] = { 1, 2, 3, 4 },
    ["flip const 1 2"] = 2,
    ["map (\\end -> end + 1) [1, 2]"] = { 2, 3 },
    ["let f end = end + 1 in f 2"] = 3,
    ["[floor 2.7, round 2.5, round 3.5, truncate (-1.5), fromIntegral 3]"] = { 2, 2, 4, -1, 3 },
    ["[1, 3 .. 8] ++ [0, 0.5 .. 1] ++ [3 .. 1]"] = { 1, 3, 5, 7, 0, 0.5, 1 },
    ["take 2 $ reverse [1 .. 100]"] = { 100, 99 },
    ["take 3 (cycle [1, 2]) ++ take 2 [5 ..]"] = { 1, 2, 1, 5, 6 },
    ["take 3 (iterate (* 2) 1)"] = { 1, 2, 4 },
    ["map (\\(a, b) -> a - b) (zip [5, 7] [1, 2])"] = { 4, 5 },
    ["[x * y | x <- [1 .. 3], odd x, y <- [1, 10]]"] = { 1, 10, 3, 30 },
    ["[foldl (-) 0 [1, 2, 3], foldr (-) 0 [1, 2, 3], sum [1, 2], [4, 5] !! 1]"] = { -6, 2, 3, 5 },
    ["let a = b + 1\n    b = 2\nin a * b"] = 6,
    ["let { (a, b) = (1, 2); end = 3 } in a + b + end"] = 6,
    ["let x = 1 in (let x = 2 in x) + x"] = 3,
    ["f 2 where f x = x + y\n          y = 5"] = 7,
    ["fac :: Int -> Int\nfac 0 = 1\nfac k = k * fac (k - 1)\nfac 5"] = 120,
    ["let f x | x < 0 = 0\n        | otherwise = x\nmap f [-1, 2]"] = { 0, 2 },
    ["case 2 of\n  1 -> 10\n  2 -> 20\n  _ -> 30"] = 20,
    ["[if 1 < 2 then False else True]"] = { false },
    ["let a +++ b = a * 10 + b\n1 +++ 2 +++ 3"] = 123,
    ['1 {- a {- nested -} "comment -} + 2 -- more'] = 3,
    ['"a\\"b\\\n   \\c" ++ show 1'] = 'a"bc1',
  } do
    it("gives the value of " .. haskell, function()
      assert.same(expected, value_of(haskell))
    end)
  end

  for haskell, lua in pairs {
    ['n ("0 1" + 3)'] = 'n"3 4"',
    ['let up3 x = x + 3\nn (up3 "0 1")'] = 'n"3 4"',
    ['n ((+) <$> "0 1" <*> "3")'] = 'n"3 4"',
    ['n (floor <$> "0.5 1.5")'] = 'n"0 1"',
    ["when (elem '2' . show) rev $ s \"a b\""] = 's"<[a b] [a b] [b a] [a b]>"',
    ['s "a" <> s "b"'] = 's"a, b"',
    ['(0.25 <~) $ s "a b"'] = 's"a b":early(0.25)',
    ['let f = every 2\n    g = f rev . fast 2\ng $ s "a b"'] = 's"a b":fast(2):every(2, rev)',
    ['let arc = (0, 0.5)\nwithin arc (# n 1) $ s "a b"'] = 's"a b":within(0, 0.5, n(1))',
    ['let parts = [("x", s "a b")]\ninhabit parts "x"'] = 's"a b"',
    ['let stack = s "a"\nstack <> s "b"'] = 's"a, b"',
    ['spread ($) [rev, id] $ s "a b"'] = 's"<[b a] [a b]>"',
    ['(if 1 > 2 then rev else fast 2) $ s "a b"'] = 's"a b a b"',
    ['e 3 8 $ density 2 $ n (discretise 1 sinewave1)'] = "n(sine:segment(1)):fast(2):euclid(3, 8)",
    ["striate' 2 0.5 $ s \"a\""] = 's"a":striateBy(2, 0.5)',
    ['fixRange (# s "a") (pure $ Map.fromList [("n", (VN 0, VN 1))]) $ n "0 5"'] =
      'n"0 5":fixRange(s"a", { n = { 0, 1 } })',
  } do
    it("plays " .. haskell, function()
      local expected = onsets(run("return " .. lua))
      assert.is_true(#expected > 0)
      assert.same(expected, onsets(value_of(haskell)))
    end)
  end
end)

describe("a slip with a list", function()
  local TOO_LONG = "a list may have at most 1000000 items"
  for haskell, message in pairs {
    ["zip 1 [2]"] = "zip: expected a list, got 1",
    ["[] !!! 1"] = "expected a list with items, got an empty list",
    ["last []"] = "last: expected a list with items",
    ['take "a" [1]'] = "take: expected a number, got a string",
    ['sum ["a"]'] = "sum: expected numbers, got a string",
    ['concat [[1], "a"]'] = "concat: expected lists alone, or strings alone",
    ["foldr 1 2 [3]"] = "foldr: expected a function, got 1",
    ['inhabit [1] "a"'] = "expected pairs, got 1",
    ["[1 .. 1e999]"] = "range: expected a number, got inf",
    ["[1, 1 .. 2]"] = TOO_LONG,
    ["[x | x <- [1 .. 100000], y <- [1 .. 100000]]"] = TOO_LONG,
    ["replicate 2000 [[1 .. 1000]]"] = TOO_LONG,
    ['take 40 (iterate (\\x -> x ++ x) "a")'] = TOO_LONG,
  } do
    it("is named in " .. haskell, function()
      require("spec.helper").assert_fails(message, neap.tidal, haskell)
    end)
  end
end)

describe("the Lua of a translation", function()
  for haskell, lua in pairs {
    ['d1 $ every 3 (|+ n 7) $ s "bd" # gain 1'] = 'd1(s"bd":gain(1):every(3, add(n(7))))',
    ['-- drums\nd1 $ jux rev -- wide\n  $ s "bd"\n  # room 1 -- wet'] =
      '-- drums\nd1(s"bd" -- wide\n  :room(1) -- wet\n  :jux(rev))',
    ['d1 $ stack [\n  s "bd", -- kick\n  -- snare\n  s "sn"\n]'] =
      'd1(stack{\n  s"bd", -- kick\n  -- snare\n  s"sn",\n})',
    ['do\n  setcps (120/60/4)\n  xfade 1 $ s "bd"\n  hush'] =
      'setcps(120/60/4)\nxfade(1, s"bd")\nhush()',
    ['d1 silence\np "x" $ s "bd"\nsolo 1'] = 'd1(silence)\np("x", s"bd")\nsolo(1)',
    ["cps 0.5"] = "setcps(0.5)",
    ['d1 $ s "a" # _end 0.5'] = 'd1(s"a":end_(0.5))',
    ['d1 $ _select 0.5 [s "a", s "b"]'] = 'd1(select_(0.5, {s"a", s"b"}))',
    ["bps 3"] = "setcps(3/2)",
    ["let loud p = p # gain 2"] = "function loud(p)\n  return p:gain(2)\nend",
    ["--[[ only a comment"] = "-- [[ only a comment",
  } do
    it("is readable for " .. haskell, function()
      assert.equal(lua, lua_of(haskell))
    end)
  end

  it("uses what earlier blocks defined, but nothing of one that failed", function()
    local scope = translate.scope()
    lua_of("let wide k = juxBy k rev", scope)
    fault_of("let lost = 1\nnonsense", scope)
    assert.equal('d1(wide(1, s"bd"):fast(2))', lua_of('d1 $ fast 2 $ wide 1 $ s "bd"', scope))
    assert.matches("unknown name 'lost'", fault_of("lost", scope))
  end)
end)

describe("Haskell that cannot be read", function()
  for haskell, fault in pairs {
    ["import Data.List"] = "10:1: an import is not supported",
    ["class Loud a where"] = "10:1: a type class is not supported",
    ["let k = 1\n where a = 2"] = "11:2: expected an expression, found 'where'",
    ["x <- getcps where a = 2"] =
      "10:13: expected an operator or the end of the line, found 'where'",
    ['d1\n  $ evry 2 rev $ s "bd"'] = "11:5: unknown name 'evry'; did you mean 'every'?",
    ['d1 $ s "bd'] = "10:8: this string is never closed",
    ["d1 $ (rev"] = "10:10: expected ')', found the end of the block",
    ["2 × 3"] = "10:3: unexpected character ×",
    ["1 + mélodie"] = "10:5: unknown name 'mélodie'",
    ["1 <?> 2"] = "10:3: unknown operator '<?>'",
    ["fst rev"] = "10:1: expected a tuple or a list that has an end",
    ["\\" .. ("x "):rep(33) .. "-> 1"] = "10:1: a function may have at most 32 parameters",
    ["let a = a"] = "10:9: 'a' is defined in terms of itself",
  } do
    it("is located in " .. haskell, function()
      assert.equal(fault, fault_of(haskell))
    end)
  end

  it("includes what is too deep or too large", function()
    for _, text in ipairs {
      ("("):rep(5000),
      ("rev $ "):rep(5000) .. "silence",
      "silence" .. (" # n 1"):rep(5000),
      "(\\x -> x x) (\\x -> x x)",
      ("(\\x -> x + x) $ "):rep(40) .. "1",
    } do
      assert.matches("^10:%d+: this is .*too ", fault_of(text))
    end
  end)
end)

describe("blocks.split", function()
  it("cuts at blank lines outside comments", function()
    assert.same({
      { text = "a\n b", line = 2 },
      { text = "{- c\n\n-}", line = 5 },
      { text = "-- {- d", line = 9 },
      { text = "e -}", line = 11 },
    }, blocks.split "\na\r\n b\n \n{- c\n\n-}\n\n-- {- d\n\ne -}")
  end)
end)
