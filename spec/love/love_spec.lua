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

  local function run_example(options)
    game:copy("examples/love/*", "")
    game:copy("examples/love/main.lua", "game.lua")
    game:copy("spec/love/driver.lua", "main.lua")
    add_click "sounds/click/0.wav"
    local output = game:run(options)
    assert(not output:find "neap: ", output) -- an error in a callback is only a warning
    assert(#game:onsets(0.01, true) > 0, "the stem is silent")
    local told = "told nothing has been saved\ntold Saved\n.*told Loaded\n.*told The song has been"
    assert.matches(told, output)
    local moved, glow = unpack(rows(output, "restored")[1])
    assert(math.abs(moved) < 1 and glow >= 0, output)
    return output
  end

  it("the example plays from a folder, and has under 40 lines of music", function()
    run_example()
    local music = sandbox.read "examples/love/music.lua" .. sandbox.read "examples/love/song.lua"
    assert.is_true(select(2, music:gsub("\n", "")) < 40)
  end)

  it("the example plays from a .love file, with no hole or drift in a frame of 2 s", function()
    local output = run_example { is_zipped = true }
    local clicks, onsets = rows(output, "click"), game:onsets(0.05) -- a cycle lasts a second
    output = output .. table.concat(onsets, " ")

    -- The fill and the section begin on bar lines, and the fill within the long frame.
    local frame, fill = rows(output, "frame")[1][1], rows(output, "fill")[1][1]
    local section = rows(output, "fair")[1][1]
    assert(fill % 1 == 0 and section == fill + 1 and fill > frame and fill < frame + 2, output)

    table.insert(clicks, { 1 / 16 })
    table.insert(clicks, { section + 1 / 16 })
    table.sort(clicks, function(a, b) return a[1] < b[1] end)
    assert(#clicks >= 20 and #onsets >= #clicks, output)
    local closest = math.huge
    for i, click in ipairs(clicks) do
      assert.near(click[1], onsets[i] - onsets[1], 0.5 / 48000, output)
      closest = math.min(closest, math.abs(Game.seconds_in(click[2] or math.huge) - onsets[i]))
    end
    -- Callbacks come when the sound is heard, not 0.6 seconds earlier, when it is pulled.
    assert(closest < 0.1, output)

    local moved, is_playing = unpack(rows(output, "paused")[1])
    assert(moved < 0.05 and is_playing == 0, output)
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

  it("each recipe for a game sounds, with no warning", function()
    local count = 0
    for block in sandbox.read("docs/recipes.md"):gmatch "```lua\n(.-)```" do
      if block:find "neap%.love" then
        count = count + 1
        game:write(("recipe%d.lua"):format(count), block)
      end
    end
    game:copy("spec/love/recipes.lua", "main.lua")
    local output = game:run()
    assert(not output:find "neap: ", output)
    local played, onsets = rows(output, "played"), game:onsets(0.05)
    assert(count > 0 and #played == count, output)
    for i, bytes in ipairs(played) do
      local from, to, is_heard = Game.seconds_in(bytes[1]), Game.seconds_in(bytes[2]), false
      for _, onset in ipairs(onsets) do
        is_heard = is_heard or onset >= from and onset < to
      end
      assert(is_heard, ("recipe %d is silent"):format(i))
    end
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

    for i, sixths in ipairs { 0, 2, 4, 5, 6 } do
      assert.near(sixths / 6, beats[i] - beats[1], 1.5 / 48000, output)
    end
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
