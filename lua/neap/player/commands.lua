-- The commands that act on streams which are playing, and on the count of cycles.
local core = require "neap.core"
local streams = require "neap.player.stream_state"
local text = require "neap.util.text"

local MAX_NUDGE = 3600

local commands = {}

---@param caller string
---@param ... any
---@return string[]
local function check_names(caller, ...)
  local names = { ... }
  for index = 1, math.max(1, select("#", ...)) do
    names[index] = streams.check_name(caller, names[index])
  end
  return names
end

---@param player neap.Player
---@param kind "mute"|"unmute"|"solo"|"unsolo"
---@param ... any
local function order_each(player, kind, ...)
  for _, name in ipairs(check_names(kind, ...)) do
    streams.order(player, kind, name)
  end
end

---@param player neap.Player
---@param cycle userdata
local function recount(player, cycle)
  local timeline = player._timeline
  timeline:skip_to(player._engine:recount(timeline:position(), -cycle))
end

---Keeps streams from being heard, also when they are given new patterns.
---@param ... string|number
---@api Playing: mute Player:mute
---@example mute(1)
function commands.mute(self, ...)
  order_each(self, "mute", ...)
end

---Lets muted streams be heard again.
---@param ... string|number
---@api Playing: unmute Player:unmute
---@example unmute(1)
function commands.unmute(self, ...)
  order_each(self, "unmute", ...)
end

---Lets only these streams be heard, and any others that are soloed.
---@param ... string|number
---@api Playing: solo Player:solo
---@example solo(1)
function commands.solo(self, ...)
  order_each(self, "solo", ...)
end

---Takes back the solo of streams.
---@param ... string|number
---@api Playing: unsolo Player:unsolo
---@example unsolo(1)
function commands.unsolo(self, ...)
  order_each(self, "unsolo", ...)
end

---Mutes every stream that is playing.
---@api Playing: muteAll Player:muteAll
---@example muteAll()
function commands.muteAll(self)
  streams.order(self, "mute")
end

---Unmutes every stream.
---@api Playing: unmuteAll Player:unmuteAll
---@example unmuteAll()
function commands.unmuteAll(self)
  streams.order(self, "unmute")
end

---Takes back every solo.
---@api Playing: unsoloAll Player:unsoloAll
---@example unsoloAll()
function commands.unsoloAll(self)
  streams.order(self, "unsolo")
end

---Silences every stream, and stops the sounds, echoes and notes that are still ringing.
---@api Playing: panic Player:panic
---@example panic()
function commands.panic(self)
  streams.order(self, "panic")
end

---Silences every stream but those named. Given a function, it silences all, and calls that.
---@param ... string|number|function
---@api Playing: only Player:only
---@example only(function() d1(s'bd*4') end)
function commands.only(self, ...)
  local action = ...
  if type(action) == "function" then
    return streams.together(self, function()
      streams.order(self, "silence")
      self._timeline:without_sleep("only", action)
    end)
  end
  local is_kept = {}
  for _, name in ipairs(check_names("only", ...)) do
    is_kept[name] = true
  end
  for _, name in ipairs(streams.playing(self)) do
    if not is_kept[name] then
      streams.order(self, "silence", name)
    end
  end
end

---Plays every stream through a transform, in place of the last one. `all()` takes it away.
---@param transform? function|neap.Pattern
---@api Playing: all Player:all
---@example all(fast(2))
---@example all()
function commands.all(self, transform)
  local is_pattern = core.ispattern(transform)
  if transform ~= nil and type(transform) ~= "function" and not is_pattern then
    core.fail("all: argument 'transform': expected a function or controls, got " .. type(transform))
  end
  streams.together(self, function()
    self._effect = is_pattern and function(pattern)
      return pattern .. transform
    end or transform
    -- With nothing playing, a faulty one would otherwise show only at the next pattern.
    local trial = streams.with_effect(self, core.functions.silence)
    if not core.ispattern(trial) then
      core.fail("all: argument 'transform': expected it to give a pattern, got " .. type(trial))
    end
    for _, name in ipairs(streams.playing(self)) do
      local given = self._given[name]
      if given then
        streams.play(self, "all", given.pattern, name, given.orbit)
        self._given[name] = given
      end
    end
  end)
end

---Plays every event later by some seconds, or earlier if they are negative.
---@param seconds number
---@api Playing: nudgeAll Player:nudgeAll
---@example nudgeAll(0.02)
function commands.nudgeAll(self, seconds)
  if type(seconds) ~= "number" or seconds ~= seconds or math.abs(seconds) > MAX_NUDGE then
    local problem = "nudgeAll: argument 'seconds': expected a number within %d of 0, got %s"
    core.fail(problem:format(MAX_NUDGE, text.of(seconds)))
  end
  self._engine:order("nudge", self._timeline:position(), nil, seconds)
end

---Has every stream jump to that cycle of its pattern.
---@param cycle neap.Time
---@api Playing: setCycle Player:setCycle
---@example setCycle(16)
function commands.setCycle(self, cycle)
  recount(self, core.to_cycle(cycle, "setCycle", "cycle"))
end

---Has every stream start again from its cycle 0.
---@api Playing: resetCycles Player:resetCycles
---@example resetCycles()
function commands.resetCycles(self)
  recount(self, core.to_cycle(0))
end

---Returns the cycle that the script has reached; at the REPL, the one that is being heard.
---@return number
---@api Playing: getnow Player:getnow
---@example print(getnow())
function commands.getnow(self)
  return (self._timeline:present() - streams.shift(self)):tonumber()
end

---Returns the tempo in cycles a second.
---@return number
---@api Playing: getcps Player:getcps
---@example print(getcps())
function commands.getcps(self)
  return self._engine:cps(self._timeline:present())
end

---Prints the streams that are playing, muted or soloed.
---@api Playing: list Player:list
---@example d1(s'bd sn') mute(1) list()
function commands.list(self)
  local statuses, has_solo, lines = streams.statuses(self), false, {}
  for _, status in ipairs(statuses) do
    has_solo = has_solo or status.is_soloed
  end
  for _, status in ipairs(statuses) do
    local words = { status.is_playing and "playing" or "stopped" }
    words[#words + 1] = status.is_muted and "muted" or nil
    words[#words + 1] = status.is_soloed and "soloed" or has_solo and "not soloed" or nil
    if status.is_playing or status.is_muted or status.is_soloed then
      local name = text.printable(status.name)
      lines[#lines + 1] = ("%-8s %s"):format(name, table.concat(words, ", "))
    end
  end
  print(#lines > 0 and table.concat(lines, "\n") or "nothing is playing")
end

return commands
