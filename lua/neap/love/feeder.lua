-- The function that keeps a queueable Source filled, on a thread of LÖVE's.
--
-- That thread has a Lua state of its own and is given this function as bytecode, so the function
-- must use no local from outside itself. It reaches the player through the functions of
-- core/output/audio/shared_pull.h.

---@class neap.FeederJob
---@field functions lightuserdata see bindings/player/pulling_thread.c
---@field shared lightuserdata a reference, which the feeder releases
---@field source table
---@field block table the SoundData that each buffer is copied from
---@field buffers integer how many the Source has
---@field orders? table a Channel of "start", "quit" and effects; without it, it fills and returns

---@class neap.TimedEffect
---@field source table
---@field cycle number on the clock, at which it is to be heard
---@field lead integer the frames of silence with which it begins

---@param job neap.FeederJob
return function(job)
  local ffi, timer = require "ffi", require "love.timer"
  require "love.audio"
  require "love.sound"
  local pull = ffi.cast([[const struct {
    bool (*read)(void *shared, void *out, size_t frames, bool is_urgent);
    void (*report)(void *shared, double queued);
    double (*frames_until)(void *shared, double cycle);
    void (*release)(void *shared);
  } *]], job.functions)

  local shared, source, block, buffers = job.shared, job.source, job.block, job.buffers
  local frames, rate, pointer = block:getSampleCount(), block:getSampleRate(), block:getPointer()
  local nap = math.max(0.001, math.min(frames / rate, 0.005))
  local must_start, dry_at, effects = not job.orders, math.huge, {}

  -- LÖVE takes back a buffer on yet another thread, which may come between the two readings.
  local function queued()
    local total, played
    repeat
      total, played = source:getDuration "samples", source:tell "samples"
    until total == source:getDuration "samples"
    return math.max(total - played, 0)
  end

  -- Half of the queue may be spent in waiting for the game's thread to finish a command.
  local function fill()
    for _ = 1, buffers do
      local free = source:getFreeBufferCount()
      local is_urgent = must_start or free >= buffers / 2
      if free == 0 or not (must_start or free < buffers)
        or not pull.read(shared, pointer, frames, is_urgent) then
        return
      end
      source:queue(block)
    end
  end

  -- A Source that has run dry or been stopped has given all its buffers back; a paused one keeps
  -- them. It can have run dry only if this thread was late. A stopped one waits for "start".
  local function feed()
    local now = timer.getTime()
    if source:isPlaying() then
      must_start, dry_at = false, now + queued() / rate / source:getPitch() / 2
      fill()
    elseif source:getFreeBufferCount() == buffers then
      must_start, dry_at = must_start or now >= dry_at, math.huge
    elseif not must_start and queued() > 0 then
      dry_at = math.huge
    end
    if must_start then
      fill()
      must_start = not source:play() -- which fails while all of LÖVE's voices are in use
      dry_at = timer.getTime() + buffers * frames / rate / 2
    end
    pull.report(shared, queued())
  end

  -- OpenAL mixes all Sources a period at a time. So two are in step to the frame if one is placed
  -- by the other's position, and no period was mixed meanwhile.
  ---@param effect neap.TimedEffect
  ---@return boolean is_started
  local function start_if_near(effect)
    local beyond, ahead = pull.frames_until(shared, effect.cycle), queued()
    if beyond + ahead > effect.lead then
      return false
    end
    effect.source:setPitch(source:getPitch())
    for _ = 1, 3 do
      local placed_by, wait = ahead, math.max(0, math.min(beyond + ahead, effect.lead))
      effect.source:seek(effect.lead - wait, "samples")
      effect.source:play()
      ahead = queued()
      if ahead == placed_by then
        break
      end
    end
    return true
  end

  local function start_effects()
    for i = source:isPlaying() and #effects or 0, 1, -1 do
      if start_if_near(effects[i]) then
        table.remove(effects, i).source:release()
      end
    end
  end

  local function run()
    repeat
      feed()
      start_effects()
      local order = job.orders and job.orders:demand(nap)
      if type(order) == "table" then
        effects[#effects + 1] = order
      elseif order == "start" then
        must_start = must_start or source:getFreeBufferCount() == buffers
      end
    until order == "quit" or not job.orders
  end

  local ok, problem = pcall(run)
  pull.release(shared)
  if not ok then
    error(problem, 0)
  end
end
