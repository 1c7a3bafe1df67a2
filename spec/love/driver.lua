-- Stands in for the example's main.lua: plays the game, upsets it, and prints what happened.
-- The tune becomes a click that has the left side to itself, so that its onsets can be measured.
local neap_love = require "neap.love"
local neap = require "neap"

local LATENCY, LONG_FRAME, PAUSE = 0.5, 0.7, 0.3
-- A busy machine may break the sound at any time, so the game goes on until a stretch is whole.
local UNBROKEN_NOTES = 12

local player, is_over, ending_cycle
local notes, unbroken, starts = 0, 0, 0

local function report(...)
  print(table.concat({ ... }, " "))
end

local function recorded_bytes()
  local file = assert(io.open(os.getenv "RECORDING", "rb"))
  local size = file:seek "end"
  file:close()
  return size
end

local function on_the_right(pattern)
  return pattern:pan(1):room(0)
end

local function count_starts(source)
  local methods = getmetatable(source).__index
  local play = methods.play
  function methods.play(self)
    starts, unbroken = starts + 1, 0
    return play(self)
  end
end

local open = neap_love.player
function neap_love.player()
  player = open { latency = LATENCY, samples = "sounds" }
  local p, once = player.p, player.once
  function player.p(_, name, pattern, grid)
    local is_tune = name == "tune"
    pattern = is_tune and pattern:s "click":lpf(20000):pan(0):room(0) or on_the_right(pattern)
    p(player, name, pattern, grid)
  end
  function player.once(_, pattern, grid)
    once(player, on_the_right(pattern), grid)
  end
  count_starts(player.source)
  return player
end

require "game"
player:setcps(1)

-- However late the frame is, the key is pressed on time.
local function catch(event)
  function player.now()
    return event.cycle
  end
  love.keypressed(({ "d", "f", "j", "k" })[require("music").LANE_OF_NOTE[event.value.note]])
  player.now = nil
end

player:on("event", function(event)
  if event.stream == "tune" then
    notes, unbroken = notes + 1, unbroken + 1
    report("note", event.cycle, recorded_bytes())
    catch(event)
  elseif event.stream == "bass" or event.value.s == "cr" then
    report(event.stream == "bass" and "bass" or "cr", event.cycle)
  end
end)

local function pause()
  repeat
    player:update(0)
    love.audio.pause()
  until player.source:getFreeBufferCount() == 0
  player:update(0)
  local before, starts_before = player:now(), starts
  for _ = 1, 10 do
    love.timer.sleep(PAUSE / 10)
    player:update(PAUSE / 10)
  end
  report("paused", player:now() - before, starts - starts_before)
  player.source:play()
end

local upsets = {
  function()
    love.timer.sleep(LONG_FRAME)
  end,
  pause,
}

local update = love.update
function love.update(dt)
  update(dt)
  if notes > 0 and upsets[1] then
    table.remove(upsets, 1)()
  elseif unbroken >= UNBROKEN_NOTES and not ending_cycle then
    ending_cycle = player:now() + 2 * LATENCY
    player:all(function()
      return neap.silence
    end)
  elseif ending_cycle and player:now() > ending_cycle and not is_over then
    is_over = true
    report("starts", starts)
    love.event.quit()
  end
end

-- Drawing without a graphics card is slow, so only some frames are drawn.
local draw, frames = love.draw, 0
function love.draw()
  frames = frames + 1
  if frames % 30 == 1 then
    draw()
  end
  love.timer.sleep(0.01)
end
