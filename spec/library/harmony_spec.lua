local helper = require "spec.helper"

local same, fails = helper.assert_same, helper.assert_fails

local function notes(p, from, to)
  return helper.values(p, from, to, "note")
end

local function spelt(p, from, to)
  return (table.concat(notes(p, from, to), " "):gsub("%.0", ""))
end

describe("a list where a pattern is expected", function()
  it("is a sequence, of numbers, notation, patterns or lists", function()
    same(note "0 [2 4] ~ 7", note { 0, { 2, 4 }, "~", 7 })
    same(s "bd*2 <sn cp> [hh hh]", s { "bd*2", "<sn cp>", mini "hh hh" })
    same(s "bd sn":fast "1 2", s "bd sn":fast { 1, 2 })
    same(s "bd":struct "t f t", s "bd":struct { true, false, true })
    same(s "sn bd", rev { { s = "bd" }, s "sn" })
    same(chords "Am [F C/G]", chords { "Am", { "F", "C/G" } })
    same(silence, note {})
  end)

  it("leaves list parameters and bytes as they were", function()
    same(mini "a, b", stack { "a", "b" })
    same(mini "a, b c", stack { "a", { "b", "c" } })
    assert.same({ { 1, 2 } }, helper.values(pX("data", { 1, 2 }), 0, 1, "data"))
  end)
end)

describe("note names", function()
  it("come in either case, with sharps and flats", function()
    assert.equal("0 1 -9 10 10 6 2 -1 11", spelt(note "C c#5 Eb4 bb B♭ F♯ c## Cb b"))
    same(note "1 3", note(mini "c# Eb"))
    same(note "13 15", note(mini "C# Eb" + 12))
  end)

  it("are neither booleans nor durations", function()
    fails("expected a boolean", struct, "t F", s "bd")
    fails("expected a number", speed, "E")
    assert.same({ "A", "C" }, helper.values "A .. C")
  end)
end)

describe("a scale with a root", function()
  it("starts there, in octave 5 unless it says", function()
    same(n "-3 0 4", n "0 2 4":scale "a4:minor")
    same(n "6 17", n "0 6":scale "F#:harmonic:minor")
    same(n "<[9 12] [0 4]>", n "0 2":scale "<a:minor c:major>")
    same(n "<[9 12] [10 13]>", n "0 2":scale "<a bb>:minor")
  end)

  it("works with scales of one's own", function()
    same(n "2 7", getScale({ mine = { 0, 5 } }, "d:mine", n "0 1"))
    same(n "2 3", scaleWith("d:major", function(t) return { t[1], 1 } end, n "0 1"))
  end)

  it("names what is wrong", function()
    fails("did you mean 'minor'", scale, "a:minr", n "0")
    fails("did you mean 'a:major'", scale, "a", n "0")
    fails("did you mean 'F#:minor'", scale, "F#m", n "0")
    fails("the scale's root", scale, "h:minor", n "0")
  end)
end)

describe("chords", function()
  it("reads symbols as musicians write them", function()
    for symbols, expected in pairs {
      ["Cmaj7 CM7 CΔ C^7 C△7"] = "0 4 7 11", ["C-7 Cm7 Cmin7"] = "0 3 7 10",
      ["Cm7b5 Cø Cø7 C-7♭5 Cm7(b5)"] = "0 3 6 10", ["Cdim C° Co"] = "0 3 6",
      ["C°7 Cdim7"] = "0 3 6 9", ["C+ Caug C+5"] = "0 4 8", ["C6/9 C69"] = "0 4 7 9 14",
      ["Cadd9 C(add9) C(9)"] = "0 4 7 14", Cmadd9 = "0 3 7 14", ["C7#9 C7(♯9)"] = "0 4 7 10 15",
      C13 = "0 4 7 10 14 21", ["C7(b9,#11)"] = "0 4 7 10 13 18", ["Cm(maj7) CmM7"] = "0 3 7 11",
      ["C/E"] = "-8 0 4 7", ["C6/9/G"] = "-5 0 4 7 9 14", ["B♭ Bb"] = "10 14 17",
      ["F♯ F#"] = "6 10 13", G7sus4 = "7 12 14 17", ["Am/F#"] = "6 9 12 16", C5 = "0 7",
    } do
      for symbol in symbols:gmatch "[^ ]+" do
        assert.equal(expected, spelt(chords("<" .. symbol .. " C>")), symbol)
      end
    end
  end)

  it("keeps the notation's operators", function()
    for _, text in ipairs { "X/2", "[X Y]/2", "X*2", "X@3 Y", "X(3,8)", "X(<3 5>, 8, -1)", "X - Y",
      "X!2 Y", "X _ Y", "X/h", "X/<1 2>", "{X Y}%3", "X . Y Y", "X?" } do
      same(note((text:gsub("%u", { X = "[9,12,16]", Y = "[5,9,12,14]" }))),
        chords((text:gsub("%u", { X = "Am", Y = "F6" }))))
    end
    same(chords "C6":slow(2), chords "C6/2")
    same(chords "C/G":slow(2), chords "C/G/2")
    same(chords "<C/G F#m7 B°>", chords(cat("C/G", "F#m7", "B°")))
    same(chords "F#m7/A", chords(extractS("name", pS("name", "F#m7/A"))))
  end)

  it("points at a symbol that it cannot read, and suggests the nearest", function()
    fails("unknown chord symbol 'Cmja7'; did you mean 'Cmaj7'?\n  Am Cmja7\n     ^",
      chords, "Am Cmja7")
    fails("did you mean 'Bm7'", chords, "Hm7")
    fails("did you mean 'Gsus4/D'", chords, "Gsos4/D")
    fails("did you mean 'C'", chords, "C/X")
    fails("which is for `progression`", chords, "V7")
  end)
end)

describe("progression", function()
  it("gives the chords of numerals in a key", function()
    same(chords "<Am F C E7>", progression("a:minor", "<i VI III V7>"))
    same(chords "Bb B° D7 Dm7 F#°7 A7 Ab F#ø A",
      progression("c:major", "bVII vii° V7/V ii7 vii°7/V V7/ii ♭VI #ivø V/V/V"))
    same(chords "G G G#° F", progression("a:minor", "VII bVII vii° bVI"))
    same(chords "<[C G] [D A]>", progression("<c d>:major", "I V"))
    same(chords "Am F":transpose(-12), progression("a4:minor", "i VI"))
  end)

  it("refuses what is no numeral or key", function()
    fails("did you mean 'Vsus4'", progression, "c:major", "I Vsos4")
    fails("seven notes", progression, "c:majPent", "I")
    fails("expected a factor", progression, "c:major", "I*#i")
  end)
end)

describe("voicing", function()
  local function classes(list)
    local set = {}
    for _, note in ipairs(list) do
      set[math.floor(note % 12)] = true
    end
    return set
  end

  it("keeps pitch classes, stays near middle C and moves little", function()
    local random, symbols = helper.generator(1), {}
    local ROOTS = { "C", "Db", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B" }
    local QUALITIES = { "", "m", "7", "m7", "maj7", "dim", "sus4", "9", "13", "m7b5", "/G" }
    for i = 1, 300 do
      symbols[i] = ROOTS[random(#ROOTS)] .. QUALITIES[random(#QUALITIES)]
    end
    local p = chords(symbols):slow(#symbols)
    local voiced, before, moved, moves = voicing(p), {}, 0, 0
    for cycle = 0, #symbols - 1 do
      local voices = notes(voiced, cycle, cycle + 1)
      assert.same(classes(notes(p, cycle, cycle + 1)), classes(voices))
      assert(voices[1] >= -9 and voices[#voices] <= 9, symbols[cycle + 1])
      for i = 1, math.min(#before, #voices) do
        moved, moves = moved + math.abs(voices[i] - before[i]), moves + 1
      end
      before = voices
    end
    assert.is_true(moved / moves < 3)
  end)

  it("gives its voices from the bottom, with their other controls and nothing else", function()
    same(note "-3 0 4 -5 0 4":s "piano", chords "Am C/G":s "piano":voicing():arp "up")
    assert.same({ { n = -5 }, { n = 0 }, { n = 4 } }, helper.values(voicing(n "c'maj")))
    same(voicing(chords "Am C"), voicing "Am C")
    assert.same({ 0.1 }, notes(voicing(note "0.1, 12.1")))
  end)
end)

describe("roots", function()
  local p, bass = chords "<Am F6 [C/G Dm7] Bsus4>", note "<9 5 [-5 2] 11>"

  it("gives the root or the bass, whatever was done to the chords", function()
    same(bass, roots(p))
    for _, f in ipairs { pipe(), struct "t(3,8)", transpose "2 -12", add(note(3)), sub(12),
      gain "1 2", off(1 / 4, add(note(7))), chordwise(jumble(1, "1 0")), chordwise(transpose(1)),
      fmap(function(value) return value end) } do
      same(pipe(f)(bass), roots(pipe(f)(voicing(p))))
    end
    same(note "9*3", roots(arp("up", voicing(chords "Am"))))
    same(note "11", roots(voicing(chords "Am"):scaleTranspose("c:major", 1)))
  end)

  it("finds the root of plain notes", function()
    same(note "12 5 1", roots(note "c'maj'i f'maj7 [1,2,3]"))
    same(note "0 5", roots(voicing(note "c'maj f'maj")))
    same(stack(s "bd", note "0"), roots(stack(s "bd", note "c'maj")))
  end)
end)

describe("tones", function()
  it("counts from the bottom of the chord at each onset", function()
    same(note "9 12 16 21 0 12", tones(chords "Am@2 F", "0 1 2 3 -1 2"))
    same(note "-3 0 4 9", tones(voicing(chords "Am"), "0 1 2 3"))
    same(note "4@3 ~":s "saw", n "1@3 1":s "saw":tones "C ~")
    fails("p:tones(chords)", notes, chords "C":tones "0 1")
  end)
end)

describe("transposing", function()
  it("moves note, or else n", function()
    same(note "2 6":n(1), note "0 4":n(1):transpose(2))
    same(n "<0 7>", n "0":transpose "<0 7>")
    same(s "saw":note(3), s "saw":transpose(3))
    same(freq(880), freq(440):transpose(12))
    same(mini "1 5", transpose(1, "c e"))
  end)

  it("goes by the steps of a scale", function()
    same(note "4 7 14 5", note "0 4 11 1":scaleTranspose("c:major", 2))
    same(n "<-5 9>", n "-3":scaleTranspose("a:minor", "<-1 7>"))
  end)
end)

it("keys and chords obey the laws", function()
  local p = progression("<a:minor c:major>/3", "[i VI7 [III V9]]/2"):gain "1 2 3"
  for _, q in ipairs { p, voicing(p), roots(voicing(p)), tones(voicing(p), "[0 1 5]/2"),
    voicing(p:jitter(0.02)), voicing(p:degradeBy(0.3)), voicing(p):jumble(1, "1 0"):roots(),
    p:transpose(sine), p:scaleTranspose("<c d>:major", "1 2 3"), tones(p, n "0*5":jitter(0.05)) } do
    assert.is_true(helper.assert_laws(q) > 0)
  end
end)
