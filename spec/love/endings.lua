-- The main.lua of a game that leaves its players open: one is collected, one is stopped as on
-- LÖVE's screen of errors, and they are playing when the game restarts and when it quits.
local neap = require "neap"

local function open()
  local music = require("neap.love").player { latency = 1 }
  music:d1(neap.s "hh*16")
  music:effect(neap.s "cp", "cycle")
  music:update(0)
  return music
end

open()
collectgarbage()
local music = open()
love.draw = function() music:update() end

if love.filesystem.getInfo "restarted" then
  print "restarted"
  return love.event.quit()
end
love.audio.stop()
love.timer.sleep(0.05)
print("stopped " .. tostring(music.source:isPlaying()))
repeat
  music:update(0)
  love.timer.sleep(0.005)
until music.source:isPlaying()
print "started"
love.filesystem.write("restarted", "")
love.event.quit "restart"
