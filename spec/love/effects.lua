-- The main.lua of a game with three effects at the right. At the left is a click on each beat, from
-- a pattern that calls Lua and reads a value that is set on every frame, and one from `at`.
local neap = require "neap"
local music = require("neap.love").player { latency = 0.5, samples = "sounds", beats = 3 }
local effect = neap.s "click":pan(neap.cF(0, "side"))

local function play_until(cycle)
  while music:now() < cycle do
    music:update(0.005)
    music:set("left", 0)
    love.timer.sleep(0.005)
  end
end

local function play_at_once()
  local file = assert(io.open(os.getenv "RECORDING", "rb"))
  print("asked " .. file:seek "end")
  file:close()
  music:effect(effect)
  play_until(music:now() + 0.25)
end

music:setcps(1)
music:set("side", 1)
music:d1(neap.s "click*3":pan(neap.cF(0, "left")):filterValues(function() return true end))
music:at(5 / 6, function() music:once(neap.s "click":pan(0)) end)
play_until(0.05)
music:effect(effect, "beat")
music:fadeAll(0, nil, 1.1)
play_until(1.2)
music.source:setVolume(0)
play_at_once()
music:seteffectvolume(0.5)
play_at_once()
love.event.quit()
