-- The Player class: the commands of the table in C, and the methods that need Lua.
local commands = require "neap.player.commands"
local connections = require "neap.player.port_options"
local core = require "neap.core"
local samples = require "neap.player.samples"
local text_of = require("neap.util.text").of
local Timeline = require "neap.player.script_time"
local warnings = require "neap.util.warnings"

---@class neap.Player
---@field package _engine userdata
---@field package _timeline neap.Timeline
---@field package _has_started boolean
---@field package _waits_for? userdata the cycle on a grid for which `only` gives its commands
---@field package _generation? neap.Generation
---@field package _songs? table<string, table> by the file that `load` was given
---@field package _read_file? fun(path: string): string?, string? in place of the system's files
local Player = {}

local metatable = { __index = Player, __name = "neap.Player" }

-- The methods that are also plain functions, which act on the default player.
local function_names = {}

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
  function_names[#function_names + 1] = name
  define(name, method)
end

for _, row in ipairs(core.commands()) do
  for _, name in ipairs(row.names) do
    (row.is_method_only and define or command)(name, commands.method(row, name))
  end
end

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
  local time = core.to_cycle(cycle, "at", "cycle") + self._engine:shift(self._timeline:present())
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

---@param self neap.Player
---@param caller string
---@param file any
local function add_soundfont(self, caller, file)
  samples.use(caller, file, function(path)
    return self._engine:add_soundfont(path)
  end, "SoundFont")
end

---Plays the `gm_` sounds from an .sf2 or .sf3 file. Those that it lacks stay as they were.
---@param file string
---@api Playing: addsoundfont Player:addsoundfont
---@example print(pcall(addsoundfont, '~/orchestra.sf2'))
command("addsoundfont", function(self, file)
  add_soundfont(self, "addsoundfont", file)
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
  elseif not target.is_off then
    core.warn "osctarget: a render sends no OSC; play the piece to send it"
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

---Runs a song file, whose commands go to this player. Running it again replaces what it made. If it
---has an error, that is reported and returned, and the music stays as it was.
---@param file string
---@return boolean ok
---@return string? problem
---@api Playing: Player:load
---@example local player = neap.player { clock = 'pulled', on_message = print }
---@example print(player:load 'song.lua')
define("load", function(self, file)
  return require "neap.player.song_file"(self, file)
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
    timeline:close()
  end
end)

for name, method in pairs(require "neap.player.game") do
  define(name, method)
end

metatable.__close = Player.close

-- Closes the player if that fails.
---@param player neap.Player
---@param start_stop boolean
local function enable_link(player, start_stop)
  local problem = player._engine:enable_link(start_stop)
  if problem then
    player._engine:close()
    player._timeline:close()
    core.fail(problem)
  end
end

---@param settings neap.Settings
---@return neap.Player
local function open(settings)
  local engine = core.open_engine(settings)
  local is_open, problem = pcall(settings.before_inputs or function() end, engine)
  if is_open then
    is_open, problem = pcall(engine.open_inputs, engine, settings.listen, settings.midi_in,
      settings.midi_sync)
  end
  if not is_open then
    engine:close()
    error(problem, 0)
  end
  local timeline = Timeline.new(engine, settings)
  timeline:listen(settings.on_message, true)
  warnings.add_player(timeline)
  for _, warning in ipairs(settings.warnings) do
    engine:post(warning)
  end
  local player = { _engine = engine, _timeline = timeline, _has_started = false }
  for _, folder in ipairs(settings.samples) do
    add_samples(player, "samples", folder)
  end
  for _, file in ipairs(settings.soundfont) do
    add_soundfont(player, "soundfont", file)
  end
  if settings.link then
    enable_link(player, settings.link.start_stop)
  end
  return setmetatable(player, metatable)
end

return { open = open, commands = function_names, methods = Player, check_colon = check_colon }
