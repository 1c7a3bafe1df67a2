local Folder = require "spec.program.folder"

describe("neap render to .mid", function()
  local folder = Folder.for_each_test()

  -- midicsv's lines whose type matches, as "track tick type fields".
  local function lines_of(kind)
    local lines = {}
    for line in folder:shell("midicsv x.mid"):gmatch "[^\n]+" do
      if line:match("^%d+, %d+, ([%w_]+)"):find(kind) then
        lines[#lines + 1] = line:gsub(",", ""):gsub("Note_", ""):gsub("_c", "")
      end
    end
    return lines
  end

  local function rendered(code, cycles, kind)
    local result = folder:render(code, "x.mid", cycles)
    assert.same({ 0, "" }, { result.status, result.err })
    return lines_of(kind or "_c$")
  end

  -- One field of each note on: 1 is the tick, 2 the channel, 3 the key and 4 the velocity.
  local function ons(code, field, cycles)
    local found = {}
    for i, line in ipairs(rendered(code, cycles or 1, "Note_on")) do
      found[i] = select(field, line:match "(%d+) on (%d+) (%d+) (%d+)")
    end
    return table.concat(found, " ")
  end

  it("has a named track for each stream, numbered ones first, as long as the piece", function()
    local code = 'p("bass", n"0") d10(n"0") sleep(1) d2(n"0") hush() d2(n"0")'
    assert.same({ "0 0 Header 1 4 960" }, rendered(code, 3, "Header"))
    assert.same({ '2 0 Title_t "2"', '3 0 Title_t "10"', '4 0 Title_t "bass"' }, lines_of "Title")
    assert.equal("4 11520 End_track", lines_of("End_track")[4])
  end)

  it("puts notes on their ticks, each ending before the next begins", function()
    assert.same({
      "2 0 on 0 60 51", "2 1280 off 0 60 64", "2 1280 on 0 60 51", "2 2560 off 0 60 64",
      "2 3200 on 0 67 51", "2 3840 off 0 67 64",
    }, rendered('d1(note"c c [~ g]")', 1))
  end)

  it("writes a pattern of tempos", function()
    local tempos = table.concat(rendered('d1(n"0 1" .. cps"1 0.25")', 2, "Tempo"), " ")
    assert.matches("^1 0 Tempo 250000 .* 1000000 .* 250000 .* 1000000$", tempos)
  end)

  it("takes the pitch from n, note, octave, midinote and freq", function()
    assert.equal("62 65 38 70 69 60", ons([[d1(fastcat { n(2), n(2):note(3), note(2):octave(3),
                                              midinote(70), freq(440), s"arpy" })]], 3))
  end)

  it("gives the kit General MIDI's drums, on channel 10 unless told otherwise", function()
    assert.equal("36 38 40 42 46 42 39 37 45 47 50 49 51 56",
      ons('d1(s"bd:3 sn sd hh oh hc cp rim lt mt ht cr rd cb")', 3))
    assert.equal("9 3 15", ons('d1(fastcat { s"bd", s"bd":midichan(3), n(0):midichan(15) })', 2))
  end)

  it("takes the velocity from gain, and amp or velocity, and leaves out silent notes", function()
    assert.equal("21 127 1", ons('d1(n"0*4":gain"0.8 2 0.1 0")', 4))
    assert.equal("127 32", ons('d1(n"0*2":amp"1 0.25")', 4))
    assert.equal("8", ons('d1(n"0":velocity(1):amp(0.1):gain(0.5))', 4))
  end)

  it("takes the length from legato or sustain, across a change of tempo", function()
    local code = [[setcps(1) d1(n"0":legato(1.5)) d2(n"1":sustain(1.5)) d3(n"2":legato(1e-9))
                   sleep(1) hush() setcps(2)]]
    assert.same({ "2 5760 off 0 60 64", "3 7680 off 0 61 64", "4 1 off 0 62 64" },
      rendered(code, 3, "Note_off"))
  end)

  it("has each change of tempo on its tick, also during a rest", function()
    local code = "setbpm(120) sleep(1/3) setbpm(60) at(2.25, function() setcps(1) end)"
    assert.same({ "1 0 Tempo 500000", "1 1280 Tempo 1000000", "1 8640 Tempo 250000" },
      rendered(code, 3, "Tempo"))
  end)

  it("nudges either way, but not to before the start", function()
    assert.equal("0 0 2880 3840", ons('setcps(1) d1(n"0 1 2 3":nudge"-1 -0.25 0.5 0")', 1))
    assert.equal("1920", ons('setcps(1) sleep(1) setcps(2) d1(n"0":nudge(-0.5))', 1, 2))
  end)

  it("sends controllers, programs and bends before the note, or without one", function()
    assert.same({
      "2 0 Control 2 74 127", "2 0 Program 2 5", "2 0 Pitch_bend 2 12000", "2 0 on 2 60 51",
      "2 1920 off 2 60 64", "2 1920 Control 0 1 64",
    }, rendered([[d1(fastcat { n(0):ccn(74):ccv(300):progNum(5):midibend(12000):midichan(2),
                               s"midi":ccn(1):ccv(64) })]], 1))
  end)

  it("strikes a held key again, and lets it go when its last note ends", function()
    assert.same({ "2 0 on 0 60 51", "2 1920 off 0 60 64", "2 1920 on 0 60 51",
      "2 5760 off 0 60 64" }, rendered('d1(n"[0,0] 0":legato"3 1")', 1))
  end)

  it("gives the kit's other names their drums, and lets n choose among the percussion", function()
    assert.equal("36 38 42 39 46 36 37", ons('d1(s"kick snare hat clap ho 808bd rs")', 3))
    assert.equal("49 51 56 45 70 54", ons('d1(s"crash ride cowbell 808lt sh tb")', 3))
    assert.equal("63 75 54 63 54", ons('d1(s"perc perc:3 sh:1 tb:1 perc:-1")', 3))
  end)

  it("sends what midicmd names, and no note", function()
    for code, wanted in pairs {
      ['midicmd"stop"'] = "System_exclusive_packet 1 252",
      ['midicmd"midiClock"'] = "System_exclusive_packet 1 248",
      ['midicmd"songPtr":songPtr(130)'] = "System_exclusive_packet 3 242 2 1",
      ['midicmd"sysex":array { 240, 126, 0, 247 }'] = "System_exclusive 3 126 0 247",
      ['midicmd"sysex":array { 65, 16 }'] = "System_exclusive 3 65 16 247",
      ['midicmd"allNotesOff":midichan(3)'] = "Control 3 123 0",
      ['midicmd"bend":val(9000)'] = "Pitch_bend 0 9000",
      ['midicmd"touch":val(90)'] = "Channel_aftertouch 0 90",
      ['midicmd"control":ctlNum(7):control(9)'] = "Control 0 7 9",
      ['midicmd"control":ccn(7):ccv(9)'] = "Control 0 7 9",
      ['midicmd"program":progNum(5)'] = "Program 0 5",
      ['midicmd"polyTouch":note(2)'] = "Poly_aftertouch 0 62 125",
      ['midicmd"noteOff":note(2)'] = "off 0 62 51",
    } do
      local lines = rendered(("d1(%s:s'midi')"):format(code), 1, "^[^HSTE]")
      for _, line in ipairs(lines_of "^System") do
        lines[#lines + 1] = line
      end
      assert.same({ "2 0 " .. wanted }, lines)
    end
  end)

  it("sends nothing for half a message, and says once what is missing", function()
    for code, missing in pairs { ["ccn(74)"] = "'ccv'", ["ccv(1)"] = "'ccn'",
      ["val(1)"] = "'nrpnn'", ["ctlNum(1)"] = "'control'", ["songPtr(4)"] = "midicmd",
      ['midicmd"sysex"'] = "`array`",
      ['midicmd"strat"'] = "'start'", ['midicmd"sysex":array { 200 }'] = "byte 200" } do
      local result = folder:render(("d1(s'midi*2':%s)"):format(code), "x.mid", 1)
      assert.matches("^[^\n]*" .. missing .. "[^\n]*\n$", result.err)
      assert.same({ {}, {} }, { lines_of "_c$", lines_of "^System" })
    end
  end)

  it("puts a setting before the notes of its channel, whichever stream it comes from", function()
    assert.same({ "2 0 Control 0 0 1", "2 0 Program 0 5", "2 0 on 0 60 51", "2 3840 off 0 60 64",
      "5 0 Program 1 7" }, rendered([[d1(note"c") d2(progNum(5)) d3(cc"0:1")
                                      d4(progNum(7):midichan(1))]], 1))
  end)

  it("counts held keys for each channel, and keeps each off in the track of its on", function()
    assert.same({ "2 0 on 0 60 51", "2 960 off 0 60 64", "3 960 on 0 60 51", "3 3840 off 0 60 64" },
      rendered('d1(note"c") d2(note"~ c ~ ~")', 1))
    assert.same({ "2 1920 on 0 60 51", "2 3840 off 0 60 64", "3 0 on 0 60 51",
      "3 1919 off 0 60 64" }, rendered('d1(note"~ c") d2(note"c ~")', 1))
    assert.equal("0 1", ons('d1(note"c") d2(note"c") d3(note"c":midichan(1))', 2))
  end)

  it("warns once of notes that MIDI lacks, and writes the rest", function()
    local result = folder:render('d1(n"100 0 -100")', "x.mid", 1)
    assert.matches("^[^\n]*MIDI has no note 160, only 0 to 127\n$", result.err)
    assert.same({ "2 1280 on 0 60 51" }, lines_of "Note_on")
  end)

  it("keeps every tick in a piece too long to wait in memory", function()
    local lines = rendered('d1(n"0*16":nudge(-0.9375 / 0.5625))', 600, "Note_on")
    assert.equal(600 * 16 - 15, #lines)
    for i, line in ipairs(lines) do
      assert.equal(("2 %d on 0 60 51"):format((i - 1) * 240), line)
    end
  end)

  it("leaves the old file after a script's error, and reports a full disk", function()
    folder:shell "echo old >x.mid && ln -s /dev/full full.mid"
    assert.equal(1, folder:render('d1(n"0") sleep(2) error("no")', "x.mid", 4).status)
    assert.matches("No space left", folder:render('d1(n"0")', "full.mid", 4).err)
    assert.same({ "full.mid x.mid", "old\n" }, { folder:names(), folder:shell "cat x.mid" })
  end)
end)
