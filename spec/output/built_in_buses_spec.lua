-- Buses, measured in the built-in sound.
local Folder = require "spec.program.folder"
local Sound = require "spec.output.pulled_sound"

describe("a bus in the built-in sound", function()
  local folder = Folder.for_each_test()

  -- One note that lasts the whole second.
  local function play(controls, chunk)
    local sound = Sound.of('d1(s"sine"' .. controls .. ")", 1, chunk)
    assert.equal("", sound.said)
    return sound
  end

  for _, case in ipairs {
    { "cutoff", 100, 5000 }, { "hcutoff", 2000, 50 }, { "bandf", 260, 3000 }, { "amp", 0.1, 0.8 },
    { "hresonance", 0, 0.3, ":hcutoff(200)" }, { "resonance", 0.3, 0, ":cutoff(300)" },
    { "resonance", 0, 1, ':vowel"u"' }, { "bandq", 1, 4, ":bandf(300)" }, { "shape", 0, 0.5 },
    { "velocity", 1, 0.1 }, { "postgain", 0.1, 2 }, { "tremolodepth", 0, 1, ":tremolorate(1)" },
    { "lpenv", 0, 3, ":cutoff(100):lpsustain(1)" },
  } do
    local name, before, after, others = case[1], case[2], case[3], case[4] or ""
    it(("moves %s%s as a note sounds, with no step"):format(name, others), function()
      local controls = ('%s:%sbus(1, "%s %s")'):format(others, name, before, after)
      local sound = play(controls)
      local first = play(("%s:%s(%s)"):format(others, name, before))
      local second = play(("%s:%s(%s)"):format(others, name, after))
      assert.near(1, sound:peak(0.3, 0.5) / first:peak(0.3, 0.5), 0.001)
      assert.near(1, sound:peak(0.7, 0.9) / second:peak(0.7, 0.9), 0.001)
      assert.is_true(math.abs(first:peak(0.7, 0.9) / second:peak(0.7, 0.9) - 1) > 0.1)
      for start = 0.5, 0.504, 0.001 do -- at several phases of the wave
        local moved = play(controls .. (":freq(%f)"):format(130 / start))
        assert.is_true(moved:corner(0.49, 0.6) < 0.04 * moved:peak(0.4, 0.6))
      end
      assert.is_true(sound.bytes == play(controls, 7).bytes)
    end)
  end

  it("moves pan from -1 to 1", function()
    local sound, full = play ':panbus(1, "-1 1")', play(":pan(0)"):peak(0.1, 0.2)
    assert.near(full, sound:peak(0.1, 0.5), 1e-4)
    assert.near(0, sound:peak(0.1, 0.5, "right") + sound:peak(0.6, 0.9), 1e-4)
    assert.near(full, sound:peak(0.6, 0.9, "right"), 1e-4)
    assert.is_true(sound:corner(0.49, 0.6) < 0.02 * full)
  end)

  it("moves the pitch and FM", function()
    assert.near(2, play(':vib(0.3333):vibmodbus(1, "0 2")'):pitch(0.74, 0.76), 0.02)
    local sound = play ':fmh(3):fmbus(1, "0 1")'
    assert.near(0, sound:partial(4 * 261.63, 0.1, 0.4), 1e-4)
    assert.near(0.44, sound:partial(4 * 261.63, 0.6, 0.9) / sound:peak(0.1, 0.2), 0.01)
  end)

  it("is followed from another stream, which needs no sound, and its number wraps", function()
    local sound = Sound.of 'd1(s"sine":amprecv(130)) d2(ampbus(2, "0.1 0.8"))'
    assert.equal("", sound.said)
    assert.is_true(sound.bytes == play(':ampbus(1, "0.1 0.8")').bytes)
  end)

  it("reaches every stem, even one that starts after it was set", function()
    local function stem(name, code)
      local result = folder:render(code, name .. ".wav", 2, "--stems")
      assert.equal(0, result.status, result.err)
      return (folder:shell(("cksum < %s-2.wav"):format(name)))
    end
    local followed = stem("a",
      'd1(s"bd":ampbus(1, "0.1@3 0.8")) d2(s"~ sine":legato(0.7):amprecv(1))')
    assert.equal(followed,
      stem("b", 'd1(s"bd") d2(s"~ sine":legato(0.7):ampbus(1, "0.1@3 0.8"))'))
    assert.are_not.equal(stem("c", 'd1(s"bd") d2(s"~ sine":legato(0.7):amp(0.1))'), followed)
  end)
end)
