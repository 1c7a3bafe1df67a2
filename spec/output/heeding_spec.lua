-- Every control against every output that plays, and the other warnings about controls.
local neap = require "neap"
local Folder = require "spec.program.folder"
local core = require "neap.core"
local describe_topic = require "neap.help"
local is_control = require("neap.help.controls").is_control
local rows = require "neap.help.rows"

local VALUES = { sound = '"bd"', unit = '"r"', midicmd = '"stop"', drum = '"bd"', bank = 'pure""',
  cc = '"1:1"', nrpn = '"1:1"', grain_ = '"0:1"', array = "{ 1 }",
  freq = "440", midinote = "60", cps = "8" }

local function count(text, part)
  return select(2, text:gsub(part:gsub("%p", "%%%0"), ""))
end

local function help_line(name, label)
  return describe_topic(name):match("\n  " .. label .. ": ([^\n]*)") or ""
end

describe("the controls", function()
  local folder = Folder.for_each_test()

  local function run_in(player, code)
    assert(load("local player = ...; " .. code:gsub("d(%d)%(", "player:d%1("), "=code", "t",
      setmetatable({}, { __index = neap })))(player)
  end

  -- The messages of a player in its first two cycles, and its frames if it is pulled.
  local function played(code, options)
    local said, frames = {}, nil
    options.on_message = function(text)
      said[#said + 1] = text
    end
    local player = neap.player(options)
    player:setcps(8)
    run_in(player, code)
    if options.clock == "pulled" then
      frames = player:pull(2000)
    else
      player:sleep(2)
    end
    player:update()
    player:close()
    return table.concat(said, "\n"), frames
  end

  local function pulled(code)
    return played(code, { clock = "pulled", rate = 8000 })
  end

  local function rendered(name, ...)
    local flags = { ... }
    return function(code)
      local result = folder:render(code, name, 2, (table.unpack or unpack)(flags))
      assert.equal(0, result.status, result.err)
      return result.err
    end
  end

  local function sent_to_dirt(code)
    local receiver = require "spec.output.receiver"()
    finally(function()
      receiver:close()
    end)
    return played(code, { out = "dirt", dirt = receiver.address, clock = "stepped" })
  end

  -- The outputs on a device and a port share what they heed with those that write files, but
  -- for `pan` in MIDI.
  local PAN_TITLES = { midi = "MIDI ports", midi_file = "MIDI files" }
  local WAYS = { dirt = sent_to_dirt, pulled = pulled, audio_file = rendered("x.wav", "--stems"),
    midi_file = rendered "x.mid", audio = "audio_file", midi = "midi_file" }

  local kinds, controls, patterns = {}, {}, {}
  for _, kind in ipairs(core.outputs()) do
    kinds[kind.name] = kind.title and kind
  end
  for _, row in ipairs(rows.all) do
    if is_control(row) then
      local code = ('s"bd":%s(%s)'):format(row.name, VALUES[row.name] or "1")
      local keys = load("return " .. code, "=code", "t", neap)():query()[1].value
      keys.s = row.name == "sound" or nil
      controls[row.name], patterns[#patterns + 1] = keys, code
    end
  end
  local every = ("local all = fastcat { %s } d1(all) d2(all)"):format(table.concat(patterns, ","))

  for name, kind in pairs(kinds) do
    it(("are heeded by %s, or else help says so and playing warns once"):format(name), function()
      local way = assert(WAYS[name], "this output needs a way to be played")
      local said = (WAYS[way] or way)(every)
      assert.is_true(#patterns > 190)
      for control, keys in pairs(controls) do
        local title = control == "pan" and PAN_TITLES[name] or kind.title
        local is_heeded = count(help_line(control, "Heeded by"), title) == 1
        assert.equal(is_heeded and 0 or 1,
          count(help_line(control, "Ignored, with a warning, by"), title), control)
        for key in pairs(keys) do
          assert.equal(is_heeded, kind.heeds(key), control)
          local warning = ("%s has no '%s'"):format(kind.title, key)
          local is_silent = kinds[WAYS[way] and way or name].heeds(key)
          assert.equal(is_silent and 0 or 1, count(said, warning), control)
        end
      end
    end)
  end

  it("each have a sentence of their own", function()
    local seen = {}
    for name in pairs(controls) do
      local summary = rows.by_name[name].summary
      assert.is_nil(seen[summary], name)
      assert.is_nil(summary:find "^Sends `" or summary:find "^ ", name)
      seen[summary] = true
    end
    assert.equal("SuperDirt, the built-in sound", help_line("lpf", "Heeded by"))
    assert.equal("SuperDirt, MIDI", help_line("cc", "Heeded by"))
    assert.equal("the built-in sound, MIDI", help_line("tomdecay", "Ignored, with a warning, by"))
    assert.equal("SuperDirt, the built-in sound", help_line("cutoffbus", "Heeded by"))
    assert.equal("", help_line("fast", "Heeded by"))
  end)

  it("are named in a warning as the user wrote them", function()
    for code, name in pairs { ["roombus(1, 0.4)"] = "roombus", ["lfoshaperecv(1)"] = "lfoshaperecv",
      ["tomdecaybus(2, '1 2')"] = "tomdecaybus", ["pF('wobble', 1)"] = "wobble" } do
      local said = pulled(('d1(s"bd*2":%s)'):format(code))
      assert.matches("^[^\n^]*has no '" .. name .. "'[^\n^]*$", said)
    end
  end)

  it("warn once that no sound was chosen, unless the events have another use", function()
    for _, code in ipairs { 'd1(note"c e g")', 'd1(n"0 1":cutoff(300))', "d1(ccn(1):ccv(2))" } do
      assert.matches("^[^\n]*stream 1: no sound was chosen[^\n]*$", (pulled(code)))
    end
    assert.equal(1, count(sent_to_dirt 'd1(note"c e g")', "no sound was chosen"))
    assert.equal(1, count(rendered "x.wav" 'd1(note"c e g")', "no sound was chosen"))
    assert.equal("", rendered "x.mid" 'd1(note"c e g")')
    assert.matches("^[^\n]*no note, sound or message[^\n]*\n$", rendered "x.mid" "d1(gain(1))")
    assert.equal("", (pulled 'd1(cps"8 9")'))
    local signal, listen = 'd1(pS("cue", "spawn"))', 'player:on("event", function() end) '
    assert.matches("no sound was chosen", (pulled(signal)))
    assert.equal("", (pulled(listen .. signal)))
    assert.matches("no sound was chosen", (pulled(listen .. 'd1(note"c")')))
  end)

  it("play a level in decibels as 0, with one warning", function()
    local _, silent = pulled 'd1(s"bd*2":gain(0))'
    local _, plain = pulled 'd1(s"bd*2")'
    assert.is_false(silent == plain)
    for code, wanted in pairs { ["gain(-6)"] = silent, ["gain'-1 -12'"] = silent,
      ["amp(-6)"] = silent, ["overgain(-6)"] = silent, ["room(-10)"] = plain } do
      local said, frames = pulled(('d1(s"bd*2":%s)'):format(code))
      assert.matches("^[^\n]*'" .. code:match "%a+" .. "'[^\n]* decibels[^\n]*$", said)
      assert.is_true(frames == wanted, code)
    end
    assert.matches("use gain%(0.84%)", (sent_to_dirt 'd1(s"bd":gain(-6))'))
    assert.matches("use amp%(0.004%)", (pulled 'd1(s"bd":amp(-40))'))
    assert.matches("decibels", rendered "x.mid" 'd1(n"0":gain(-6))')
    assert.equal("", folder:shell "midicsv x.mid | grep Note_on")
    assert.equal("", (pulled 'd1(s"bd":amp(-0.4):gain(1):overgain(-0.2))'))
  end)
end)
