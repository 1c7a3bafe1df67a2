-- luajit pull.lua: passes if the module gives a game a second of sound.
local ffi, neap = require "ffi", require "neap"
local player = neap.player { clock = "pulled" }
player:d1(neap.s"bd sn supersaw")
local bytes, peak = player:pull(48000), 0
local samples = ffi.cast("const float *", bytes)
for i = 0, #bytes / 4 - 1 do
  peak = math.max(peak, math.abs(samples[i]))
end
player:close()
print(("%d frames, peak %.2f"):format(#bytes / 8, peak))
assert(#bytes == 8 * 48000 and peak > 0.1 and peak <= 1)
