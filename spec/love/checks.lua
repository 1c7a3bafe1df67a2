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

local function play_until(cycle)
  while player:now() < cycle do
    love.timer.sleep(0.005)
    player:update(0.005)
  end
end

jit.off() -- compiling makes garbage of its own
player:setcps(4)
for stream = 1, 16 do
  player:p(stream, neap.s "bd*4")
end
player:on("beat", function() end)
play_until(1)
collectgarbage "stop"
play_until(1.5)
local before = collectgarbage "count"
play_until(3)
print("garbage: " .. collectgarbage "count" - before)

player:close()
player:update()
print("playing when closed: " .. tostring(player.source:isPlaying()))
love.event.quit()
