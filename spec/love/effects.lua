-- The main.lua of a game with a click on each beat at the left, and three effects at the right.
local neap = require "neap"
local music = require("neap.love").player { latency = 0.5, samples = "sounds", beats = 3 }
local effect = neap.s "click":pan(neap.cF(0, "side"))

local function play_until(cycle)
  while music:now() < cycle do
    music:update(0.005)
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
music:d1(neap.s "click*3":pan(0))
play_until(0.05)
music:effect(effect, "beat")
music:fadeAll(0, nil, 1.1)
play_until(1.2)
music.source:setVolume(0)
play_at_once()
music:seteffectvolume(0.5)
play_at_once()
love.event.quit()
