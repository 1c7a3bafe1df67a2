-- The spectral effects, measured in the built-in sound. spec/c/superdirt has SuperDirt's figures.
local Folder = require "spec.program.folder"
local Sound = require "spec.output.pulled_sound"

describe("the spectral effects", function()
  local WINDOW = 2048
  local BIN = Sound.RATE / WINDOW -- in Hz

  local function play(code, chunk)
    local sound = Sound.of("d1(" .. code .. ")", 0.6, chunk)
    assert.equal("", sound.said)
    return sound
  end

  local function sine(bin, controls)
    return play(('s"sine":freq(%.6f)%s'):format(bin * BIN, controls))
  end

  local function level(sound, bin)
    return sound:partial(bin * BIN, 0.4, 0.6)
  end

  it("give each side back one window late, where they change nothing", function()
    local code = 's"supersaw":n(0):pan(0.2)'
    local plain = play(code)
    assert.is_true(plain:peak(0, 0.5) > 0.05)
    for _, name in ipairs { "hbrick", "lbrick", "comb", "scram", "freeze" } do
      local sound, worst = play(("%s:%s(0)"):format(code, name)), 0
      for i = 0, #sound.left do
        worst = math.max(worst, math.abs(sound.left[i] - (plain.left[i - WINDOW] or 0)),
          math.abs(sound.right[i] - (plain.right[i - WINDOW] or 0)))
      end
      assert.near(0, worst, 1e-5, name)
    end
  end)

  it("hbrick and lbrick cut at their share of the spectrum", function()
    local full = level(sine(300, ""), 300)
    for controls, share in pairs { [":hbrick(0.47)"] = 1, [":hbrick(0.51)"] = 0,
      [":lbrick(0.69)"] = 1, [":lbrick(0.72)"] = 0 } do
      assert.near(share, level(sine(300, controls), 300) / full, 0.02, controls)
    end
  end)

  it("freeze holds a note that would have faded", function()
    local code = 's"sine":hold(0.2):release(0.5)'
    local plain, frozen = play(code), play(code .. ":freeze(1)")
    assert.is_true(plain:peak(0.5, 0.6) < 0.5 * plain:peak(0.25, 0.35))
    assert.near(0, frozen:pitch(0.3, 0.6), 0.1)
    assert.near(1, frozen:peak(0.5, 0.6) / frozen:peak(0.25, 0.35), 0.05)
  end)

  it("scram differs from event to event, and is the same on every run", function()
    local code = 's"supersaw*4":n(0):scram(0.8)'
    local sound = play(code)
    assert.is_true(sound.bytes == play(code).bytes)
    local gap = 0
    for i = 0, Sound.RATE / 4 - 1 do
      gap = math.max(gap, math.abs(sound.left[i] - sound.left[i + Sound.RATE / 4]))
    end
    assert.is_true(gap > 0.5 * sound:peak(0, 0.25))
  end)

  it("tsdelay delays the bands that xsdelay chooses", function()
    -- The band's number is 8, so it waits 8 sixteenths of 0.2 s.
    local hertz = 40 * (17000 / 40) ^ (7 / 15)
    local function gain(bits, from)
      local sound = sine(hertz / BIN, (":tsdelay(1):xsdelay(%d)"):format(bits))
      return sound:peak(from, from + 0.01) / sine(hertz / BIN, ""):peak(0.2, 0.3)
    end
    assert.near(0.2, gain(8, 0.08), 0.02)
    assert.is_true(gain(7, 0.08) > 2)
    assert.near(gain(7, 0.08), gain(8, 0.18), 0.5)
  end)

  it("follow a bus, which also turns them on", function()
    local sound = sine(300, ':lbrickbus(1, "0 0.9 0.9 0.9")')
    assert.is_true(sound:peak(0.1, 0.2) > 0.05)
    assert.is_true(sound:peak(0.5, 0.6) < 1e-3)
  end)

  it("do not depend on how the frames are divided", function()
    for _, controls in ipairs { ":tsdelay(0.3):xsdelay(5):comb(0.2):smear(0.2):scram(0.3)",
      ":freeze(1):binshift(0.3):hbrick(0.01):lbrick(0.5):real(0.3):enhance(0.4)" } do
      local code = 's"supersaw":n(0)' .. controls
      local whole = play(code)
      assert.is_true(whole:peak(0, 0.6) > 1e-3)
      assert.is_true(whole.bytes == play(code, 37).bytes)
    end
  end)

  it("stay finite at any value", function()
    for _, name in ipairs { "tsdelay", "xsdelay", "freeze", "comb", "smear", "scram", "binshift",
      "hbrick", "lbrick", "real", "imag", "enhance" } do
      local code = 'd1(s"sine":%s(stack { -1e30, -1, 0, 1e-9, 1, 1e30 }):gain(0.7))'
      local peak = Sound.of(code:format(name), 0.3):peak(0, 0.3)
      assert.is_true(peak > 1e-4 and peak < 0.9, name)
    end
  end)

  describe("without KissFFT", function()
    local folder = Folder.for_each_test()

    it("say so once, and the rest plays on", function()
      -- The loader stops at a file of the library's name that is no library.
      folder:save("libkissfft-float.so.131", "")
      local function render(controls, name)
        local command = "LD_LIBRARY_PATH=%s %s render -e '%s' -o %s/%s --cycles 1 2>&1"
        local pipe = io.popen(command:format(folder.path, os.getenv "NEAP_PROGRAM" or "build/neap",
          ('d1(s"bd*4"%s)'):format(controls), folder.path, name))
        local said = pipe:read "*a"
        pipe:close()
        return said
      end
      assert.matches("^[^\n]*without its spectral effects: KissFFT is not installed\n$",
        render(":scram(0.5):enhance(1)", "a.wav"))
      assert.equal("", render("", "b.wav"))
      assert.equal("same\n", folder:shell "cmp a.wav b.wav && echo same")
    end)
  end)
end)
