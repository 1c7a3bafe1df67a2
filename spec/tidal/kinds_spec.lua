-- Ways of writing that are met in people's pieces and in Tidal's documentation.
local translate = require "neap.tidal"

local function squeezed(lua)
  return (lua:gsub("[%s()]", ""):gsub("'", '"'))
end

local function translates(cases)
  for _, case in ipairs(cases) do
    it(case[1], function()
      local lua, fault = translate.block(case[1], nil, 1, { returns = true })
      assert.is_nil(fault)
      assert.equal(squeezed(case[2]), (squeezed(lua):gsub("^return", "")))
    end)
  end
end

describe("the numbers that pick a chord's notes are no sounds", function()
  translates { { 'tones "Am" "0 1" # s "pad"', 'tones("Am", "0 1"):s"pad"' } }
end)

describe("older Tidal", function()
  translates {
    { 'c2 $ s "bd"', 'p("c2", s"bd")' },
    { 't3 (clutchIn 2) $ s "bd"', 'clutchIn(3, 2, s"bd")' },
    { 'ct1 anticipate $ s "bd"', 'anticipate("c1", s"bd")' },
    { 't1 (wash rev 4) $ s "bd"', 'washIn(1, rev, 4, s"bd")' },
    { 't1 (superwash rev brak 1 2 3) $ s "bd"', 'wash(1, rev, brak, 1, 2, 3, s"bd")' },
    { 'qtrigger 1 $ s "bd"', 's"bd":qtrigger()' },
    { "scale 1 3 sine1", "sine:range(1, 3)" },
    { 'scale "minor" "0 2"', 'scale("minor", "0 2")' },
    { 'echo 0.25 $ s "bd"', 's"bd":stutter(2, 0.25)' },
    { 'echo 3 0.25 0.5 $ s "bd"', 's"bd":echo(3, 0.25, 0.5)' },
    { 'solo $ d2 $ s "bd"', 'hush() d2(s"bd")' },
    { "solo 2", "solo(2)" },
    { 'struct "x ~ x*2" $ s "sax"', 's"sax":struct"t ~ t*2"' },
  }

  it("refuses what is no transition", function()
    local _, fault = translate.block 't1 rev $ s "bd"'
    assert.matches("expected a transition", fault.message)
  end)
end)

describe("signals where older Tidal kept the onsets", function()
  translates {
    { 'd1 $ s "bd sn" |+| pan sine1', 'd1(s"bd sn":add(pan(sine)))' },
    {
      'd1 $ jux rev $ stack [s "a" |*| speed (slow 2 rand + 1) # room 1, s "b"]',
      'd1(stack{s"a":mul(speed(rand:slow(2) + 1)):room(1), s"b"}:jux(rev))',
    },
    { 'd1 $ every 2 (|*| speed saw) $ s "a"', 'd1(s"a":every(2, mul(speed(saw))))' },
    { 'd1 $ s (samples "a*4" (irand 8))', 'd1(s"a*4":n(irand(8)))' },
    { 'd1 $ s "a" |+| pan saw |+| n "1 2"', 'd1(s"a":add(pan(saw)):addBoth(n"1 2"))' },
    -- These play today.
    { 'd1 $ s "a" |+| pan (segment 4 sine)', 'd1(s"a":addBoth(pan(sine:segment(4))))' },
    { 'd1 $ segment 4 $ s "a" |+| pan sine', 'd1(s"a":addBoth(pan(sine)):segment(4))' },
    { 'd1 $ s "a*4" # (n "1" |+| n saw)', 'd1(s"a*4":set(n"1":addBoth(n(saw))))' },
    { 'd1 $ s (samples "a*4" (run 4))', 'd1(s(samples("a*4", run(4))))' },
  }

  it("says so", function()
    local _, _, notices = translate.block 'd1 $ s "bd" |+| pan sine'
    assert.matches("as in older Tidal", notices[1].message)
  end)
end)

describe("notes as Tidal reads them", function()
  translates {
    { [[note "c eb'min7 [x1 cs4]"]], [[note"c e b'min7 [x 1 cs4]"]] },
    { [[note "c'add9 1e3 ef e'<add9 six>"]], [[note"c'add9 1e3 ef e'<add9 six>"]] },
    { [[note "c'add9 1e3 efs4 ^ab"]], [[note"c'add9 1e3 efs4 ^ab"]] },
    { 's "bd ab"', 's"bd ab"' },
    { 's "a*2" # scale "minor" "2 9"', 's"a*2":n(scale("minor", "2 9"))' },
    { 's "a*2" # irand 8', 's"a*2":n(irand(8))' },
  }

  it("says how to write a flat", function()
    local _, _, notices = translate.block 'd1 $ n "bb"'
    assert.matches("'bb' is read as 'b b'; a flat is written with f", notices[1].message)
  end)

  it("takes the letter of a duration, unless it names a note", function()
    local values = {}
    for i, event in ipairs(require "neap".n "x q e f":onsets(0, 1)) do
      values[i] = event.value.n
    end
    assert.same({ 1 / 6, 0.25, 4, 5 }, values)
  end)
end)

describe("gracenotes", function()
  translates {
    { 'gracenotes 0.1 (n "0 1")', 'n"0 1":gracenotesRand(0.1)' },
    { 'gracenotes 0.1 "1 0" (n "0 1")', 'n"0 1":gracenotes(0.1, "1 0")' },
    {
      'gracenotesWith 0.1 "1 0" (# gain 0.7) $ n "0 1"',
      'n"0 1":gracenotesWith(0.1, "1 0", gain(0.7))',
    },
    { 'flam (1/32) "0 1" $ s "bd sn"', 's"bd sn":flam(1/32, "0 1")' },
  }
end)

describe("chordwise", function()
  translates {
    { 'chordwise (jumble 1 "1 0") $ n "[0,4] 2"', 'n"[0,4] 2":chordwise(jumble(1, "1 0"))' },
    { 'chordwise (|+ n 12) $ n "[0,4] 2"', 'n"[0,4] 2":chordwise(add(n(12)))' },
  }
end)

describe("notation in place of controls", function()
  translates {
    { 'd1 "bd sn"', 'd1(s"bd sn")' },
    { '"bd*2" # speed 2', 's"bd*2":speed(2)' },
    { 'n 1 # "arpy"', 'n(1):s"arpy"' },
  }
end)

describe("Tidal's small helpers", function()
  translates {
    { 'silent $ s "bd"', "silence" },
    { 'drawLine "a b"', 'draw"a b"' },
    { "mod' 5 2", "5 % 2" },
  }
end)

describe("an idiom that needs no Lua function", function()
  translates {
    { 'off 0.25 (+ 12) (run 2)', "run(2):off(0.25, addBoth(12))" },
    { 'pick <$> "bd sn" <*> run 4', 'samples("bd sn", run(4))' },
    { '(+) <$> "1 2" <*> run 4', '"1 2" + run(4)' },
  }
end)
