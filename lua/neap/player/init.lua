-- Players: the commands that start, change and stop the music.
local connections = require "neap.player.port_options"
local core = require "neap.core"
local samples = require "neap.player.samples"
local streams = require "neap.player.stream_state"
local text_of = require("neap.util.text").of
local Timeline = require "neap.player.script_time"

local STREAMS, STREAMS_WITH_ORBITS = 16, 12
local BEATS_A_CYCLE = 4

---@class neap.Player
---@field package _engine userdata
---@field package _timeline neap.Timeline
---@field package _anchors userdata[] the patterns whose Lua functions may yet be called
---@field package _anchors_allowed? integer how many there may be before they are looked through
---@field package _has_started boolean
---@field package _given table<string, neap.Given> by stream
---@field package _effect? function what `all` was given
---@field package _on_grid_until? userdata the last cycle for which a command waits on a grid
---@field package _generation? neap.Generation
local Player = {}

local metatable = { __index = Player, __name = "neap.Player" }

-- The methods that are also plain functions, which act on the default player.
local commands = {}

---@param name string of a method
---@param self any
local function check_colon(name, self)
  if getmetatable(self) ~= metatable then
    core.fail(("%s: call it with a colon, as player:%s(...)"):format(name, name))
  end
end

---@param name string
---@param method function
local function define(name, method)
  Player[name] = function(self, ...)
    check_colon(name, self)
    return method(self, ...)
  end
end

---@param name string
---@param method function
local function command(name, method)
  commands[#commands + 1] = name
  define(name, method)
end

local play = streams.play

---Plays a pattern on the stream of that number, in place of what it played before. `d1` to `d12`
---use orbits 0 to 11 unless the pattern sets `orbit`.
---@param pattern neap.Patternable
---@param grid? neap.Grid waits for the next "beat", "cycle" or multiple of so many cycles
---@api Playing: d1..d16 Player:d1..d16
---@example d1(s'bd sn')
for number = 1, STREAMS do
  local name, orbit = "d" .. number, number <= STREAMS_WITH_ORBITS and number - 1 or nil
  command(name, function(self, pattern, grid)
    play(self, name, pattern, tostring(number), orbit, nil, grid)
  end)
end

---Plays a pattern on a stream named by a word or a number.
---@param name string|number
---@param pattern neap.Patternable
---@param grid? neap.Grid waits for the next "beat", "cycle" or multiple of so many cycles
---@api Playing: p Player:p
---@example p('drums', s'bd sn')
command("p", function(self, name, pattern, grid)
  play(self, "p", pattern, streams.check_name("p", name), nil, nil, grid)
end)

---Plays a pattern's cycle 0, starting now.
---@param pattern neap.Patternable
---@param grid? neap.Grid waits for the next "beat", "cycle" or multiple of so many cycles
---@api Playing: once Player:once
---@example once(s'cr')
command("once", function(self, pattern, grid)
  play(self, "once", pattern, nil, nil, nil, grid)
end)

---Silences every stream. The clock, and functions waiting in `at`, go on.
---@api Playing: hush Player:hush
---@example hush()
command("hush", function(self)
  streams.order(self, "silence")
end)

---Sets the tempo in cycles a second; it is 0.5625 at first.
---@param cps neap.Time
---@api Playing: setcps Player:setcps
---@example setcps(0.6)
command("setcps", function(self, cps)
  self._engine:set_cps("setcps", self._timeline:position(), cps, 1)
end)

---Sets the tempo in beats a minute, with four beats to a cycle.
---@param bpm neap.Time
---@api Playing: setbpm Player:setbpm
---@example setbpm(120)
command("setbpm", function(self, bpm)
  self._engine:set_cps("setbpm", self._timeline:position(), bpm, 60 * BEATS_A_CYCLE)
end)

---Moves the script on by some cycles. Later commands take effect at exactly that time.
---@param cycles neap.Time
---@api Playing: sleep Player:sleep
---@example d1(s'bd*2') sleep(4) d1(s'bd*4')
command("sleep", function(self, cycles)
  local length = core.to_cycle(cycles, "sleep", "cycles")
  if length < core.to_cycle(0) then
    core.fail("sleep: argument 'cycles': expected 0 or more, got " .. text_of(cycles))
  end
  self._timeline:sleep(length)
end)

---Calls `fn` so that its commands take effect on that cycle.
---@param cycle neap.Time
---@param fn function
---@api Playing: at Player:at
---@example at(2, function() once(s'cr') end)
command("at", function(self, cycle, action)
  local time = core.to_cycle(cycle, "at", "cycle") + streams.shift(self)
  if type(action) ~= "function" then
    core.fail("at: argument 'fn': expected a function, got " .. type(action))
  end
  -- LuaJIT makes coroutines only of Lua functions.
  self._timeline:at(core.to_cycle(time), function()
    action()
  end)
  self._has_started = true
end)

---@param self neap.Player
---@param caller string
---@param folder any
local function add_samples(self, caller, folder)
  samples.use(caller, folder, function(path)
    return self._engine:add_samples(path)
  end)
end

---Gives the built-in sound a folder of samples. Each folder inside it is a bank for `s`.
---@param folder string
---@api Playing: addsamples Player:addsamples
---@example print(pcall(addsamples, '~/my-samples'))
command("addsamples", function(self, folder)
  add_samples(self, "addsamples", folder)
end)

---Sends the events to another program too, as OSC. A target with the same address and path is
---replaced.
---@param target neap.OscTarget
---@api Playing: osctarget Player:osctarget
---@example osctarget { to = 3333, path = '/hit', args = { 's', { 'gain', 1 } } }
command("osctarget", function(self, options)
  local target = connections.read_target(options)
  if not self._timeline.settings.is_recording then
    self._engine:set_target(target)
  end
end)

---Returns the names that the built-in sound knows for `s`, sorted.
---@return string[]
---@api Playing: soundnames Player:soundnames
---@example print(table.concat(soundnames(), ' '))
define("soundnames", function(self)
  return self._engine:sound_names()
end)

---Does what is due on the Lua thread. A game calls it on every frame.
---@param dt? number seconds since the last call, by which a pulled player moves `now` on smoothly
---@api Playing: update Player:update
---@example update()
command("update", function(self, dt)
  if dt ~= nil and (type(dt) ~= "number" or not (dt >= 0 and dt < math.huge)) then
    core.fail("update: argument 'dt': expected 0 or more seconds, got " .. text_of(dt))
  end
  self._timeline:update(dt)
end)

---Returns the cycle that is being heard.
---@return number
---@api Playing: Player:now
---@example local player = neap.player { clock = 'stepped', out = 'print' }
---@example print(player:now())
define("now", function(self)
  return self._engine:heard()
end)

---Moves a stepped clock on, and plays the events that it passes.
---@param seconds number
---@api Playing: Player:advance
---@example local player = neap.player { clock = 'stepped', out = 'print' }
---@example player:d1(s'bd sn')
---@example player:advance(2)
define("advance", function(self, seconds)
  if self._timeline.settings.rate then
    core.fail "advance: this player is moved on by pull"
  elseif not self._timeline.settings.is_stepped then
    core.fail "advance: this player follows real time; make one with clock = 'stepped'"
  end
  if type(seconds) ~= "number" or not (seconds >= 0 and seconds < math.huge) then
    core.fail("advance: argument 'seconds': expected 0 or more, got " .. text_of(seconds))
  end
  self._timeline:advance(seconds)
end)

---Stops a player, and frees its threads, socket and sound device.
---@api Playing: Player:close
---@example local player = neap.player { clock = 'stepped', out = 'print' }
---@example player:close()
define("close", function(self)
  local timeline = self._timeline
  timeline:pass_messages()
  if not timeline.is_closed then
    self._engine:close()
    self._given, self._effect, self._anchors = {}, nil, {}
    timeline:close()
  end
end)

require "neap.player.control_values"(command, define)

require "neap.player.transitions"(command, function(self, transition, stream, ...)
  local name, times = streams.check_name(transition, stream), { ... }
  local pattern = table.remove(times)
  local number = tonumber(name:match "^[1-9]%d?$" or "")
  local orbit = number and number <= STREAMS_WITH_ORBITS and number - 1 or nil
  if self._given[name] then
    orbit = self._given[name].orbit
  end
  play(self, transition, pattern, name, orbit, times)
end)

for name, method in pairs(require "neap.player.commands") do
  command(name, method)
end

for name, method in pairs(require "neap.player.washes") do
  command(name, method)
end

for name, method in pairs(require "neap.player.game") do
  define(name, method)
end

metatable.__close = Player.close

---@param settings neap.Settings
---@return neap.Player
local function open(settings)
  local engine = core.open_engine(settings)
  local is_open, problem = pcall(engine.open_inputs, engine, settings.listen, settings.midi_in)
  if not is_open then
    engine:close()
    error(problem, 0)
  end
  local timeline = Timeline.new(engine, settings)
  timeline:listen(settings.on_message, true)
  local player = { _engine = engine, _timeline = timeline, _anchors = {}, _has_started = false }
  player._given = {}
  for _, folder in ipairs(settings.samples) do
    add_samples(player, "samples", folder)
  end
  return setmetatable(player, metatable)
end

return { open = open, commands = commands, methods = Player, check_colon = check_colon }
