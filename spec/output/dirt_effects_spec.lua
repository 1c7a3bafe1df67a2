-- SuperDirt's effects in the time domain: what spec/c/superdirt/effects.tsv cannot show.
local Folder = require "spec.program.folder"
local Sound = require "spec.output.pulled_sound"

local C = 261.6256

local EFFECTS = { "squiz(3)", "djf(0.3)", "distort(0.4)", "triode(2)", "krush(2):kcutoff(900)",
  "ring(1):ringf(300):ringdf(500)", "octer(0.5):octersub(1):octersubsub(1)", "waveloss(40)",
  "fshift(30):fshiftnote(0.1):fshiftphase(1)", "phaserrate(3):phaserdepth(0.8)",
  "psrate(1.3):psdisp(0.01)", "tilt(0.3):plat(0.2)", "leslie(1):lrate(5):lsize(0.4)" }

describe("SuperDirt's effects", function()
  local folder = Folder.for_each_test()

  local function sine(controls, seconds, chunk)
    local sound = Sound.of('d1(s"sine"' .. controls .. ")", seconds or 0.5, chunk)
    assert.equal("", sound.said)
    return sound
  end

  local function partial(sound, hertz)
    return sound:partial(hertz, 0.1, 0.5) / 0.1
  end

  it("each change the sound, however its frames are divided", function()
    local plain = sine("", 0.1)
    for _, effect in ipairs(EFFECTS) do
      local sound = sine(":" .. effect, 0.1)
      assert.is_true(sound:peak(0, 0.1) > 0.001 and sound.bytes ~= plain.bytes, effect)
      assert.is_true(sound.bytes == sine(":" .. effect, 0.1, 37).bytes, effect)
    end
  end)

  it("stay finite at any value", function()
    for _, effect in ipairs(EFFECTS) do
      for _, value in ipairs { "1e300", "-1e300", "1e-300", "0" } do
        local code = ('d1(s"saw":%s) d2(s"sine")'):format(effect:gsub("%b()", "(" .. value .. ")"))
        local peak = Sound.of(code, 0.06):peak(0.05, 0.06)
        assert.is_true(peak > 0.01 and peak <= 1, code)
      end
    end
  end)

  it("put partials where they should", function()
    local level = partial(sine "", C)
    local shifted, ringing = sine ":fshift(100)", sine ":ring(1):ringf(100)"
    assert.near(1, partial(shifted, C + 100) / level, 0.02)
    assert.near(0, partial(shifted, C - 100) / level, 0.02)
    assert.near(1, partial(sine ":fshift(0):fshiftnote(0.5)", 1.5 * C) / level, 0.02)
    assert.near(0.5, partial(ringing, C - 100) / level, 0.02)
    assert.near(1, partial(ringing, C) / level, 0.02)
    assert.near(8 / (3 * math.pi), partial(sine ":octer(1)", 2 * C) / level, 0.02)
    assert.is_true(partial(sine ":octersub(1)", C / 2) / level > 0.3)
    assert.is_true(partial(sine ":octersubsub(1)", C / 4) / level > 0.1)
  end)

  it("follow a bus without a click", function()
    for name, rest in pairs { djf = "", triode = "", krush = "", octer = "", leslie = "",
      ring = ":ringf(100)", phaserdepth = ":phaserrate(1)" } do
      local moved = sine((":%sbus(1, '0.1 0.45!3')%s"):format(name, rest))
      local still = sine((":%s(0.45)%s"):format(name, rest))
      assert.near(1, moved:peak(0.4, 0.5) / still:peak(0.4, 0.5), 0.02, name)
      assert.is_false(moved:peak(0.1, 0.2) == still:peak(0.1, 0.2), name)
      assert.is_true(moved:corner(0.2, 0.3) < 3 * still:corner(0.1, 0.5), name)
    end
  end)

  it("keep the states of voices apart, as they come and go", function()
    local parts = { 'd1(s"sine*9":psrate(1.5))', 'd2(note"7*7":s"sine":psrate(0.7):squiz(2))',
      'd3(note"3*4":s"sine":fm(1):leslie(0.5))' }
    local mix, sum = Sound.of(table.concat(parts, " "), 0.5), {}
    for _, part in ipairs(parts) do
      for i, value in pairs(Sound.of(part, 0.5).left) do
        sum[i] = (sum[i] or 0) + value
      end
    end
    local gap = 0
    for i, value in pairs(sum) do
      gap = math.max(gap, math.abs(value - mix.left[i]))
    end
    assert.is_true(mix:peak(0, 0.5) > 0.1 and gap < 1e-5)
  end)

  it("end the oldest voices when their memory is full", function()
    local code = [[d1(s"sine":psrate(1):squiz(2):pan(0))
      d2(stack { %s }:psrate(1):squiz(2):pan(1):amp(0.001):nudge(0.1):sustain(0.03))]]
    local few = Sound.of(code:format(('s"sine",'):rep(20)), 0.15)
    local many = Sound.of(code:format(('s"sine",'):rep(240)), 0.15)
    assert.is_true(few:peak(0.11, 0.15) > 0.01)
    assert.is_true(many:peak(0.11, 0.15) < 1e-6)
    assert.is_true(many:peak(0.11, 0.13, "right") > 5 * few:peak(0.11, 0.13, "right"))
  end)

  it("can all be on one event", function()
    local all = {}
    for _, effect in ipairs(require("neap.core").effects()) do
      for _, control in ipairs(effect) do
        all[#all + 1] = ("pF(%q, 0.5)"):format(control.name)
      end
    end
    assert.is_true(#all > 60)
    local sound = Sound.of('d1(s"saw" .. ' .. table.concat(all, " .. ") .. ")", 0.3)
    assert.is_true(sound:peak(0, 0.3) > 0)
  end)

  it("stretch a sample either way at its own pitch, and lengthen a note", function()
    folder:shell "mkdir -p bank/tone"
    assert.equal(0, folder:render('setcps(4) d1(s"sine":freq(200))', "bank/tone/0.wav", 1).status)
    local function tone(controls, chunk)
      local code = 'player:addsamples(%q) d1(s"tone":end_(0.8)%s)'
      return Sound.of(code:format(folder.path .. "/bank", controls), 1, chunk)
    end
    local plain = tone ""
    for controls, factor in pairs { [":timescale(2)"] = 2, [":timescale(0.5)"] = 0.5,
      [":timescale(2):speed(-1)"] = 2 } do
      local sound = tone(controls)
      assert.near(factor, sound:ending() / plain:ending(), 0.02)
      assert.near(plain:pitch(0.03, 0.09), sound:pitch(0.03, 0.09), 0.2)
      assert.is_true(sound.bytes == tone(controls, 37).bytes)
    end
    assert.near(sine(":sustain(0.3)"):ending(), sine(":sustain(0.1):timescale(3)"):ending(), 0.001)
  end)
end)
