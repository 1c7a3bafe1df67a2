-- Tidal code that leans on Haskell's types, on Tidal's Boot, or on its less usual names.
local Folder = require "spec.program.folder"
local helper = require "spec.helper"
local neap = require "neap"
local onsets = require "spec.tidal.onsets"
local process = require "spec.program.process"
local translate = require "neap.tidal"

-- Each case is Tidal code, and plainer code that means the same.
local function plays_as(cases)
  for _, case in ipairs(cases) do
    it(case[1], function()
      local expected = onsets(neap.tidal(case[2]))
      assert.is_true(#expected > 0)
      assert.same(expected, onsets(neap.tidal(case[1])))
    end)
  end
end

local function translates(cases)
  for _, case in ipairs(cases) do
    it(case[1], function()
      assert.equal(case[2], (translate.block(case[1])))
    end)
  end
end

describe("a bare string or number where controls are expected", function()
  plays_as {
    { 'every 2 (# speed 2) $ "bd sn"', 'every 2 (# speed 2) $ s "bd sn"' },
    { 'splice 2 "1 0" $ "bev"', 'splice 2 "1 0" $ s "bev"' },
    { 'jux rev $ fast 2 "bd sn:2"', 'jux rev $ fast 2 $ s "bd sn:2"' },
    { 'sometimesBy 1 (hurry 2) "bd"', 's "bd*2" # speed 2' },
    { 'stack ["bd", s "sn" # n 1]', 'stack [s "bd", s "sn" # n 1]' },
    { 'timeCat [(1, "bd"), (2, "sn")] # n 1', 's "bd sn@2" # n 1' },
    { 'let drums = fast 2 "bd"\nchop 2 drums', 'chop 2 $ s "bd*2"' },
    { 'let kit = ["bd", "sn"]\ncat kit # n 1', 's "<bd sn>" # n 1' },
    { 'let f x = x # speed 2\nevery 1 f "bd" <> f "sn"', 's "bd, sn" # speed 2' },
    { 'let f k x = fast k x\nf "2" "bd" # n 1', 's "bd*2" # n 1' },
    { '"bd" |+ n 1', 's "bd" |+ n 1' },
    { 'n "0 1" |+ "2"', 'n "2 3"' },
    { 'arp "up" "c\'maj" |+ note 1', 'note "1 5 8"' },
    { 'offadd 0.5 "7" (n "0")', 'off 0.5 (|+| n 7) (n "0")' },
    { 'spread\' fast "2" (s "bd")', 's "bd*2"' },
    { 'n (every 1 (# 3) "0 1")', 'n "3 3"' },
    { '(1 <<~ "bd sn") # n 1', 's "sn bd" # n 1' },
    { 'samples "bd sn" (run 2) # speed 2', 's "bd:0 sn:1" # speed 2' },
    { 'fit 0 ["bd", "sn"] "1 0" # speed 2', 's "sn bd" # speed 2' },
    { '(do {k <- "2"; fast (pure k) "bd"}) # n 1', 's "bd*2" # n 1' },
    { 's "bd" # 3', 's "bd" # n 3' },
    { '"bd" # 3', 's "bd" # n 3' },
    { 's "bd" # 0.5', 's "bd" # speed 0.5' },
    { 'every 1 (# 3) $ s "bd" |> 2', 's "bd" # n 3' },
    { 'let b = s "bd"\nb # 3', 's "bd" # n 3' },
  }
  translates {
    { 'd1 $ fast 2 "bd"', 'd1(s"bd":fast(2))' },
    { 'xfade 1 $ cat ["bd", "sn"]', 'xfade(1, cat{s"bd", s"sn"})' },
  }
end)

describe("a word that reaches a function", function()
  plays_as {
    { 'struct (not <$> "t f") $ s "a"', 's "~ a"' },
    { 'struct (fmap not "1 0 0") $ s "a"', 's "~ a a"' },
    { 'struct (not <$> "t(3,8)") $ s "a"', 'euclidInv 3 8 $ s "a"' },
    { 'struct ((&&) <$> "t t f" <*> "f t t") $ s "a"', 's "~ a ~"' },
    { 'n ((\\b -> if b then 1 else 2) <$> "t f")', 'n "1 2"' },
    { 'let no b = not b\nstruct (no <$> "t f") $ s "a"', 's "~ a"' },
    { 'struct (filterValues id "f t") $ s "a"', 's "~ a"' },
    { 'n ((+ 1) <$> "c e")', 'n "1 5"' },
    { 'speed ((* 2) <$> "h q")', 'speed "1 0.5"' },
    { 'n (filterValues (> 2) "c e")', 'n "~ 4"' },
  }
end)

describe("patterns as Haskell's applicatives and monads:", function()
  plays_as {
    { "n (pure id <*> run 2)", 'n "0 1"' },
    { 'n (pure (+) <*> "1 2" <*> "10")', 'n "11 12"' },
    { "n (segment 2 (sig id))", "n (segment 2 (sig (\\t -> t * 1)))" },
    { 'do {k <- "1 2"; fast (pure k) (s "bd")}', 's "bd bd"' },
    { 'n $ do\n  a <- "1 2"\n  let c = a * 10\n  b <- "3"\n  return (c + b)', 'n "13 23"' },
    { 'let f x = do {k <- x; return (k + 1)}\nn (f "1 2")', 'n "2 3"' },
    { 'n (liftA2 (+) "1 2" (join (pure "3")))', 'n "4 5"' },
    { "n (return 3)", "n 3" },
    { 'stepJoin (fastcat [pure (s "a b c"), pure (s "d")])', 's "a b c d"' },
    { 'stepJoin ((\\k -> n (run k)) <$> "1 2")', 'n "0 0 1"' },
    { 'n (filterJust ((\\x -> if x > 1 then Just x else Nothing) <$> "1 2"))', 'n "~ 2"' },
  }
end)

describe("Tidal's less usual names:", function()
  plays_as {
    { 's (deltaContext 7 0 "bd sn")', 's "bd sn"' },
    { "n (segment 1 (in0 + in127))", "n 0" },
    { "n (pure (Data.Fixed.mod' 5 3))", "n 2" },
    { "n (listToPat major)", 'n "0 4 7"' },
    { "n (listToPat Sound.Tidal.Chords.minor7)", 'n "0 3 7 10"' },
    { 'n (toScale Scales.major "1 3")', 'n "2 5"' },
    { 'n (scaleP "minor" "2")', "n 3" },
    { 'n (scaleWith "major" (raiseDegree 1 . lowerDegree 2) "1 2 3")', 'n "3 5 7"' },
    { "n (listToPat (raiseDegrees 1 2 [0, 2, 4, 6]))", 'n "0 3 5 6"' },
    { "n (listToPat (lowerDegree 9 [0, 2]))", 'n "0 1"' },
    { 's (preplace (1, 1) "x [~ x] x" "a b")', 's "<[a [~ b] a] [b [~ a] b]>"' },
    { 's ("x x x x" <~> "a b:1")', 's "a b:1 a b:1"' },
    { 'n (prw (+) (1, 1) "10 20" "1")', 'n "11 21"' },
    { 'protate 2 1 (s "<[a b] c>")', 's "<[b c] a>"' },
    { '1 <<~ s "a [b c]"', 's "b [c a]"' },
    { '1 ~>> s "a [b c]"', 's "c [a b]"' },
    { "substruct' \"0 1\" (s \"<a b c d>\")", 's "<[a c] [b d] [c a] [d b]>"' },
    { "striateL' 2 0.5 3 (s \"a\")", 'striateBy 2 0.5 (s "a") # loop 3' },
    { 'grp [mS "s", mF "speed", mI "cut"] "a:0.5:1 b:0.5:1"', 's "a b" # speed 0.5 # cut 1' },
  }

  it("randStruct fills each cycle with steps of unequal lengths", function()
    local p, lengths = neap.tidal "randStruct 3", {}
    assert.same({ 0, 1, 2, 0, 1, 2 }, helper.values(p, 1, 3))
    for _, event in ipairs(p:onsets(1, 9)) do
      lengths[tostring(event.whole.stop - event.whole.start)] = true
    end
    assert.is_not_nil(next(lengths, (next(lengths))))
    helper.assert_laws(p, 0, 3)
  end)

  it("queryArc gives the events", function()
    assert.equal(3, neap.tidal 'length (queryArc "a b" (Arc 0 1.5))')
  end)

  translates {
    { '_d1 $ s "bd"', "d1(silence)" },
    { 'd12_ $ s "bd"', "d12(silence)" },
    { '_p "x" $ s "bd"', 'p("x", silence)' },
    { 'p_ 3 $ s "bd"', "p(3, silence)" },
    { 'setcps "1 2"', 'once(cps"1 2")' },
    { "streamSolo tidal 2", "solo(2)" },
    { 'transition tidal True (Sound.Tidal.Transition.xfadeIn 8) 2 "a"', 'xfadeIn(2, 8, s"a")' },
  }
end)

describe("Tidal's statements", function()
  local folder = Folder.for_each_test()

  local function repl(input)
    return process.run({ "--tidal", "--out", "none" }, input)
  end

  local function render(text, cycles)
    local path, out = folder:save("song.tidal", text), folder.path .. "/out.jsonl"
    local result = process.run { "render", path, "-o", out, "--cycles=" .. (cycles or 1) }
    result.sounds = process.words_in(folder:shell "cat out.jsonl", "bd sn hh")
    return result
  end

  for _, other in ipairs { "nonsense 1", "Foo {a = 1}", "(1 +* ", "2 × 3", 's "bd ["' } do
    it("keep the rest of a let with j = " .. other, function()
      local text = (":{\nlet i = 1\n    j = %s\n    k = 2\n:}\ni + k\n"):format(other)
      local result = repl(text)
      assert.same({ 0, "3\n" }, { result.status, result.out })
      assert.matches("'j' is not defined", result.err)
      assert.equal(1, repl(text .. "j\n").status)
    end)
  end

  it("go on over an empty line between :{ and :}", function()
    assert.same({ status = 0, out = "3\n", err = "" }, repl ":{\n1\n\n  + 2\n:}\n")
    assert.equal("sn", render(':{\nd1 $ s "bd"\n\n  # s "sn"\n:}\n').sounds)
  end)

  it("keep the user's definitions among those of a boot file", function()
    local result = repl(table.concat({
      'let target = Target {oName = "editor", oPort = 6013}', 'let shape = OSCContext "/x"',
      "tidal <- startStream defaultConfig [(target, [shape])]",
      ":{", "let p = streamReplace tidal", "    d1 = p 1 . (|< orbit 0)",
      "    jump i = transition tidal True (Sound.Tidal.Transition.jump) i",
      "    tempo x = streamSetCPS tidal x", "    answer = 42", ":}",
      "let level x = streamSetF tidal \"level\" x", "level 3", 'getState "level"', "answer", "",
    }, "\n"))
    assert.same({ status = 0, out = "3\n42\n", err = "" }, result)
  end)

  it("say that a command lacks an argument", function()
    assert.matches("^stdin:1:%d+: xfadeIn lacks an argument", repl 'xfadeIn 2 $ s "sn"\n'.err)
  end)

  it("say that a target is not read", function()
    local result = repl "tidal <- startTidal (superdirtTarget {oPort = 57121}) defaultConfig\n"
    assert.matches("^stdin:1: [^\n]*%-%-dirt[^\n]*\n$", result.err)
  end)

  for text, message in pairs {
    ['s "sn"'] = "this pattern is not played",
    ['do\n  s "sn"\n  setcps 1'] = "this pattern is not played",
    ['xfadeIn 2 $ s "sn"'] = "xfadeIn lacks an argument",
    ["getcps"] = "this value is not used",
    [":script more.tidal"] = "left out `:script`",
  } do
    it("say that nothing comes of " .. text, function()
      local result = render('d1 $ s "bd"\n\n' .. text)
      assert.same({ 0, "bd" }, { result.status, result.sounds })
      assert.matches(message, result.err, 1, true)
    end)
  end

  it("wait in silence for a transition with waitT", function()
    assert.equal("sn sn", render('d1 $ s "bd"\n\nwaitT 1 jump 2 $ s "sn"', 4).sounds)
  end)

  it("play a pattern for a while with forId", function()
    assert.equal("sn sn", render('forId 1 2 $ s "sn"', 6).sounds)
  end)
end)
