local Folder = require "spec.program.folder"
local Sound = require "spec.output.pulled_sound"
local helper = require "spec.helper"
local neap = require "neap"

-- A cycle lasts a second. The recordings are at half the player's rate, and last two seconds.
local RATE, FILE_RATE, FILE_FRAMES = Sound.RATE, 12000, 24000
local GAIN = 0.4 * math.sqrt(0.5)

local function bytes_of(number, count)
  return count == 0 and ""
    or string.char(number % 256) .. bytes_of(math.floor(number / 256), count - 1)
end

local function wav_of(value_at)
  local values = {}
  for i = 0, FILE_FRAMES - 1 do
    values[i + 1] = bytes_of(math.floor(value_at(i) + 0.5) % 65536, 2)
  end
  return "RIFF" .. bytes_of(36 + 2 * FILE_FRAMES, 4) .. "WAVEfmt \16\0\0\0\1\0\1\0"
    .. bytes_of(FILE_RATE, 4) .. bytes_of(2 * FILE_RATE, 4) .. "\2\0\16\0data"
    .. bytes_of(2 * FILE_FRAMES, 4) .. table.concat(values)
end

describe("stem", function()
  it("slows a pattern and marks its events, within the laws", function()
    local p = neap.s "<a b>":stem(4)
    assert.same({ 4, 4 }, helper.values(p, 0, 8, "stemcycles"))
    helper.assert_same(neap.s "<a b>":slow(4):stemcycles(4), p, 0, 8)
    helper.assert_laws(neap.stem("<2 3>", neap.s "a b"), 0, 6)
    helper.assert_fails("more than 0 cycles", neap.stem, 0, neap.s "a")
  end)
end)

describe("a stem", function()
  local folder

  setup(function()
    folder = Folder.new()
    -- Each frame of the ramp holds its own number. The wave is at its peak where it repeats.
    local ramp = wav_of(function(i)
      return i
    end)
    local wave = wav_of(function(i)
      return 16384 * math.cos(2 * math.pi * i / 240)
    end)
    folder:save("ramp.wav", ramp)
    folder:save("wave.wav", wave)
    folder:save("twin.wav", wave)
    folder:save("cut.wav", ramp:sub(1, 44 + FILE_FRAMES))
    folder:save("text.wav", "no sound")
    folder:shell "sox ramp.wav packed.flac && sox wave.wav lossy.ogg trim 0 23950s"
  end)
  teardown(function()
    folder:remove()
  end)

  -- `steps` are code to run and numbers of seconds to pull, by turns.
  local function play(steps, chunk)
    local code, seconds = { ("player:addsamples(%q)"):format(folder.path) }, 0
    for i, step in ipairs(steps) do
      code[#code + 1] = i % 2 == 1 and step or ("pull(%s)"):format(step)
      seconds = seconds + (i % 2 == 0 and step or 0)
    end
    return Sound.of(table.concat(code, " "), seconds, chunk)
  end

  -- That the ramp is within a tenth of a frame of a share of its length.
  local function assert_at(share, sound, seconds)
    local frame = sound.left[math.floor(seconds * RATE + 0.5)] / GAIN * 32768
    assert.near(share * FILE_FRAMES, frame, 0.1)
  end

  -- The wave's own steps are 0.002.
  local function assert_smooth(sound, from, to)
    assert.is_true(sound:peak(from, to) > 0.1)
    assert.is_true(sound:step(from, to) < 0.005, sound:step(from, to))
  end

  for _, name in ipairs { "ramp", "packed" } do
    it("joins a late start, a seek and an unmute at the clock's place: " .. name, function()
      local sound = play { "", 0.1, ("d1(s'%s':stem(4))"):format(name), 0.1,
        "player:seek(7)", 0.1, "player:mute(1)", 0.1, "player:unmute(1)", 0.1 }
      assert_at(0.11 / 4, sound, 0.11)
      assert_at(3.01 / 4, sound, 0.21)
      assert.equal(0, sound:peak(0.31, 0.4))
      assert_at(3.25 / 4, sound, 0.45)
      assert.equal("", sound.said)
    end)
  end

  it("is at the same place after a seek into the end of an Ogg file as it plays to", function()
    local played = play { "d1(s'lossy':stem(0.25))", 0.24 }
    local sought = play { "d1(s'lossy':stem(0.25)) player:seek(0.2)", 0.04 }
    assert.is_true(sought:peak(0.01, 0.04) > 0.1)
    for i = 240, 900 do
      assert.near(played.left[4800 + i], sought.left[i], 0.001)
    end
  end)

  it("follows the tempo, from a command or a pattern, and repeats", function()
    local sound = play { "d1(s'ramp':stem(1))", 0.1, "player:setcps(3)", 0.1,
      "d2(cps'~ 5')", 0.3 }
    assert_at(0.25, sound, 0.15)
    assert_at((0.5 + (0.4 - 0.2 - 0.1 / 3) * 5) % 1, sound, 0.4)
  end)

  it("is the same however it is pulled, and when given again", function()
    local code = "d1(s'wave':stem(0.37):lpf(900):gain'1 0.9 1 0.8':jux(late(0.1)))"
    local whole = play { code, 0.5 }
    assert.is_true(whole:peak(0, 0.5) > 0.1)
    assert.is_true(whole.bytes == play({ code, 0.5 }, 7).bytes)
    assert.is_true(whole.bytes == play { code, 0.2, code, 0.3 }.bytes)
  end)

  it("plays in a stream that calls Lua", function()
    local code = "d1(s'ramp':stem(1):filterValues(function() return true end))"
    assert_at(0.4, play({ code, 0.1, "player:setcps(2)", 0.2 }, 480), 0.25)
  end)

  it("has no seam where it repeats, is chopped, or leads to another", function()
    for _, code in ipairs { "s'wave'", "s'<wave twin>'", "s'wave':chop(3)" } do
      local sound = play { "player:setcps(2) d1(" .. code .. ":stem(2)) player:seek(1.8)", 0.5 }
      for i = 240, RATE / 2 - 1, 3 do
        local wanted = GAIN / 2 * math.cos(2 * math.pi * 100 * i / RATE)
        assert(math.abs(sound.left[i] - wanted) < 0.002, code .. " at " .. i)
      end
    end
  end)

  for _, command in ipairs { "hush()", "mute(1)", "solo(2)", "d1(s'~')", "choke(1)", "panic()" } do
    it("stops with no click on " .. command, function()
      local sound = play { "d1(s'wave':stem(2)) d2(s'~')", 0.1,
        command:gsub("^[^d]", "player:%0"), 0.1 }
      assert_smooth(sound, 0.05, 0.2)
      assert.near(0.105, sound:ending(), 0.001)
    end)
  end

  it("has no click where it joins, is sought, changes a control or runs out", function()
    local sound = play { "", 0.04, "d1(s'wave':stem(2))", 0.06, "player:seek(0.51)", 0.05,
      "d1(s'wave':stem(2):slow(2):amp(0.3)) player:seek(1.9)", 0.2 }
    assert_smooth(sound, 0, 0.35)
    assert.is_true(sound:peak(0.24, 0.25) > 0.1 and sound:peak(0.28, 0.35) < 0.001)
  end)

  it("is left by a change of section, and joins again where that is resumed", function()
    local sound = play {
      "player:section('a', { pad = s'ramp':stem(2) }) player:section('b', { pad = s'~' })"
        .. "player:go('a')", 0.05, "player:go('b', { grid = 0.1 })", 0.1,
      "player:go('a', { grid = 0.1, resume = true })", 0.15 }
    assert_at(0.09 / 2, sound, 0.09)
    assert.equal(0, sound:peak(0.11, 0.2))
    assert_at(0.15 / 2, sound, 0.25)
  end)

  it("joins where a restored state left it", function()
    local sound = play {
      "player:section('a', { pad = s'ramp':stem(2) }) player:go('a')", 0.05,
      "player:section('b', {}) saved_with_stem = player:save() player:go('b', { grid = 0.1 })", 0.1,
      "player:restore(saved_with_stem) saved_with_stem = nil", 0.1 }
    assert.equal(0, sound:peak(0.11, 0.15))
    assert_at(0.1 / 2, sound, 0.2)
  end)

  it("comes back at its next onset after a choke", function()
    local sound = play { "d1(s'ramp':stem(0.2))", 0.1, "player:choke(1)", 0.2 }
    assert.equal(0, sound:peak(0.11, 0.2))
    assert_at(0.25, sound, 0.25)
  end)

  it("takes the fader, the effects and a control value as it plays", function()
    local sound = play { "d1(s'wave':stem(2):amp(cF(0.4, 'level')))", 0.1,
      "player:fade(1, 0.5)", 0.1, "player:setF('level', 0.2)", 0.1,
      "d1(s'wave':stem(2):hpf(4000))", 0.1 }
    assert.near(GAIN / 4, sound:peak(0.15, 0.2), 0.001)
    assert.near(GAIN / 8, sound:peak(0.25, 0.3), 0.001)
    assert.is_true(sound:peak(0.35, 0.4) < 0.001)
  end)

  it("outlasts a flood of other voices", function()
    local sound = play { "d1(s'ramp':stem(1)) d2(s'sine*3000':sustain(1):amp(1e-5):pan(1))", 0.15 }
    assert_at(0.14, sound, 0.14)
  end)

  it("keeps its speed if its file was cut short, with one message", function()
    local sound = play { "d1(s'cut':stem(0.2))", 0.4 }
    assert_at(0.25, sound, 0.25)
    assert.equal(0, sound:peak(0.31, 0.39))
    assert.matches("^[^\n]*cut.wav: it was cut short$", sound.said)
  end)

  it("gets one message if its file is broken or gone, and the rest plays on", function()
    local path = folder:save("gone.wav", "")
    local sound = play { ("remove(%q) d1(s'[text, gone, ramp]':stem(1))"):format(path), 0.1,
      "player:seek(0.5)", 0.1 }
    assert_at(0.55, sound, 0.15)
    assert.equal(1, select(2, sound.said:gsub("text.wav: it is no sound file", "")))
    assert.equal(1, select(2, sound.said:gsub("gone.wav: No such file", "")))
  end)

  it("says what it cannot do", function()
    assert.matches("'saw' is an instrument", play { "d1(s'saw':stem(1))", 0.01 }.said)
    assert.matches("without 'note'", play { "d1(s'ramp':stem(1):note(3))", 0.01 }.said)
    assert.matches("counter as 0", play { "d1(s'ramp':stem(1):nCount'x')", 0.01 }.said)
    assert.matches("give it more cycles", play { "d1(s'ramp':stem(0.001))", 0.01 }.said)
    assert.matches("backwards", play { "d1(s'ramp':stem(1):speed(-1))", 0.01 }.said)
    assert.matches("did you mean 'ramp'", play { "d1(s'rampp':stem(1))", 0.01 }.said)
  end)

  local function render(code, cycles, ...)
    local result = folder:render("setcps(1) " .. code, ".out.wav", cycles, "--samples", folder.path,
      "--rate", tostring(FILE_RATE), ...)
    assert.equal(0, result.status, result.err)
    local bytes, frames = folder:shell "sox -D .out.wav -t s16 -L - remix 1", {}
    for i = 0, #bytes / 2 - 1 do
      local low, high = bytes:byte(2 * i + 1, 2 * i + 2)
      frames[i] = ((low + 256 * high + 32768) % 65536 - 32768) / GAIN
    end
    return frames
  end

  it("is rendered from the middle with --from", function()
    assert.near(12000, render("d1(s'ramp':stem(2))", 1, "--from", "3")[0], 4)
  end)

  it("is warned of in a render, however short, if its file is broken", function()
    local result = folder:render("d1(s'text':stem(1))", ".out.wav", 1, "--samples", folder.path)
    assert.equal(1, select(2, result.err:gsub("text.wav: it is no sound file", "")))
  end)

  for _, options in ipairs { { 2, "0" }, { 1, "0" }, { 1, "0.5" }, { 2, "1" } } do
    it(("is rendered as a loop of %d cycles from %s with no seam"):format(options[1], options[2]),
      function()
        local frames = render("d1(s'wave':stem(2))", options[1], "--loop", "--from", options[2])
        assert.equal(options[1] * FILE_RATE - 1, #frames)
        for i = -200, 200 do
          assert.near(16384 * math.cos(2 * math.pi * i / 240), frames[i % (#frames + 1)], 8)
        end
      end)
  end
end)
