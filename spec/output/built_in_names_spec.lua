local Folder = require "spec.program.folder"
local sandbox = require "spec.help.sandbox"

describe("the built-in", function()
  local folder = Folder.for_each_test()

  local function render(code, ...)
    local result = folder:render("setcps(20) " .. code, "x.wav", 1, ...)
    assert.same({ 0, "" }, { result.status, result.err })
    return folder:shell "cat x.wav"
  end

  -- From the upward zero crossings of the fundamental, between 20 and 50 ms.
  local function pitch(near)
    local text = folder:shell(("sox x.wav -t dat - remix 1 sinc -t 100 -%d trim 0.02 0.03")
      :format(math.floor(1.5 * near)))
    local crossings, last = {}, 0
    for time, level in text:gmatch "\n%s*([%d.e-]+)%s+(%S+)" do
      crossings[#crossings + 1] = last < 0 and tonumber(level) >= 0 and tonumber(time) or nil
      last = tonumber(level)
    end
    return (#crossings - 1) / (crossings[#crossings] - crossings[1])
  end

  it("superfm gives each waiting event its own numbered controls", function()
    local only_first = 's"superfm":note(0):sustain(0.1)'
    for operator = 2, 6 do
      only_first = only_first .. (':pF("amp%d", 0)'):format(operator)
    end
    local events = '%s:pF("ratio1", 2), %s:pF("ratio1", 3):nudge(0.06)'
    render(("d1(stack(%s))"):format(events:format(only_first, only_first)))
    assert.near(523.25, pitch(523.25), 5)
  end)

  it("superfm says when a numbered control is out of range, or not its own", function()
    for code, words in pairs {
      ['s"superfm":pF("amp1", 9)'] = "'amp1' above 2",
      ['s"superfm":pF("amp7", 1)'] = "amp7",
      ['s"supergong":pF("mod12", 1)'] = "without 'mod12'",
    } do
      local result = folder:render(("setcps(20) d1(%s)"):format(code), "x.wav", 1)
      assert.matches(words, result.err, 1, true)
    end
  end)

  it("arpy has the pitches and the length of Dirt-Samples' files", function()
    for index, semitones in pairs { [0] = 0, [3] = 7, [5] = 12, [10] = 24, [12] = 2, [-2] = 21 } do
      render(('d1(n(%d):s"arpy")'):format(index))
      local expected = 261.63 * 2 ^ (semitones / 12)
      assert.near(expected, pitch(expected), expected / 100)
      local heard = folder:shell "sox x.wav y.wav reverse silence 1 1s 0.02% && soxi -D y.wav"
      assert.near(0.125, tonumber(heard), 0.015)
    end
  end)

  it("arpy counts note in semitones, from the file that n chose", function()
    render 'd1(note(3):s"arpy")'
    assert.near(311.1, pitch(311), 3)
    render 'd1(n(3):note(2):s"arpy")'
    assert.near(440, pitch(440), 4)
  end)

  it("bass and pluck have names that folders of those names do not hide", function()
    require("spec.output.kits").put(folder.path, { "F/bass/a.wav", "F/pluck/a.wav" })
    for _, name in ipairs { "bass", "pluck" } do
      local plain, code = ('d1(s"%s")'):format(name), ('d1(s"synth%s")'):format(name)
      local built_in = render(plain)
      assert.is_true(built_in == render(code, "--samples", folder.path .. "/F"))
      assert.is_false(built_in == render(plain, "--samples", folder.path .. "/F"))
    end
  end)
end)

describe("the examples", function()
  -- Each is a folder of Dirt-Samples or a synth of SuperDirt.
  local STOCK = [[ 808cy arpy bd cp cr hh ho ht linnhats lt mt rs sn
    supermandolin superpiano supersaw supersquare ]]

  it("use only sounds that stock SuperDirt has too, or General MIDI's", function()
    local count = 0
    for _, path in ipairs(sandbox.find("examples -maxdepth 1 -type f", "*")) do
      for notation in sandbox.read(path):gmatch '%f[%w]s ?"(.-)"' do
        for name in notation:gsub("gm_[%w_]+", ""):gmatch "%w*%a%w*" do
          assert(STOCK:find("%s" .. name .. "%s"), path .. " plays " .. name)
          count = count + 1
        end
      end
    end
    assert.is_true(count > 100)
  end)
end)
