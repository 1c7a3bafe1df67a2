local Folder = require "spec.program.folder"

describe("a rendered MIDI file", function()
  local folder = Folder.for_each_test()

  -- Its notes as a General MIDI synthesiser finds them, with their channel's settings at the time;
  -- each channel's volumes as { tick, value }; and the warnings.
  local function played(code, cycles)
    local result = folder:render(code, "x.mid", cycles or 1)
    assert.equal(0, result.status, result.err)
    local notes, volumes, settings = {}, {}, {}
    for line in folder:shell("midicsv x.mid | sort -s -t, -k2,2n"):gmatch "[^\n]+" do
      local tick, kind, channel, a, b = line:match "^%d+, (%d+), ([%a_]+)_c, (%d+), (%d+),? ?(%d*)"
      if tick then
        tick, channel, a, b = tonumber(tick), tonumber(channel), tonumber(a), tonumber(b)
        settings[channel], volumes[channel] = settings[channel] or {}, volumes[channel] or {}
        local own = settings[channel]
        if kind == "Note_on" then
          notes[#notes + 1] = { channel = channel, key = a, velocity = b, program = own.program,
            volume = own[7], pan = own[10] }
        elseif kind == "Program" then
          own.program = a
        elseif kind == "Control" then
          own[a] = b
          table.insert(a == 7 and volumes[channel] or {}, { tick, b })
        end
      end
    end
    return notes, volumes, result.err
  end

  local function column(notes, field)
    local values = {}
    for i, note in ipairs(notes) do
      values[i] = note[field] or "-"
    end
    return table.concat(values, " ")
  end

  it("gives each instrument of each stream a channel and a program", function()
    local notes, _, said = played [[p("x", s"supersaw") d1(s"superpiano gm_flute") d2(s"supersaw")
                                    d3(s"bd")]]
    assert.same({ "0 2 9 3 1", "0 81 - 81 73", "" },
      { column(notes, "channel"), column(notes, "program"), said })
  end)

  it("finds drums and notes for synthesised drums, banks and names of samples", function()
    local notes, _, said = played 'd1(s"superkick drum:1 tr909_hh arpy:3 jvbass:1 violin zzz zzy")'
    assert.equal("36 38 42 67 32 60 60 60", column(notes, "key"))
    assert.equal("9 9 9 0 1 2 3 3", column(notes, "channel"))
    assert.equal("- - - 7 38 40 0 0", column(notes, "program"))
    assert.matches("^[^\n]*nothing like 'zzz' and other[^\n]*\n$", said)
  end)

  it("keeps midichan and progNum, and stays clear of channels that are named later", function()
    local notes = played([[d1(s"gm_violin") d2(s"saw:0":progNum(5)) d3(n"0":progNum(6)) d4(n"0")
                           sleep(1) hush() d5(s"keys":midichan(0)) d6(s"saw":midichan(2))
                           d7(progNum(9):midichan(2))]], 2)
    assert.equal("3 4 5 1 0 2", column(notes, "channel"))
    assert.equal("40 5 6 - 4 9", column(notes, "program"))
    assert.equal("81", column(played 'd1(s"saw") d2(n"0":progNum(5):gain(0))', "program"))
  end)

  it("sends a stream's controllers to its notes", function()
    local notes = played 'd1(s"pad") d2(stack(s"keys", ccn(7):ccv(9)))'
    assert.equal("- 9", column(notes, "volume"))
    assert.equal("9", column(played 'd1(n"0":midichan(0)) d2(ccn(7):ccv(9))', "volume"))
  end)

  it("plays every note on its instrument when channels run out, and says so once", function()
    local notes, _, said = played [[
      for i, name in ipairs { "piano", "piano", "epiano1", "epiano2", "harpsichord", "clavinet",
        "celesta", "glockenspiel", "music_box", "vibraphone", "marimba", "xylophone", "dulcimer",
        "violin", "viola", "cello", "contrabass", "trumpet" } do p(i, n(i):s("gm_" .. name)) end]]
    assert.equal("0 0 4 5 6 7 8 9 10 11 12 13 15 40 41 42 43 56", column(notes, "program"))
    assert.equal("0 0 1 2 3 4 5 6 7 8 10 11 12 13 14 15 1 2", column(notes, "channel"))
    assert.matches("^[^\n]*more instruments than MIDI has channels[^\n]*\n$", said)
  end)

  it("moves a stream's volume during a note, and leaves velocities and other streams", function()
    local notes, volumes = played([[d1(s"saw":slow(2)) d2(s"saw") fade(1, 0, 2)
                                    at(0.5, function() setcps(2) end)]], 2)
    assert.same({ "51 51 51", {} }, { column(notes, "velocity"), volumes[1] })
    assert.same({ { 0, 100 }, { 7680, 0 } }, { volumes[0][1], volumes[0][#volumes[0]] })
    assert.is_true(#volumes[0] > 80)
    for _, move in ipairs(volumes[0]) do
      assert.near(100 * math.sqrt(1 - move[1] / 7680), move[2], 0.5)
    end
  end)

  it("multiplies the faders and the piece's own volume", function()
    local notes = played [[d1(s"saw") d2(s"saw") d3(n"0":ccn(7):ccv(80)) fade(1, 0.25)
                           fadeAll(0.25)]]
    assert.equal("25 50 40", column(notes, "volume"))
    assert.matches("above MIDI's greatest", select(3, played 'd1(s"saw") fade(1, 4)'))
  end)

  it("puts a stream's fader in its velocities where it shares a channel", function()
    local notes = played [[d1(s"bd":amp(1)) d2(s"sn":amp(1)) d3(s"sn hh") fade(2, 0.25) fade(3, 0)
                           fadeAll(0.25)]]
    assert.same({ "127 64", "50 50" }, { column(notes, "velocity"), column(notes, "volume") })
  end)

  it("pans a channel unless that would move other notes", function()
    local notes, _, said = played 'd1(fastcat { s"saw":pan(0), s"saw":pan(1), s"saw" })'
    assert.same({ "0 127 64", "" }, { column(notes, "pan"), said })
    assert.equal("32 32", column(played 'd1(s"bd":pan(0.25)) d2(s"hh":pan(0.25))', "pan"))
    for _, code in ipairs { 'd1(s"bd") d2(s"hh":pan(1))', 'd1(n"0":s"saw":jux(add(n(7))))' } do
      notes, _, said = played(code)
      assert.equal("- -", column(notes, "pan"))
      assert.matches("^[^\n]*one 'pan' for a channel[^\n]*\n$", said)
    end
  end)
end)
