-- The controls that shape a note, measured in the built-in sound.
local Folder = require "spec.program.folder"
local Sound = require "spec.output.pulled_sound"
local helper = require "spec.helper"

describe("shaping a note", function()
  local folder = Folder.for_each_test()

  -- A second of a sine at middle C, as a sample called `tone`. Returns the code that loads it.
  local function add_tone()
    folder:shell "mkdir -p bank/tone"
    local made = folder:render('setcps(1) d1(s"sine")', "bank/tone/0.wav", 1)
    assert.equal(0, made.status, made.err)
    return ("player:addsamples(%q) "):format(folder.path .. "/bank")
  end

  for _, name in ipairs { "sine", "tone" } do
    describe(name == "sine" and "on an instrument" or "on a sample", function()
      local prelude
      before_each(function()
        prelude = name == "tone" and add_tone() or ""
      end)

      -- One note of half a second.
      local function play(controls, notes, chunk)
        local code = 'd1(note"%s":s"%s"%s)'
        local sound = Sound.of(prelude .. code:format(notes or "0 ~", name, controls), 1, chunk)
        assert.equal("", sound.said)
        return sound
      end

      it("adsr rises, decays, stays, and releases after the note", function()
        local plain = play ""
        local full = plain:peak(0.1, 0.2)
        for _, form in ipairs { ":adsr(0.1, 0.1, 0.5, 0.4)", ':adsr".1:.1:.5:.4"',
          ':adsr"0.1:0.1:0.5:0.4":legato(1)' } do
          local sound = play(form)
          for time, level in pairs { [0.05] = 0.5, [0.1] = 1, [0.15] = 0.75, [0.3] = 0.5,
            [0.49] = 0.5, [0.7] = 0.25 } do
            assert.near(level, sound:peak(time - 0.002, time + 0.002) / full, 0.025)
          end
          assert.near(0.9, sound:ending(), 0.002)
          assert.is_true(sound:step(0, 1) < 1.02 * plain:step(0.1, 0.2))
        end
      end)

      it("adsr releases from where it is, and has no sustain after a lone decay", function()
        local full = play(""):peak(0.1, 0.2)
        assert.near(0.25, play(":adsr(1, 1, 1, 0.2)"):peak(0.598, 0.602) / full, 0.01)
        assert.near(0.201, play(":adsrdecay(0.2)"):ending(), 0.002)
      end)

      it("vib and vibmod swing the pitch", function()
        local sound = play(":vib(2):vibmod(2)", "0")
        assert.near(2, sound:pitch(0.115, 0.135), 0.03)
        assert.near(-2, sound:pitch(0.365, 0.385), 0.03)
        assert.near(0.5, play(":vib(2)", "0"):pitch(0.115, 0.135), 0.01)
        assert.is_true(sound:step(0, 1) < 1.15 * play(""):step(0.1, 0.2))
      end)

      it("penv rises to the note, or falls to it", function()
        local rising, falling = play ":penv(12)", play ":penv(12):pdecay(0.3)"
        assert.near(-6, rising:pitch(0.09, 0.11), 0.2)
        assert.near(0, rising:pitch(0.21, 0.4), 0.01)
        assert.near(6, falling:pitch(0.141, 0.161), 0.2)
        assert.near(0, falling:pitch(0.31, 0.4), 0.01)
        assert.near(-3, play(":penv(6):pattack(0.4)"):pitch(0.19, 0.21), 0.1)
      end)

      it("glide slides from the stream's last note", function()
        local sound = play(":glide(0.2):adsrrelease(0)", "-12 0")
        assert.near(-12, sound:pitch(0.01, 0.1), 0.01)
        assert.near(-6, sound:pitch(0.59, 0.61), 0.2)
        assert.near(0, sound:pitch(0.71, 0.9), 0.01)
      end)

      it("fm and fmh add sidebands at the levels of Bessel's functions", function()
        local full, sound = play(""):partial(261.63, 0.1, 0.4), play ":fm(2):fmh(0.3)"
        for order, level in pairs { [0] = 0.2239, 0.5767, 0.3528, 0.1289 } do
          assert.near(level, sound:partial(261.63 * (1 + 0.3 * order), 0.1, 0.4) / full, 0.005)
        end
      end)

      it("fmattack and fmdecay move the index", function()
        local function sideband(sound, time)
          return sound:partial(261.63 * 4, time, time + 0.02) / sound:peak(0.1, 0.2)
        end
        local rising = play ":fm(1):fmh(3):fmattack(0.3)"
        local falling = play ":fm(1):fmh(3):fmdecay(0.3)"
        assert.is_true(sideband(rising, 0.05) < 0.01 and sideband(falling, 0.35) < 0.01)
        assert.near(0.44, sideband(rising, 0.35), 0.02)
        assert.near(0.05, sideband(falling, 0.09), 0.01)
      end)

      it("velocity comes before the effects, and postgain after them", function()
        local function peak(controls)
          return play(controls):peak(0.1, 0.2)
        end
        assert.near(0.5, peak ":velocity(0.5)" / peak "", 1e-4)
        assert.near(0.5, peak ":shape(0.95):postgain(0.5)" / peak ":shape(0.95)", 1e-4)
        assert.is_true(peak ":shape(0.95):velocity(0.5)" / peak ":shape(0.95)" > 0.7)
      end)

      it("sounds the same however the frames are divided", function()
        local all = ":adsr(0.02, 0.1, 0.5, 0.2):vib(5):penv(7):glide(0.1):fm(2):fmdecay(0.4)"
          .. ":cutoff(400):lpenv(3):hcutoff(50):hpenv(2):velocity(0.8):postgain(1.2)"
        local whole = play(all, "0 [7,3] 24 -5 12 2 9")
        assert.is_true(whole:peak(0, 1) > 0.005)
        for _, chunk in ipairs { 7, 100 } do
          assert.is_true(whole.bytes == play(all, "0 [7,3] 24 -5 12 2 9", chunk).bytes)
        end
      end)
    end)
  end

  it("plays a bent sample once, to its end", function()
    local tone = add_tone()
    local plain = Sound.of(tone .. 'd1(s"tone":slow(4):end_(0.5))', 2):ending()
    local function ending(controls)
      return Sound.of(tone .. 'd1(s"tone":slow(4):end_(0.5)' .. controls .. ")", 2):ending()
    end
    assert.near(plain * 2, ending ":penv(12):pattack(600)", 0.003)
    assert.near(plain / 2, ending ":penv(12):pdecay(600)", 0.003)
  end)

  it("glides each stream, and each note of a chord, from its own last note", function()
    local sound = Sound.of [[d1(note"[0,12] [4,19]":s"sine":glide(600))
      d2(note"5*4":s"sine":amp(0))]]
    assert.near(sound:partial(261.63, 0.1, 0.4), sound:partial(261.63, 0.6, 0.9), 0.002)
    assert.near(sound:partial(523.25, 0.1, 0.4), sound:partial(523.25, 0.6, 0.9), 0.002)
    assert.is_true(sound:partial(523.25, 0.6, 0.9) > 0.1)
  end)

  for prefix, filter in pairs { lp = "cutoff", hp = "hcutoff" } do
    it(prefix .. "env moves the filter through its stages", function()
      local function play(controls)
        local code = 'd1(s"saw ~":freq(400):adsrrelease(600)%s)'
        return Sound.of(code:format(controls:gsub("F", filter):gsub("P", prefix), nil))
      end
      -- By the level of one harmonic, against that through a filter that stands still.
      local function assert_at(hertz, sound, time)
        local function level(of)
          return of:partial(prefix == "lp" and 4000 or 400, time - 0.005, time + 0.005)
        end
        assert.near(1, level(sound) / level(play((":F(%f)"):format(hertz))), 0.08)
      end
      local sound = play ":F(400):Penv(3):Pattack(0.15):Pdecay(0.1):Psustain(2/3):Prelease(0.2)"
      for time, hertz in pairs { [0.05] = 800, [0.1] = 1600, [0.2] = 2263, [0.4] = 1600,
        [0.6] = 800, [0.8] = 400 } do
        assert_at(hertz, sound, time)
      end
      assert_at(800, play ":F(400):Penv(2)", 0.075)
      assert_at(400, play ":F(400):Penv(2)", 0.2)
      assert_at(1600, play ":F(400):Penv(-2)", 0.2)
      assert_at(800, play ":F(400):Psustain(1)", 0.2)
    end)
  end

  it("makes no step in the wave as a filter opens", function()
    local sound = Sound.of 'd1(s"sine":cutoff(100):lpenv(6):lpattack(0.03):lpdecay(0.03))'
    assert.is_true(sound:peak(0, 0.1) > 0.1)
    assert.is_true(sound:corner(0, 1) < 0.03 * sound:peak(0, 0.1))
  end)

  it("warns once of a value that it cannot follow, and plays the nearest", function()
    for controls, case in pairs {
      [':velocity"100 127"'] = { ":velocity(4)", "plays a 'velocity' above 4 as 4" },
      [':adsr(-1, 0, 1, 0)'] = { ":adsr(0, 0, 1, 0)", "plays a 'adsrattack' below 0 as 0" },
      [':vowel"y z"'] = { "", "without a 'vowel' that is not one of a e i o u" },
      [":lpenv(2)"] = { "", "'lpenv' does nothing without 'cutoff'" },
      [":vibmod(2)"] = { "", "'vibmod' does nothing without 'vib'" },
      [":fmh(2)"] = { "", "'fmh' does nothing without 'fm'" },
    } do
      local sound = Sound.of('d1(s"saw*2"' .. controls .. ")")
      assert.matches("^[^\n]*" .. case[2] .. "$", sound.said)
      assert.is_true(sound.bytes == Sound.of('d1(s"saw*2"' .. case[1] .. ")").bytes, controls)
    end
  end)

  it("keeps absurd values from the speakers", function()
    for name in ([[adsrattack adsrdecay adsrsustain adsrrelease lpenv lpattack lpsustain hpenv vib
      vibmod penv pattack pdecay fm fmh fmattack fmdecay glide velocity postgain]]):gmatch "%S+" do
      for _, value in ipairs { "1e300", "-1e300", "1e-300", "1/0", "0/0" } do
        local code = 'd1(s"[saw,sn]*20":note"0 7":amp(0.01)'
          .. ':cutoff(900):hcutoff(90):fm(1):vib(5):%s(%s))'
        local is_played, sound = pcall(Sound.of, code:format(name, value), 0.1)
        if is_played then
          assert.is_true(sound:peak(0, 0.1) < 0.5, name .. value)
        else
          assert.matches(name .. ": argument", sound)
          assert.matches("/0", value)
        end
      end
    end
  end)

  it("reads adsr in each of its forms", function()
    local all = { { adsrattack = 0.1, adsrdecay = 0.2, adsrsustain = 0.5, adsrrelease = 1 } }
    assert.same(all, helper.values(adsr(0.1, 0.2, 0.5, 1)))
    assert.same(all, helper.values(adsr "<.1:.2:.5:1 0:0>"))
    assert.same({ { s = "a", adsrattack = 1, adsrdecay = 2 } }, helper.values(s "a":adsr(1, 2)))
    helper.assert_fails("attack:decay:sustain:release", adsr, "1:1:1:1:1")
    helper.assert_fails("expected a number", adsr, "1:slow")
  end)
end)
