-- Sound effects. Each is rendered whole by a second player, and heard through a Source of its own,
-- so it has neither the music's level nor its queue.
local core = require "neap.core"
local players = require "neap.player"
local read_options = require "neap.player.options"

local BITS, CHANNELS, FRAME_BYTES = 16, 2, 4
-- All in seconds. An effect has ended once its cycle has, and it has been silent for QUIET.
local BLOCK, QUIET, LONGEST = 0.05, 0.25, 30
-- One that waits for a grid begins with this much silence, within which it is started.
local LEAD = 0.1

---@class neap.Effects
---@field private music neap.Player
---@field private speaker neap.AudioSource
---@field private rate number
---@field private volume number
---@field private names table<string, true> of the control values that the game has set
---@field private sources table<table, number> those that may yet sound, each with its cycle
---@field private renderer? neap.Player
local Effects = {}
Effects.__index = Effects

---@param music neap.Player
---@param speaker neap.AudioSource
---@param rate number
---@return neap.Effects
function Effects.new(music, speaker, rate)
  return setmetatable({
    music = music, speaker = speaker, rate = rate, volume = 1, names = {}, sources = {},
  }, Effects)
end

---@param name any of a control value that effects are to see too
function Effects:follow(name)
  if type(name) == "string" then
    self.names[name] = true
  end
end

-- It has the music's samples, tempo and control values, and its warnings are the music's.
---@private
---@return neap.Player
function Effects:prepare_renderer()
  local music = self.music
  if not self.renderer then
    local settings = read_options { clock = "pulled", rate = self.rate }
    settings.banks_of = music._engine
    function settings.on_message(text)
      music._engine:post(text)
    end
    self.renderer = players.open(settings)
  end
  self.renderer:setcps(music:getcps())
  for name in pairs(self.names) do
    self.renderer:set(name, music:get(name))
  end
  return self.renderer
end

-- The last step of 16 bits counts as silence.
---@param bytes string
---@return boolean
local function is_silent(bytes)
  local samples = require("ffi").cast("const int16_t *", bytes)
  for i = 0, #bytes / 2 - 1 do
    if math.abs(samples[i]) > 1 then
      return false
    end
  end
  return true
end

---@private
---@param pattern neap.Patternable
---@return string frames without the silence at their end
function Effects:render(pattern)
  local renderer, frames = self:prepare_renderer(), math.ceil(BLOCK * self.rate)
  local ok, problem = pcall(renderer.once, renderer, pattern)
  if not ok then
    error(type(problem) == "string" and problem:gsub("once: ", "effect: ", 1) or problem, 0)
  end
  local blocks, sounding, least = {}, 0, 1 / renderer:getcps() / BLOCK
  repeat
    blocks[#blocks + 1] = renderer:pull(frames, nil, "s16")
    sounding = is_silent(blocks[#blocks]) and sounding or #blocks
    local has_ended = #blocks >= least and #blocks - sounding >= QUIET / BLOCK
  until has_ended or #blocks >= LONGEST / BLOCK
  if #blocks >= LONGEST / BLOCK then
    self.music._engine:post(("effect: cut off after %d seconds; use once for more"):format(LONGEST))
    renderer:close()
    self.renderer = nil
  end
  return table.concat(blocks, "", 1, math.max(sounding, 1))
end

---@private
---@param bytes string
---@param lead integer frames of silence to put first
---@return table source
function Effects:new_source(bytes, lead)
  local ffi = require "ffi"
  local data = love.sound.newSoundData(lead + #bytes / FRAME_BYTES, self.rate, BITS, CHANNELS)
  ffi.copy(ffi.cast("char *", data:getPointer()) + lead * FRAME_BYTES, bytes, #bytes)
  local source = love.audio.newSource(data)
  data:release()
  source:setVolume(self.volume)
  return source
end

-- A paused Source is not playing either, but it is past its start.
---@private
function Effects:forget_ended()
  local pulled = self.music._engine:now()
  for source, cycle in pairs(self.sources) do
    if cycle < pulled - 1 and not source:isPlaying() and source:tell() == 0 then
      self.sources[source] = nil
    end
  end
end

-- The grid is found after the rendering, which may take some milliseconds.
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Effects:play(pattern, grid)
  local engine, timeline = self.music._engine, self.music._timeline
  if type(grid) == "table" and next(grid) == nil then -- {grid = nil}
    grid = nil
  end
  local lead = grid ~= nil and math.ceil(LEAD * self.rate) or 0
  local source, cycle = self:new_source(self:render(pattern), lead), -math.huge
  if grid ~= nil then
    cycle = engine:on_grid("effect", timeline:position(), grid):tonumber()
    self.speaker:schedule { source = source, cycle = cycle, lead = lead }
  elseif not source:play() and love.audio.getActiveSourceCount() > 0 then
    engine:post "effect: not played, since all of LÖVE's voices are in use"
  end
  self:forget_ended()
  self.sources[source] = cycle
end

---@param volume any
function Effects:set_volume(volume)
  if type(volume) ~= "number" or not (volume >= 0 and volume <= 1) then
    core.fail("seteffectvolume: expected a number from 0 to 1, got " .. tostring(volume))
  end
  self.volume = volume
  for source in pairs(self.sources) do
    source:setVolume(volume)
  end
end

function Effects:close()
  for source in pairs(self.sources) do
    source:stop()
  end
  if self.renderer then
    self.renderer:close()
  end
  self.sources, self.renderer = {}, nil
end

return Effects
