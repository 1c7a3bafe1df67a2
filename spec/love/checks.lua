-- The main.lua of a game that tries the edges of neap.love, and prints a line for each.
local neap = require "neap"
local open = require("neap.love").player

for _, options in ipairs {
  { samples = "missing" },
  { samples = "empty" },
  { samples = "broken" },
  { latency = 0 },
  { clock = "real" },
} do
  print(select(2, pcall(open, options)))
end

local player = open()
print(select(2, pcall(player.effect, player, neap.s "bd", "soon")))
print(select(2, pcall(player.seteffectvolume, player, 2)))

local beats = 0
player:on("beat", function() beats = beats + 1 end)

-- In frames that have a beat, of which a busy machine may have few.
local function play_for(frames)
  while frames > 0 do
    local before = beats
    love.timer.sleep(0.005)
    player:update(0.005)
    frames = frames - math.min(beats - before, 1)
  end
end

-- Compiling makes garbage of its own, and goes on at the exits of traces that are not flushed.
jit.off()
jit.flush()
player:setcps(4)
for stream = 1, 16 do
  player:p(stream, neap.s "bd*4")
end
play_for(2)
collectgarbage "stop"
play_for(3) -- for the stack to grow again
local before = collectgarbage "count"
play_for(6)
print("garbage: " .. collectgarbage "count" - before)

player:close()
player:update()
print("playing when closed: " .. tostring(player.source:isPlaying()))
love.event.quit()
