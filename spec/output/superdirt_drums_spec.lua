-- What SuperDirt's drums and grains do with controls that mean something else on other sounds.
local neap = require "neap"

local function played(pattern)
  local said = {}
  local player = neap.player { clock = "pulled", rate = 8000, on_message = function(text)
    said[#said + 1] = text
  end }
  player:setcps(8)
  player:d1(pattern)
  local frames = player:pull(1000)
  player:update()
  player:close()
  return frames, table.concat(said, "\n")
end

describe("SuperDirt's drums and grains", function()
  local s = neap.s

  it("warn of an n, speed or accelerate that they have no use for", function()
    for sound, control in pairs { tutorial1 = "n", supernoise = "speed",
      super808 = "accelerate" } do
      local pattern = s(sound)
      local frames, said = played(pattern[control](pattern, 2))
      assert.matches(("plays '%s' without '%s'"):format(sound, control), said, 1, true)
      assert.is_true(frames == played(pattern), sound)
    end
  end)

  it("heed their own controls without a word", function()
    for sound, control in pairs { super808 = "n", superkick = "speed", superclap = "delay",
      tutorial5 = "f", gabor = "width", psin = "modfreq", soshats = "resonance" } do
      local frames, said = played(s(sound):pF(control, 0.5))
      assert.equal("", said)
      assert.is_false(frames == played(s(sound)), sound)
    end
  end)

  it("have a pitch of their own until a note is named", function()
    local bare = played(s "soskick")
    assert.is_true(bare == played(s "soskick":freq(65)))
    assert.is_false(bare == played(s "soskick":n(0)))
  end)

  it("let cyclo climb with the cycle", function()
    local late = played(s "~ cyclo":sustain(0.05))
    assert.is_false(late == played(s "~ cyclo":sustain(0.05):pF("ratio", 0.1)))
  end)
end)
