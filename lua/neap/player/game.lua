-- The methods by which a game drives a player, and follows it.
local check_stream = require("neap.player.commands").check_stream
local core = require "neap.core"
local text_of = require("neap.util.text").of

local KINDS = { event = true, beat = true, cycle = true, section = true }

---@class neap.HeardEvent: neap.Event
---@field value table<string, any> its controls
---@field stream string
---@field cycle number of its onset
---@field seconds number likewise, since the player started, and without pauses
---@field duration number in seconds
---@field cps number

---@class neap.RawSound
---@field data string interleaved frames
---@field rate number
---@field channels integer 1 or 2
---@field bits integer 8 for unsigned bytes, 16 for signed integers, 32 for floats

local methods = {}

---Plays a pulled player on by some stereo frames. Returns them as a string, or writes them at
---`pointer`, which must have room.
---@param frames integer
---@param pointer? lightuserdata
---@param format? "f32"|"s16" needed with a pointer
---@return string?
---@api Playing: Player:pull
---@example local player = neap.player { clock = 'pulled', rate = 48000 }
---@example player:d1(s'bd sn')
---@example print(#player:pull(512))
function methods.pull(self, frames, pointer, format)
  self._timeline:advance_to("pull", self._engine:pull_goal(frames, pointer, format))
  return self._engine:pull(frames, pointer, format)
end

---Adds a sound to the end of a bank, from the bytes of a sound file or from raw frames.
---@param bank string
---@param sound string|neap.RawSound
---@param filename? string for error messages
---@api Playing: Player:addsample
---@example local player = neap.player { clock = 'pulled' }
---@example player:addsample('tick', { data = '\255\0', rate = 8000, channels = 1, bits = 8 })
function methods.addsample(self, bank, sound, filename)
  if type(bank) ~= "string" or bank == "" or bank:find("\0", 1, true) then
    core.fail "addsample: argument 'bank': expected a name"
  end
  local raw = type(sound) == "table" and sound
  local bytes = raw and raw.data or sound
  if type(bytes) ~= "string" then
    core.fail("addsample: argument 'sound': expected the bytes of a sound file, "
      .. "or a table of data, rate, channels and bits")
  end
  local problem
  if raw then
    problem = self._engine:add_sample(bank, bytes, tonumber(raw.rate) or 0,
      tonumber(raw.channels) or 0, tonumber(raw.bits) or 0)
  else
    problem = self._engine:add_sample(bank, bytes)
  end
  if problem then
    local what = filename and ("'%s'"):format(tostring(filename)) or "the sound"
    core.fail(("addsample: cannot add %s to '%s': %s"):format(what, bank, problem))
  end
end

---@param caller string
---@param grid any
local function refuse_grid(caller, grid)
  if grid == "beat" or grid == "cycle" or type(grid) == "table" and grid.grid ~= nil then
    core.fail(caller .. ": this acts at once, and takes no grid; `hush` and `mute` do")
  end
end

---Stops the clock until `resume`.
---@api Playing: Player:pause
---@example local player = neap.player { clock = 'pulled' }
---@example player:pause()
function methods.pause(self, ...)
  refuse_grid("pause", ...)
  self._engine:set_paused(true)
  self._timeline.is_paused = true
end

---Goes on from where `pause` stopped.
---@api Playing: Player:resume
---@example local player = neap.player { clock = 'pulled' }
---@example player:resume()
function methods.resume(self, ...)
  refuse_grid("resume", ...)
  self._engine:set_paused(false)
  self._timeline.is_paused = false
end

---Says how much later a sound is heard than it is pulled or sent. `now` and `on` allow for it.
---@param seconds number
---@api Playing: Player:setoffset
---@example local player = neap.player { clock = 'pulled' }
---@example player:setoffset(0.05)
function methods.setoffset(self, seconds)
  self._engine:set_offset(seconds)
end

---Has `update` call a function when something is heard: with the event, with the beat (from 0) and
---its cycle, with the cycle, or with a section's name and the cycle at which it starts.
---@param kind "event"|"beat"|"cycle"|"section"
---@param fn function
---@param stream? string|number whose events alone are wanted
---@return neap.Handle
---@api Playing: Player:on
---@example local player = neap.player { clock = 'stepped', out = 'none' }
---@example player:on('beat', print)
---@example player:advance(1)
function methods.on(self, kind, fn, stream)
  if not KINDS[kind] then
    core.fail("on: argument 'kind': expected 'event', 'beat', 'cycle' or 'section', got "
      .. text_of(kind))
  elseif type(fn) ~= "function" then
    core.fail("on: argument 'fn': expected a function, got " .. type(fn))
  elseif stream ~= nil and kind ~= "event" then
    core.fail(("on: argument 'stream': a %s belongs to no stream"):format(kind))
  end
  return self._timeline.listeners:add(kind, fn, stream ~= nil and check_stream("on", stream))
end

---Takes off a function that was given to `on`.
---@param handle neap.Handle what `on` returned
---@api Playing: Player:off
---@example local player = neap.player { clock = 'stepped', out = 'none' }
---@example player:off(player:on('beat', print))
function methods.off(self, handle)
  if type(handle) ~= "table" then
    core.fail("off: argument 'handle': expected what on returned, got " .. type(handle))
  end
  self._timeline.listeners:remove(handle)
end

---@param player neap.Player
---@param name string
---@return boolean
local function has_stream(player, name)
  for _, stream in ipairs(require("neap.player.commands").streams(player)) do
    if stream.name == name then
      return true
    end
  end
  return false
end

---Returns the events that start within some cycles of `now`, in time order.
---@param cycles neap.Time
---@param stream? string|number all of them unless given
---@return neap.HeardEvent[]
---@api Playing: Player:upcoming
---@example local player = neap.player { clock = 'pulled' }
---@example player:d1(s'bd sn')
---@example print(#player:upcoming(2))
function methods.upcoming(self, cycles, stream)
  local name = stream ~= nil and check_stream("upcoming", stream) or nil
  local number = name and name:match "^d(%d+)$"
  if number and not has_stream(self, name) then
    core.warn(("upcoming: no stream is called '%s' so far; did you mean %s?"):format(name, number))
  end
  return self._engine:upcoming(core.to_cycle(cycles, "upcoming", "cycles"), name)
end

return methods
