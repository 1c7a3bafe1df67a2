-- What `update` costs the game's thread in LÖVE, with 16 busy streams and a callback on each beat.
--
--   ALSOFT_DRIVERS=null scripts/love bench/love_update
local neap = require "neap"

local FRAMES, DT = 300, 1 / 60

local music = require("neap.love").player()
for stream = 1, 16 do
  music:p(stream, neap.s("[bd hh sn hh]*4"):every(3, neap.rev):degradeBy(0.1):gain(0.5))
end
music:on("beat", function() end)

jit.off() -- LuaJIT counts the traces that it compiles as memory
jit.flush()
collectgarbage "stop"
local times, seconds, littered = {}, 0, 0
for frame = -59, FRAMES do
  love.timer.sleep(DT)
  local memory, began = collectgarbage "count", love.timer.getTime()
  music:update(DT)
  local took, grew = love.timer.getTime() - began, collectgarbage "count" > memory
  if frame > 0 then
    times[frame], seconds, littered = took, seconds + took, littered + (grew and 1 or 0)
  end
end
table.sort(times)
local line = "love    %5.1f us a frame, %5.1f in the median; garbage on %d of %d frames"
print(line:format(1e6 * seconds / FRAMES, 1e6 * times[FRAMES / 2], littered, FRAMES))
love.event.quit()
