local assert_fails = require("spec.helper").assert_fails

describe("neap.love", function()
  it("says that it needs LÖVE", function()
    assert_fails("needs LÖVE", require("neap.love").player)
  end)
end)

-- LÖVE brings its own LuaJIT, so one run of the rest is enough.
if not jit then
  return
end

local Game = require "spec.love.game"
local sandbox = require "spec.help.sandbox"

-- Ends a game, after its own main.lua, when two kicks have been heard.
local TWO_KICKS = [[
local kicks = 0
music:on("event", function(event)
  kicks = kicks + (event.value.s == "bd" and 1 or 0)
  if kicks == 2 then love.event.quit() end
end)
love.keypressed("space")
]]

local function rows(output, name)
  local found = {}
  for first, second in ("\n" .. output):gmatch("\n" .. name .. " (%S+) ?(%S*)") do
    found[#found + 1] = { tonumber(first), tonumber(second) }
  end
  return found
end

-- The longest run of notes that the onsets follow to 0.2 ms, and where it starts in each.
local function longest_match(notes, onsets)
  local best = { length = 0 }
  for i = 1, #notes do
    for j = 1, #onsets do
      local length, shift = 0, onsets[j] - notes[i][1]
      while notes[i + length] and onsets[j + length] do
        if math.abs(onsets[j + length] - notes[i + length][1] - shift) > 0.0002 then
          break
        end
        length = length + 1
      end
      if length > best.length then
        best = { length = length, note = i, onset = j }
      end
    end
  end
  return best
end

describe("in LÖVE,", function()
  local game

  before_each(function()
    game = Game.new()
  end)

  after_each(function()
    game.folder:remove()
  end)

  local function add_click(path)
    local click = "sox -n -r 44100 -b 16 -c 1 %s synth 0.004 square 50 gain -3"
    game.folder:shell(("cd game && mkdir -p $(dirname %s) && "):format(path) .. click:format(path))
  end

  it("the example plays from a .love file, through a long frame and a pause", function()
    game:copy("examples/love/*", "")
    game:copy("examples/love/main.lua", "game.lua")
    game:copy("spec/love/driver.lua", "main.lua")
    add_click "sounds/click/0.wav"
    local output = game:run { is_zipped = true }
    local notes, onsets = rows(output, "note"), game:onsets(0.1) -- a cycle lasts a second
    output = output .. table.concat(onsets, " ")

    local run = longest_match(notes, onsets)
    assert(run.length >= 8, output)
    assert(not output:find "neap: ", output) -- an error in a callback is only a warning
    -- Only a break that the driver did not plan can lose what was queued, which is 4 notes at most.
    local unplanned = rows(output, "starts")[1][1] - 2
    assert(unplanned >= 0 and #onsets <= #notes and #onsets >= #notes - 4 * unplanned, output)

    -- Callbacks come when the sound is heard, not half a second earlier, when it is pulled.
    local closest = math.huge
    for k = 0, run.length - 1 do
      local called = Game.seconds_in(notes[run.note + k][2])
      closest = math.min(closest, math.abs(called - onsets[run.onset + k]))
    end
    assert(closest < 0.1, output)

    local moved, restarts = unpack(rows(output, "paused")[1])
    assert(moved < 0.05 and restarts == 0, output)

    -- Six catches bring a stinger on a beat, and the bass on a bar line.
    local stinger, bass = rows(output, "cr")[1][1], rows(output, "bass")[1][1]
    assert(stinger > notes[6][1] and stinger % 0.25 == 0, output)
    assert(bass > notes[6][1] and bass % 1 == 0, output)
  end)

  it("the manual's code sounds, with only neap.so in the game's folder", function()
    local code = {}
    for block in sandbox.read("docs/love.md"):gmatch "```lua\n(.-)```" do
      code[#code + 1] = block
    end
    add_click "sounds/door/0.wav"
    game:write("main.lua", table.concat(code) .. TWO_KICKS)
    game:run()
    assert.is_true(#game:onsets(0.05) > 0)
  end)

  it("a folder has the banks and the numbers that it has outside, zipped or not", function()
    local kits = require "spec.output.kits"
    kits.put(game.path .. "/game", kits.LIBRARY)
    game.folder:shell [[cd game/F && mkdir bad && echo text >bad/0.wav && cp kick.wav bad/1.wav &&
      head -c 1400 kick.wav >bad/2.wav]]
    game:write("main.lua", ([[
      local neap, ffi = require "neap", require "ffi"
      local player = require("neap.love").player { samples = "F", rate = 8000 }
      for word in ("%s bad:1 bad:2"):gmatch "%%S+" do
        player:once(neap.s(word))
        local bytes, peak = player:pull(8000), 0
        local frames = ffi.cast("const float *", bytes)
        for i = 0, 7900 do
          peak = math.max(peak, math.min(frames[2 * i], frames[2 * i + 100]))
        end
        print("level " .. peak)
      end
      love.event.quit()
    ]]):format(kits.WORDS))
    for _, is_zipped in ipairs { false, true } do
      game.folder:shell(is_zipped and "rm game/F/bd/up" or "ln -s .. game/F/bd/up")
      local output, heard = game:run { is_zipped = is_zipped }, {}
      for i, row in ipairs(rows(output, "level")) do
        heard[i] = kits.number_of(row[1])
      end
      assert.equal(kits.NUMBERS .. " 6 6", table.concat(heard, " "), output)
      assert.matches("cannot read 'F/bad/0.wav'", output)
      assert.matches("cannot read all of 'F/bad/2.wav': it was cut short", output)
      assert.equal(is_zipped, not output:find "F/bd/up: it is a link that loops", output)
    end
  end)

  for _, case in ipairs {
    { "a folder" },
    { "a .love file", is_zipped = true },
    { "a .love file without libsndfile", is_zipped = true, hidden = "libsndfile.so" },
  } do
    it("a long file is streamed as a stem, and plays as a sample, from " .. case[1], function()
      game.folder:shell [[mkdir game/S && cd game/S &&
        sox -D -r 8000 -n -b 16 -c 1 ramp.ogg synth 16 sawtooth 0.0625 vol 0.5 dcshift 0.5]]
      game:copy("spec/love/long_files.lua", "main.lua")
      if case.hidden then -- the module then looks for a library that is not there
        local module = sandbox.read(game.path .. "/game/neap.so")
        game:write("neap.so", (module:gsub(case.hidden, case.hidden:upper())))
      end
      local output = game:run(case)
      assert.matches("decoded whole: 0\nstem 0.75\nsample 0.25\n", output, 1, true)
      assert(not output:find "neap: ", output)
    end)
  end

  it("the music goes on without a sound card", function()
    game:write("main.lua", sandbox.read("docs/love.md"):match "```lua\n(.-)```" .. TWO_KICKS)
    assert.matches("Could not open device", game:run { driver = "absent" })
  end)

  it("an effect is on the music's beat or ahead of its queue, at a level of its own", function()
    game:copy("spec/love/effects.lua", "main.lua")
    add_click "sounds/click/0.wav"
    local output = game:run()
    local beats, effects, peaks = game:onsets(0.05), game:onsets(0.05, true)
    output = ("%s\n%s\n%s"):format(output, table.concat(beats, " "), table.concat(effects, " "))
    assert.equal(3, #effects, output)
    assert(not output:find "neap: ", output)

    local closest = math.huge
    for _, beat in ipairs(beats) do
      closest = math.min(closest, math.abs(beat - effects[1]))
    end
    assert(closest < 1.5 / 48000, output)

    local asked = rows(output, "asked")
    local first, second = Game.seconds_in(asked[1][1]), Game.seconds_in(asked[2][1])
    assert(math.min(effects[2] - first, effects[3] - second) < 0.15, output)
    assert.near(peaks[1], peaks[2], 0.01)
    assert.near(peaks[1] / 2, peaks[3], 0.01)
  end)

  it("the thread ends when the game restarts or quits, and a stop waits for an update", function()
    game:copy("spec/love/endings.lua", "main.lua")
    assert.equal("stopped false\nstarted\nrestarted\nstatus 0\n", game:run():match "stopped.*")
  end)

  it("bad options are explained, and a quiet frame makes no garbage", function()
    game:copy("spec/love/checks.lua", "main.lua")
    game.folder:shell "mkdir game/empty game/broken && echo text >game/broken/0.wav"
    local output = game:run()
    for _, text in ipairs {
      "the game has no folder 'missing'",
      "cannot use the folder 'empty': no wav, aiff, flac, ogg, mp3 or other sound file",
      "cannot read 'broken/0.wav'",
      "option 'latency': expected 0.02 to 2 seconds, got 0",
      "for another, use neap.player",
      "effect: argument 'grid': expected 'beat', 'cycle' or cycles above 0",
      "seteffectvolume: expected a number from 0 to 1, got 2",
      "garbage: 0\n",
      "playing when closed: false",
    } do
      assert.matches(text, output, 1, true)
    end
  end)
end)
