-- One of LÖVE's queueable Sources, and the thread that keeps it filled from a pulled player.
local feeder = require "neap.love.feeder"

local BUFFERS, BITS, CHANNELS = 16, 16, 2

---@class neap.AudioSource
---@field source table
---@field private rate number
---@field private frames integer in a buffer
---@field private block table the SoundData that each buffer is copied from
---@field private pointer lightuserdata
---@field private has_device boolean
---@field private unplayed number frames of game time that are yet to be pulled, without a device
---@field private orders table the Channel to the thread
---@field private end_thread? function
---@field private finalizer? userdata calls that, if it is collected first
local AudioSource = {}
AudioSource.__index = AudioSource

---@param rate number
---@param latency number
---@return neap.AudioSource
function AudioSource.new(rate, latency)
  local frames = math.ceil(rate * latency / BUFFERS)
  local block = love.sound.newSoundData(frames, rate, BITS, CHANNELS)
  local source = love.audio.newQueueableSource(rate, BITS, CHANNELS, BUFFERS)
  return setmetatable({
    source = source,
    rate = rate,
    frames = frames,
    block = block,
    pointer = block:getPointer(),
    has_device = source:getFreeBufferCount() > 0,
    unplayed = 0,
    orders = require("love.thread").newChannel(), -- even if the game's conf.lua leaves it out
  }, AudioSource)
end

-- Without a sound card LÖVE takes no buffers, and a game that waits on its music must still run.
---@private
---@param player neap.Player
---@param dt number
function AudioSource:discard(player, dt)
  self.unplayed = self.unplayed + math.min(dt * self.rate, BUFFERS * self.frames)
  while self.unplayed >= self.frames do
    player:pull(self.frames, self.pointer, "s16")
    self.unplayed = self.unplayed - self.frames
  end
end

---@private
---@param engine userdata
---@param orders? table
---@return neap.FeederJob
function AudioSource:job(engine, orders)
  local job = { source = self.source, block = self.block, buffers = BUFFERS, orders = orders }
  job.functions, job.shared = engine:share_pull(BUFFERS * self.frames / self.rate)
  return job
end

-- The first fill is made here, so that the Source is playing when the first update returns.
--
-- LÖVE closes the game's Lua state when it quits or restarts. Finalizers run newest first, so the
-- thread has ended before anything that it uses is freed.
---@private
---@param player neap.Player
function AudioSource:start(player)
  local first_fill = self:job(player._engine)
  player._timeline:share_clock()
  feeder(first_fill)
  if player._timeline.is_closed then -- by a function given to `at`
    return
  end
  local code = love.filesystem.newFileData(string.dump(feeder), "neap.love.feeder")
  local thread, orders = require("love.thread").newThread(code), self.orders
  thread:start(self:job(player._engine, orders))
  function self.end_thread()
    orders:push "quit"
    thread:wait()
  end
  self.finalizer = newproxy(true)
  getmetatable(self.finalizer).__gc = self.end_thread
end

---@param player neap.Player
---@param dt number
---@return number seconds of the music that have passed in `dt`
function AudioSource:update(player, dt)
  local source = self.source
  if not self.has_device then
    self:discard(player, dt)
    return dt
  elseif not self.end_thread then
    self:start(player)
  elseif source:isPlaying() then
    return dt * source:getPitch()
  elseif source:getFreeBufferCount() == BUFFERS and self.orders:getCount() == 0 then
    self.orders:push "start"
  end
  return 0
end

---@param effect neap.TimedEffect
function AudioSource:schedule(effect)
  if self.has_device then
    self.orders:push(effect)
  end
end

function AudioSource:close()
  if self.finalizer then
    getmetatable(self.finalizer).__gc, self.finalizer = nil, nil
    self.end_thread()
  end
  self.orders:clear()
  self.source:stop()
end

return AudioSource
