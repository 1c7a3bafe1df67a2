-- Plays recipe1.lua, recipe2.lua and so on in turn, each as a game of its own, with a silence
-- between them. Prints how long the recording was as each began and ended.
require "neap"
local adapter = require "neap.love"

local FAST_CPS, CYCLES, GAP_SECONDS = 4, 3, 0.2
local INPUTS = { keypressed = { "space" }, mousepressed = { 1, 1 }, mousemoved = { 400, 300 } }

local function recorded_bytes()
  local file = assert(io.open(os.getenv "RECORDING", "rb"))
  local size = file:seek "end"
  file:close()
  return size
end

local open, music = adapter.player, nil
function adapter.player(options)
  music = open(options)
  music:setcps(FAST_CPS)
  return music
end

local function play_until(cycle)
  while music:now() < cycle do
    love.timer.sleep(1 / 60)
    love.update(1 / 60)
  end
end

local function play(name)
  local start = recorded_bytes()
  love.filesystem.load(name)()
  play_until(0.5)
  for callback, arguments in pairs(INPUTS) do
    if love[callback] then
      love[callback](unpack(arguments)) -- luacheck: ignore
      love[callback] = nil
    end
  end
  play_until(CYCLES)
  if love.draw then
    love.draw()
  end
  music:close()
  love.audio.stop()
  print(("played %d %d"):format(start, recorded_bytes()))
  love.update, love.draw = nil, nil
  love.timer.sleep(GAP_SECONDS)
end

local number = 1
while love.filesystem.getInfo(("recipe%d.lua"):format(number)) do
  play(("recipe%d.lua"):format(number))
  number = number + 1
end
love.event.quit()
