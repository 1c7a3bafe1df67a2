-- Stands in for the example's main.lua: plays the game, upsets it, and prints what happened.
--
-- The left side has only clicks, so that their onsets can be measured: one for each note of the
-- tune, and one a sixteenth of a cycle into each section. The right has only the stem.
local neap = require "neap"
local neap_love = require "neap.love"

local LATENCY, LONG_FRAME, PAUSE = 0.6, 2, 0.2
local KEY_OF_NOTE = { [9] = "d", [12] = "f", [16] = "j", [19] = "k" }
local MARK = neap.s "<[~ click ~!14] ~!63>":pan(0)

local player, has_cheered, section

local function report(...)
  print(table.concat({ ... }, " "))
end

local function recorded_bytes()
  local file = assert(io.open(os.getenv "RECORDING", "rb"))
  local size = file:seek "end"
  file:close()
  return size
end

local open = neap_love.player
function neap_love.player(options)
  options.latency = LATENCY
  player = open(options)
  local p, define, rule, effect, setcps = player.p, player.section, player.rule, player.effect,
    player.setcps
  function player.setcps()
    setcps(player, 1)
  end
  function player.p(_, name, pattern)
    p(player, name, pattern:rotL(1):s "click":lpf(20000):pan(0):room(0):gain(1))
  end
  function player.section(_, name, streams)
    for stream, pattern in pairs(streams) do
      streams[stream] = stream == "night" and pattern:pan(1) or pattern:gain(0)
    end
    streams.mark = MARK
    define(player, name, streams)
  end
  function player.rule(_, from, to, given)
    given.fill, given.fade = given.fill:gain(0):s "cp", nil
    rule(player, from, to, given)
  end
  function player.effect(_, pattern, grid)
    has_cheered = has_cheered or grid == "beat"
    effect(player, pattern:gain(0), grid)
  end
  return player
end

require "game"
require("scene").tell = function(text)
  report("told", text)
end

-- However late the frame is, the key is pressed on time.
local function catch(event)
  function player.now()
    return event.cycle
  end
  love.keypressed(KEY_OF_NOTE[event.value.note])
  player.now = nil
end

local listener = player:on("event", function(event)
  if event.stream == "tune" then
    report("click", event.cycle, recorded_bytes())
    if not has_cheered then
      catch(event)
    end
  elseif event.value.s == "cp" then
    report("fill", event.cycle)
  end
end)

player:on("section", function(name, cycle)
  section = name
  report(name, cycle)
end)

local function wait_until(is_over)
  repeat
    coroutine.yield()
  until is_over()
end

local function wait_for(cycle)
  wait_until(function() return player:now() >= cycle end)
end

local function pause()
  love.audio.pause()
  love.timer.sleep(0.05)
  player:update(0)
  local before = player:now()
  for _ = 1, 10 do
    love.timer.sleep(PAUSE / 10)
    player:update(PAUSE / 10)
  end
  report("paused", player:now() - before, player.source:isPlaying() and 1 or 0)
  player.source:play()
end

-- Enough catches bring a fill, which begins within the long frame, and then the next section.
local function play_through_long_frame()
  wait_until(function() return has_cheered end)
  report("frame", player:now())
  love.timer.sleep(LONG_FRAME)
  wait_until(function() return section == "fair" end)
  wait_for(player:now() + 0.2)
  player:off(listener)
  pause()
end

local function save_and_load()
  love.keypressed "l"
  love.keypressed "s"
  local saved = player:now()
  player:set("glow", -1)
  player:seek(100)
  coroutine.yield()
  love.keypressed "l"
  report("restored", player:now() - saved, player:get "glow")
  love.keypressed "r"
end

local play = coroutine.wrap(function()
  wait_for(0.3)
  if love.filesystem.getSource():find "%.love$" then
    play_through_long_frame()
  end
  save_and_load()
  love.event.quit()
  wait_until(function() end)
end)

local update = love.update
function love.update(dt)
  update(dt)
  play()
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
