local fails = require("spec.helper").assert_fails
local support = require("spec.library.morecycles.support")
local same, lines = support.same, support.lines

describe("chordwise", function()
  local chords = note("c'maj f'maj g'maj")

  it("keeps chords whole under jumble, rot and rhythmask", function()
    same(note("c'maj g'maj f'maj"), chords:chordwise(jumble(1, "1 0 0")))
    same(note("f'maj g'maj c'maj"), chords:chordwise(rot(1)))
    same(note("<[c'maj ~ g'maj] [~ f'maj ~]>"), chords:chordwise(rhythmask("1 0")))
  end)

  it("moves chords of different sizes, and lone notes, among each other", function()
    same(mini("c [d, e, f] [a, b]"), chordwise(jumble(1, "0"), "[a, b] c [d, e, f]"))
  end)

  it("graces a chord once, with all of the next", function()
    local p = chordwise(gracenotes(1 / 4, "1"), "[a, b] [c, d, e]")
    same(mini("[a, b] [c, d, e], ~ [a, b] ~ [c, d, e]"), p)
  end)

  it("moves a chord as one under jitter", function()
    setseed(1)
    local onsets, moves = chordwise(jitter(0.1), "~ [a, b, c]"):onsets(0, 20), {}
    assert.equal(60, #onsets)
    for i = 1, 60, 3 do
      assert.equal(onsets[i].whole.start, onsets[i + 1].whole.start)
      assert.equal(onsets[i].whole.start, onsets[i + 2].whole.start)
      local move = tostring(onsets[i].whole.start - (i - 1) / 3)
      assert.is_nil(moves[move])
      moves[move] = true
    end
  end)

  for _, source in ipairs({
    "id",
    "rev",
    "fast'<1 2>'",
    "ply(2)",
    "struct't(3,8)'",
    "degradeBy(0.5)",
    "sometimes(add(note(12)))",
    "sometimesBy('0.2 0.8', gain(0.5))",
    "gain(0.5)",
    "gain'1 0.5'",
    "pan(sine)",
    "s'a, b'",
    "keep(pan(1))",
    "negate",
    "function(p) return p + note(12) end",
    "function(p) return 12 - p end",
    "function(p) return p + p end",
    "function(p) return p .. room(0.3) .. s'a' end",
    "function(p) return p:gain(0.5):jumble(0, '0'):add(note'0 12') end",
    "off(1/8, add(note(7)))",
    "echo(3, 1/8, 0.5)",
    "fmap(function(v) return { n = v.note * 2 } end)",
    "filterValues(function(v) return v.note > 7 end)",
    "flatpat",
    "collect",
    "arpeggiate",
    "sometimes(arp'down')",
    "rolled",
    "arpWith(function(notes) return { notes[3], notes[1] } end)",
    "chordwise(gain(0.5))",
  }) do
    it("gives every note what it would get from " .. source, function()
      local f = assert(load("return " .. source))()
      same(always(f, chords), chordwise(f, chords))
    end)
  end

  it("does arithmetic on plain values, and joins words", function()
    same(mini("[11, 12] 13"), chordwise(add(10), "[1, 2] 3"))
    same(mini("[ax, bx] cx"), chordwise(concat("x"), "[a, b] c"))
  end)

  it("says so when f needs a single note", function()
    for _, f in ipairs({
      chop(2),
      splice(2, "0 1"),
      scale("major"),
      fix(gain(0.5), note(0)),
      swap({ a = "b" }),
      note,
    }) do
      fails("got a whole chord: use this function outside chordwise", function()
        chordwise(f, chords):query(0, 1)
      end)
    end
  end)

  it("shows a chord to a function on events as a list, and takes one back", function()
    local function drop_lowest(event)
      assert.equal("chord", event.value[1])
      table.remove(event.value[2], 1)
      return event
    end
    same(note("[4, 7] [9, 12] [11, 14]"), chords:chordwise(withEvent(drop_lowest)))
  end)

  it("leaves lists as they are", function()
    local p = stack(fromList({ { 1, 2 } }), fastFromList({ { 3 }, { 4, 5 } }), "6")
    same(p, chordwise(id, p))
  end)

  it("keeps chords whole after an inner chordwise", function()
    local function f(p)
      return p:chordwise(rev):jumble(1, "1 0 0")
    end
    same(note("g'maj c'maj f'maj"), chords:chordwise(f))
  end)

  it("keeps apart events that only start together, in their written order", function()
    same(mini("b, [c ~], ~ [a, d]"), chordwise(jumble(1, "0"), "a, b c, d"))
  end)

  it("cuts a chord where one of its notes falls silent or comes in", function()
    local p = chordwise(id, stack(mask("1 0 0 1", "a"), "b", mask("0 1", "c")))
    assert.same({ "0 1 a", "0 1 b" }, lines(p:onsets(0, 1)))
    local sounding = {}
    for _, event in ipairs(p:query(0, 1)) do
      for quarter = event.part.start:tonumber() * 4 + 1, event.part.stop:tonumber() * 4 do
        sounding[quarter] = (sounding[quarter] or "") .. event.value
      end
    end
    assert.same({ "ab", "b", "bc", "abc" }, sounding)
  end)

  it("takes time in proportion to a long note's fragments", function()
    assert.equal(40000, #chordwise(id, mini("1, 2"):add("0*20000")):query(0, 1))
  end)

  it("works on the placeholder of a patterned argument", function()
    local f = chordwise(jumble("<1 2>", "0"))
    same(mini("<[c [a, b] ~] [[a, b] c ~]>"), every("1", f, "[a, b] c ~"))
  end)
end)
