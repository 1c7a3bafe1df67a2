-- Lanterns: press D, F, J or K as a lantern meets its ring. S saves, L loads, R reads song.lua
-- again, Space pauses, and Escape quits.
local suffix = love.system.getOS() == "Windows" and "dll" or "so"
package.cpath = love.filesystem.getSourceBaseDirectory() .. "/?." .. suffix .. ";" .. package.cpath

local music = require "music"
local saved_game = require "saved_game"
local scene = require "scene"

local player = music.player
local LANE_OF_KEY = { d = 1, f = 2, j = 3, k = 4, left = 1, down = 2, up = 3, right = 4 }
local LANE_OF_NOTE = { [9] = 1, [12] = 2, [16] = 3, [19] = 4 }
local REACH = 0.065 -- how early or late a catch may be, in cycles
local CATCHES_A_LEVEL, COST_OF_A_MISS = 12, 2
local MAX_HEAT = CATCHES_A_LEVEL * #music.SECTIONS - 1

local game = { lanterns = {}, score = 0, streak = 0, heat = 0, level = 1, glow = 0, section = "" }
local last_seen = -1

---@param change integer
local function warm(change)
  game.heat = math.max(0, math.min(game.heat + change, MAX_HEAT))
  game.glow = game.heat / MAX_HEAT
  music.set_glow(game.glow)
  local level = 1 + math.floor(game.heat / CATCHES_A_LEVEL)
  if level > game.level then
    music.cheer()
  end
  if level ~= game.level then
    game.level = level
    music.set_level(level)
  end
end

local function miss()
  game.streak = 0
  warm(-COST_OF_A_MISS)
end

---@param lane integer
local function catch(lane)
  scene.press(lane)
  for i, lantern in ipairs(game.lanterns) do
    if lantern.lane == lane and math.abs(lantern.cycle - player:now()) <= REACH then
      table.remove(game.lanterns, i)
      game.score, game.streak = game.score + 10 * game.level, game.streak + 1
      scene.burst(lane)
      return warm(1)
    end
  end
  music.thud()
  miss()
end

-- Each note that the tune is about to play becomes a lantern.
local function look_ahead()
  for _, event in ipairs(player:upcoming(scene.CYCLES_IN_VIEW + 0.5, "tune")) do
    if event.cycle > last_seen then
      last_seen = event.cycle
      local note = math.floor(event.value.note or 0)
      local lane = LANE_OF_NOTE[note] or 1 + note % 4
      table.insert(game.lanterns, { cycle = event.cycle, lane = lane })
    end
  end
end

-- The lanterns come again from the music as it now is, after a beat in which to find them.
local function clear_lanterns()
  game.lanterns, last_seen = {}, player:now() + 0.25
end

-- Each returns what to tell the player, or raises it as an error.
local ACTIONS = {}

local SAVED_FIELDS = { "score", "streak", "heat", "level", "glow", "section" }

function ACTIONS.s()
  local state = { music = music.save() }
  for _, field in ipairs(SAVED_FIELDS) do
    state[field] = game[field]
  end
  saved_game.write(state)
  return "Saved"
end

function ACTIONS.l()
  local state = saved_game.read()
  music.restore(state.music)
  for _, field in ipairs(SAVED_FIELDS) do
    game[field] = state[field]
  end
  clear_lanterns()
  return "Loaded"
end

function ACTIONS.r()
  local is_loaded, problem = music.load_song()
  if is_loaded then
    clear_lanterns()
  end
  return problem or "The song has been read again"
end

function love.load()
  player:on("beat", look_ahead)
  player:on("event", scene.hear)
  player:on("section", function(name)
    game.section = name
  end)
end

---@param dt number
function love.update(dt)
  player:update(dt)
  while game.lanterns[1] and game.lanterns[1].cycle < player:now() - REACH do
    table.remove(game.lanterns, 1)
    miss()
  end
  scene.update(dt)
end

function love.draw()
  scene.draw(game, player:now())
end

---@param key string
function love.keypressed(key)
  if key == "escape" then
    love.event.quit()
  elseif key == "space" then
    game.is_paused = not game.is_paused
    if game.is_paused then
      player.source:pause()
    else
      player.source:play()
    end
  elseif ACTIONS[key] then
    scene.tell(select(2, pcall(ACTIONS[key])))
  elseif LANE_OF_KEY[key] and not game.is_paused then
    catch(LANE_OF_KEY[key])
  end
end
