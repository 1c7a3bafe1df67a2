-- Keeps one of LÖVE's queueable sources filled from a pulled player.
local BUFFERS, BITS, CHANNELS = 16, 16, 2

---@class neap.AudioSource
---@field source table
---@field private rate number
---@field private frames integer in a buffer
---@field private block table the SoundData that each buffer is copied from
---@field private pointer lightuserdata
---@field private has_device boolean
---@field private must_start boolean
---@field private unplayed number frames of game time that are yet to be pulled, without a device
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
    must_start = true,
    unplayed = 0,
  }, AudioSource)
end

-- Without a sound card LÖVE takes no buffers, and a game that waits on its music must still run.
---@param player neap.Player
---@param dt number
function AudioSource:discard(player, dt)
  self.unplayed = self.unplayed + math.min(dt * self.rate, BUFFERS * self.frames)
  while self.unplayed >= self.frames do
    player:pull(self.frames, self.pointer, "s16")
    self.unplayed = self.unplayed - self.frames
  end
end

---@param player neap.Player
---@param dt number
---@return number seconds of the music that have passed in `dt`
function AudioSource:feed(player, dt)
  if not self.has_device then
    self:discard(player, dt)
    return dt
  end
  local source = self.source
  local free = source:getFreeBufferCount()
  -- A source that has run dry has given all its buffers back, while a paused one keeps them.
  self.must_start = self.must_start or free == BUFFERS
  if not (self.must_start or source:isPlaying()) then
    return 0
  end
  for _ = 1, free do
    player:pull(self.frames, self.pointer, "s16")
    source:queue(self.block)
  end
  if self.must_start then
    self.must_start = not source:play() -- which fails while all of LÖVE's voices are in use
    return 0
  end
  return dt * source:getPitch()
end

---@return number seconds that have been pulled, and not yet played
function AudioSource:queued()
  -- In this order, a buffer that ends between the two calls cannot put the music ahead of time.
  local frames = self.source:getDuration "samples"
  return math.max(frames - self.source:tell "samples", 0) / self.rate
end

return AudioSource
