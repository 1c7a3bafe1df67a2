-- The controls of SuperDirt's melodic synths. Their figures are in spec/c/superdirt/.
local neap = require "neap"

local function played(pattern)
  local said = {}
  local player = neap.player { clock = "pulled", rate = 16000, on_message = function(text)
    said[#said + 1] = text
  end }
  player:setcps(4)
  player:d1(pattern)
  local frames = player:pull(4000)
  player:update()
  player:close()
  return table.concat(said, "\n"), frames
end

describe("SuperDirt's melodic synths", function()
  local LADDER = "decay voice semitone resonance lfo pitch1 rate"
  local CONTROLS = { supersaw = LADDER, supersquare = LADDER, superpwm = LADDER,
    supercomparator = "decay voice resonance lfo pitch1 rate", superzow = "decay slide detune",
    superpiano = "velocity detune muffle", supermandolin = "detune", superhex = "rate",
    superchip = "slide pitch2 pitch3 voice", superhoover = "decay slide",
    superreese = "detune voice", supertron = "detune voice", superprimes = "rate detune voice" }

  it("change with each of their own controls, without a warning", function()
    for name, controls in pairs(CONTROLS) do
      local note = neap.s(name):note(7)
      local _, plain = played(note)
      for control in controls:gmatch "%S+" do
        local said, frames = played(note[control](note, 0.7))
        assert.equal("", said)
        assert.is_false(frames == plain, name .. " " .. control)
      end
    end
  end)

  it("play a control that is out of range at its limit, and say so once", function()
    local said, frames = played(neap.s"supersaw*2":decay"2 3")
    assert.matches("^[^\n]*'supersaw' plays a 'decay' above 1 as 1$", said)
    assert.is_true(frames == select(2, played(neap.s"supersaw*2":decay(1))))
  end)

  it("name the controls that only other synths have", function()
    assert.matches("plays 'supersiren' without '%a+' or '%a+'$",
      (played(neap.s"supersiren":lfo(1):voice(1))))
  end)
end)
