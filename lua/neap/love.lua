-- require "neap.love": players that sound through LÖVE, and read samples from the game's files.
local neap = require "neap"
local core = require "neap.core"
local players = require "neap.player"
local add_game_folder = require "neap.love.samples"
local AudioSource = require "neap.love.audio_source"
local Effects = require "neap.love.effects"

local RATE = 48000
local LATENCY, MIN_LATENCY, MAX_LATENCY = 0.08, 0.02, 2

---@class neap.LoveOptions: neap.PlayerOptions
---@field latency? number how many seconds of sound are kept queued

---@class neap.LovePlayer: neap.Player
---@field source table LÖVE's Source
---@field effect fun(self: neap.LovePlayer, pattern: neap.Patternable, grid?: neap.Grid)
---@field seteffectvolume fun(self: neap.LovePlayer, volume: number)

---@param self neap.Player
---@param folder string
local function add_samples(self, folder)
  add_game_folder(self._engine, folder)
end

---@param caller string
---@param seconds any
---@param least number
---@param most number
local function check_seconds(caller, seconds, least, most)
  if type(seconds) ~= "number" or not (seconds >= least and seconds <= most) then
    core.fail(("%s: expected %g to %g seconds, got %s"):format(caller, least, most, seconds))
  end
end

-- Gives this one player the methods that need its speaker and its effects.
---@param player neap.Player
---@param speaker neap.AudioSource
---@param effects neap.Effects
local function connect(player, speaker, effects)
  local update, setoffset, close = player.update, player.setoffset, player.close
  local is_closed = false
  local methods = { addsamples = add_samples }

  function methods.update(_, dt)
    if is_closed then
      return
    end
    dt = dt or love.timer and love.timer.getDelta() or 0
    check_seconds("update", dt, 0, math.huge)
    local played = speaker:update(player, dt)
    if not is_closed then -- as a function given to `at` may have done
      update(player, played)
    end
  end

  function methods.setoffset(_, seconds)
    check_seconds("setoffset", seconds, 0, MAX_LATENCY)
    setoffset(player, seconds)
  end

  for command, set in pairs(players.methods) do
    if command:find "^set%u?$" then -- `set`, `setF` and their kin
      methods[command] = function(_, name, ...)
        set(player, name, ...)
        effects:follow(name)
      end
    end
  end

  function methods.effect(_, pattern, grid)
    effects:play(pattern, grid)
  end

  function methods.seteffectvolume(_, volume)
    effects:set_volume(volume)
  end

  function methods.close()
    is_closed = true
    speaker:close()
    effects:close()
    close(player)
  end

  for name, method in pairs(methods) do
    player[name] = function(self, ...)
      players.check_colon(name, self)
      return method(self, ...)
    end
  end
  player.source, player._read_file = speaker.source, love.filesystem.read
end

---Makes a player that is heard through LÖVE. Call its `update` on every frame.
---@param options? neap.LoveOptions
---@return neap.LovePlayer
local function open(options)
  if not (love and love.audio and love.sound) then
    core.fail "neap.love: this needs LÖVE 11, with its audio and sound modules loaded"
  elseif options ~= nil and type(options) ~= "table" then
    core.fail("player: expected a table of options, got a " .. type(options))
  end
  local settings = { clock = "pulled", rate = RATE }
  for name, value in pairs(options or {}) do
    settings[name] = value
  end
  if settings.clock ~= "pulled" then
    core.fail "player: LÖVE's sound is this player's clock; for another, use neap.player"
  end
  local latency, folders = settings.latency or LATENCY, settings.samples
  check_seconds("player: option 'latency'", latency, MIN_LATENCY, MAX_LATENCY)
  settings.latency, settings.samples = nil, nil

  local player = neap.player(settings)
  local speaker = AudioSource.new(settings.rate, latency)
  connect(player, speaker, Effects.new(player, speaker, settings.rate))
  for _, folder in ipairs(type(folders) == "table" and folders or { folders }) do
    add_samples(player, folder)
  end
  return player
end

return { player = open }
