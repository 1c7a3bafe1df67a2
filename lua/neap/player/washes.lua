-- The transitions that pass through changed forms of the old and the new pattern.
local core = require "neap.core"
local streams = require "neap.player.stream_state"
local text_of = require("neap.util.text").of

local washes = {}

---@param caller string
---@param name string of the argument
---@param change any
---@param pattern neap.Patternable
---@return neap.Pattern
local function changed(caller, name, change, pattern)
  local ok, result = pcall(core.functions.every, 1, change, pattern)
  if not ok then
    core.fail(("%s: cannot apply '%s' (%s)"):format(caller, name, tostring(result)))
  end
  return result
end

---@param caller string
---@param name string of the argument
---@param cycles any
---@return userdata
local function length(caller, name, cycles)
  local time = core.to_cycle(cycles, caller, name)
  if time < core.to_cycle(0) then
    local problem = "%s: argument '%s': expected 0 or more, got %s"
    core.fail(problem:format(caller, name, text_of(cycles)))
  end
  return time
end

---@param player neap.Player
---@param caller string
---@param stream any
---@return neap.Patternable
local function playing(player, caller, stream)
  local given = player._given[streams.check_name(caller, stream)]
  return given and given.pattern or core.functions.silence
end

---@param player neap.Player
---@param stream string|number
---@param stages { after: neap.Time, pattern: neap.Patternable }[] all are played, or none
local function pass_through(player, stream, stages)
  streams.together(player, function()
    for _, stage in ipairs(stages) do
      player:jumpIn(stream, stage.after, stage.pattern)
    end
  end)
end

---Transforms a stream's pattern for some cycles, and then plays another.
---@param stream string|number
---@param f function|neap.Pattern
---@param cycles neap.Time
---@param pattern neap.Patternable
---@api Transitions: washIn Player:washIn
---@example washIn(1, chop(8), 4, s'hh*8')
function washes.washIn(self, stream, f, cycles, pattern)
  local old = playing(self, "washIn", stream)
  pass_through(self, stream, {
    { after = 0, pattern = changed("washIn", "f", f, old) },
    { after = length("washIn", "cycles", cycles), pattern = pattern },
  })
end

---After `delay`, plays a stream's pattern through `f` for `leaving` cycles, another through `g` for
---`arriving` cycles, and then that one as it is.
---@param stream string|number
---@param f function|neap.Pattern
---@param g function|neap.Pattern
---@param delay neap.Time
---@param leaving neap.Time
---@param arriving neap.Time
---@param pattern neap.Patternable
---@api Transitions: wash Player:wash
---@example wash(1, chop(8), crush(4), 1, 2, 2, s'hh*8')
function washes.wash(self, stream, f, g, delay, leaving, arriving, pattern)
  local start = length("wash", "delay", delay)
  local middle = start + length("wash", "leaving", leaving)
  pass_through(self, stream, {
    { after = start, pattern = changed("wash", "f", f, playing(self, "wash", stream)) },
    { after = middle, pattern = changed("wash", "g", g, pattern) },
    { after = middle + length("wash", "arriving", arriving), pattern = pattern },
  })
end

return washes
