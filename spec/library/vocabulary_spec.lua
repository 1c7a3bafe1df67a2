-- What the recorded cases do not reach of building, layers, samples, harmony, signals and controls.
local helper = require "spec.helper"

-- Each case is an expression and the values of its onsets over cycle 0, or over `cycles`.
local function check_values(cases)
  for _, case in ipairs(cases) do
    it(case[1], function()
      local p = helper.evaluate(case[1])
      local values = helper.values(p, 0, case.cycles or 1, case.key)
      for i, value in ipairs(values) do
        values[i] = type(value) == "number" and ("%.4g"):format(value) or value
      end
      assert.equal(case[2], table.concat(values, " "))
      helper.assert_laws(p)
    end)
  end
end

describe("building", function()
  check_values {
    { "arrange{{2, '<a b c>'}, {1, 'x y'}}", "a b x y c a", cycles = 5 },
    { "mini'a':append'b'", "a b", cycles = 2 },
    { "mini'a':fastAppend'b'", "a b" },
    { "interlace{'a', 'b', 'c'}", "a b c", cycles = 3 },
    { "wedge(1, 'a', 'b')", "a" },
    { "wedge(0, 'a', 'b')", "b" },
    { "fromMaybes{'a', false, 'b'}", "a b" },
    { "swap({a = 'x', b = 'y'}, 'b c a')", "y x" },
    { "swap({{0, 'x'}, {1, 'y'}}, '1 0 2')", "y x" },
    { "flatpat(pure{0, 4, 7})", "0 4 7" },
    { "sseq('sn', 'x.2')", "sn sn:2" },
    { "sseqs{bd = 'x.', hh = '.1'}", "bd hh:1" },
    { "sseq_({'a', 'b'}, '1.x0')", "b a a" },
    { "pure(lindenmayer(3, 'a:b,b:ab', 'a'))", "bab" },
    { "listToPat(lindenmayerI(2, '0:1,1:02', '01'))", "0 2 1 2" },
    { "chooseBy('0 0.5 1 -0.1', {'a', 'b'})", "a b a b" },
    { "wchooseBy('0 0.7 0.8 1', {{'a', 3}, {'b', 1}, {'c', 0}})", "a a b b" },
    { "markovPat(4, 0, {{0, 1}, {1, 0}})", "0 1 0 1" },
  }
end)

describe("layers and samples", function()
  check_values {
    { "offadd(1/4, 7, '0 3')", "0 10 7 3 10" },
    { "snowball(3, overlay, add(1), 0)", "0 0 1 0 1 2", cycles = 3 },
    { "ghost_(1/16, s'sn':gain(1))", "1 0.7 0.7 0.49 0.49", key = "gain" },
    { "juxcut_({id, id, id}, s'a')", "1 0 -1", key = "cut" },
    { "splat(4, speed'1 2', s'a')", "1 1 2 2", key = "speed" },
    { "randslice(4, s'a')", "0.5", key = "begin" },
    { "s'a b':grain('0 0.5', 0.25)", "0.25 0.75", key = "end" },
    { "striateBy(1, 0.5, s'a')", "0.5", key = "end" },
    { "striateL(2, 3, s'a')", "3 3", key = "loop" },
    { "contrastBy(function(a, b) return a >= b end, pan(0), pan(1), n(2), n'0 2 4')", "0 0 1",
      key = "pan" },
    { "pure(pick('bd', 3))", "bd:3" },
  }

  it("cost only what is asked for", function()
    assert.equal(2, #chop(1e12, s "a"):onsets(0, frac(2, 10 ^ 12)))
    assert.equal(2, #run(1e12):onsets(0, frac(2, 10 ^ 12)))
  end)
end)

describe("harmony", function()
  check_values {
    { "n'-1 2':scale'major'", "-1 4", key = "n" },
    { "note'2':n(1):scale'minor'", "3", key = "note" },
    { "toScale_(24, {0, 7}, '-1 1 2')", "-17 7 24" },
    { "scaleWith('major', function(t) return {t[1], t[1], t[5]} end, '0 1 2')", "0 7 12" },
    { "getScale({own = {0, 3}}, 'own major', '1 2 1 2')", "3 12 2 4" },
    { "getScale(scaleTable, 'minor', '1 2')", "2 3" },
    { "getScale(chordTable, 'minor', '1 3')", "3 12" },
    { "arpWith(function(t) return {t[2], t[1], t[2]} end, '[a, b] [c, d]')", "b a b d c d" },
    { "arpWith(function(t) return {t[2], t[1]} end, n'[0, 4]')", "4 0", key = "n" },
    { "chord('e', 'minor')", "4 7 11" },
    { "chord('c', 'major', 'i')", "4 7 12" },
    { "chromaticiseBy('2 -1', 'c g')", "0 1 2 7 6" },
    { "arp(pure'up&down', '[a, b]')", "a b b a" },
    { "arp('up', n'[0, 4]':pan'0 0.5 1')", "0 4", key = "n" },
    { "rolledBy(-0.5, '[a, b, c]')", "c b a" },
  }

  it("lists its names", function()
    assert.matches("dorian", scaleList)
    assert.matches("minor7", chordList)
  end)
end)

describe("signals and controls", function()
  check_values {
    { "segment(2, midpoint(saw))", "0.25 0.75" },
    { "segment(4, smooth'0 1')", "0.25 0.75 0.75 0.25" },
    { "segment(2, envLR)", "1 0.5 0 0", cycles = 2 },
    { "segment(2, envEq)", "1 0.8409 0 0", cycles = 2 },
    { "segment(2, envEqR)", "0 0.8409 1 1", cycles = 2 },
    { "qfloor(2, '0.4 0.9')", "0 0.5" },
    { "qceiling(2, '0.4 0.9')", "0.5 1" },
    { "qround(1, '0.5 1.5')", "0 2" },
    { "perlinWith(0)", "0.5" },
    { "perlin2With(0.5, 0)", "0.4992" },
    { "drum'bd sn os'", "-24 -22 27", key = "n" },
    { "cc'74:127'", "127", key = "ccv" },
    { "nrpn'1:8192'", "8192", key = "val" },
    { "grain_'0.2:0.3'", "0.3", key = "end" },
  }
end)

describe("arguments at the edge", function()
  for source, message in pairs {
    ["scale('major dorain', 0)"] = "did you mean 'dorian'",
    ["chord('c', 'majr')"] = "unknown chord 'majr'",
    ["arp('<up dwn>', 0)"] = "did you mean 'down'",
    ["drum'zzz'"] = "unknown drum",
    ["rangex(0, 1, saw)"] = "above 0",
    ["soak(1e9, rev, 'a')"] = "limit",
    ["tabby(1e12, 'a', 'b')"] = "limit",
    ["lindenmayer(99, 'a:aa', 'a')"] = "limit",
  } do
    it("are refused in " .. source, function()
      helper.assert_fails(message, helper.evaluate, source)
    end)
  end

  for _, source in ipairs {
    "chop(0, s'a')",
    "striate(-1, s'a')",
    "splice(0, 0, s'a')",
    "spin(0, s'a')",
    "run(-1)",
    "scan(0)",
    "randcat{}",
    "arrange{}",
    "seqPLoop{{1, 1, 'a'}}",
    "wrandcat{{'a', 0}}",
    "toScale({}, 0)",
    "arpWith(function() return {} end, '[a, b]')",
    "weave(0, pan(0), {s'a'})",
  } do
    it("give silence in " .. source, function()
      assert.same({}, helper.parts(helper.evaluate(source)))
    end)
  end
end)
