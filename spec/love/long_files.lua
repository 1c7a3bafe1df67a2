-- Prints how far a ramp of 16 seconds has got: as a stem after a seek, and as a plain sample.
local neap, ffi = require "neap", require "ffi"

local RATE, GAIN = 8000, 0.4 * math.sqrt(0.5)

local decoded, new_sound_data = 0, love.sound.newSoundData
function love.sound.newSoundData(first, ...)
  decoded = decoded + (type(first) == "string" and 1 or 0)
  return new_sound_data(first, ...)
end

local player = require("neap.love").player { samples = "S", rate = RATE }
print("decoded whole: " .. decoded)

local function report(what, seconds)
  local bytes = player:pull(seconds * RATE)
  local level = ffi.cast("const float *", bytes)[#bytes / 4 - 1] / GAIN
  print(("%s %.2f"):format(what, level))
end

player:setcps(1)
player:d1(neap.s "ramp":stem(8))
player:seek(5)
report("stem", 1)
player:hush()
player:once(neap.s "ramp")
report("sample", 4)
love.event.quit()
