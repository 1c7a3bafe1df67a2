-- The default player, and what a program that runs scripts needs of it. Private.
local commands = require "neap.player.commands"
local port_options = require "neap.player.port_options"
local players = require "neap.player"
local read_options = require "neap.player.options"
local Timeline = require "neap.player.script_time"

local session = {}

local SECONDS_WITHOUT_PLAYER = 0.5

---@type neap.Player?
local player
---@type neap.Settings?
local settings
local is_held = false
---@type { start_stop: boolean }? until Link has been enabled
local link
local listener, listener_takes_events
---@type fun(player: neap.Player)?
local on_open

---@return neap.Player
local function default_player()
  if Timeline.song_player then
    return Timeline.song_player
  elseif not player then
    player = players.open(settings or read_options())
    player._timeline:listen(listener, listener_takes_events)
    if is_held then
      player._engine:hold()
    end
    if on_open then
      on_open(player)
    end
  end
  return player
end

-- This waits until a script is about to run, so that its opening tempo is part of joining.
local function start_link()
  local problem = link and default_player()._engine:enable_link(link.start_stop)
  if problem then
    error(problem, 0)
  end
  link = nil
end

-- Checks the options, and keeps them for when the default player is next made.
---@param options? neap.PlayerOptions
function session.configure(options)
  settings = read_options(options, true)
  link, settings.link = settings.link, nil
end

-- Makes the default player now if it has ports, so that others can connect before anything plays.
-- Likewise if it records, so that a file that cannot be made is refused by then.
---@param is_repl? boolean so there is no script for Link to wait for
function session.connect(is_repl)
  if settings and (settings.listen or settings.midi_in or settings.midi_sync
    or settings.record or settings.has_port) then
    default_player()
  end
  if is_repl then
    start_link()
  end
end

-- Has the default player, when it is next made, run without a clock and play to a recorder.
---@param cycles? neap.Time the cycle at which it ends, if that is known
---@param recorder neap.Recorder
function session.record(cycles, recorder)
  settings = read_options {
    clock = "stepped", cycles = cycles, out = "none", beats = settings and settings.beats,
    samples = settings and settings.samples, soundfont = settings and settings.soundfont,
  }
  settings.out, settings.on_cue = { recorder.output or "queue" }, recorder.on_cue
  settings.on_step, settings.is_recording = recorder.on_step, true
end

-- Has `fn` called when the default player is made, before any input can reach it.
---@param fn fun(engine: userdata)
function session.before_inputs(fn)
  settings.before_inputs = fn
end

session.player = default_player

-- Makes a player that the host has opened the default one.
---@param given neap.Player
function session.use(given)
  player = given
end

---@return neap.Timeline timeline of the default player
function session.timeline()
  return default_player()._timeline
end

-- What is started from now until `release`, `sleep` or `update` begins together.
function session.hold()
  is_held = true
  if player then
    player._engine:hold()
    player._timeline.follows_clock = true
  end
  start_link()
end

function session.release()
  is_held = false
  if player then
    player._timeline:release()
  end
end

-- Runs `fn` as a new generation of a piece; see neap.player.reload. Returns as pcall does.
---@param fn function
---@return boolean ok
---@return any problem
function session.transaction(fn)
  start_link()
  return require "neap.player.reload"(default_player(), fn)
end

---@return string[] names of the streams that are playing, numbers first
function session.streams()
  local names = {}
  for _, stream in ipairs(player and commands.streams(player) or {}) do
    names[#names + 1] = stream.is_playing and stream.name or nil
  end
  return names
end

---@return boolean
function session.has_started()
  return player ~= nil and player._has_started
end

---@return boolean has_failed whether a function given to `at` has ended in an error
function session.has_failed()
  return player ~= nil and player._timeline.has_failed == true
end

---@return boolean is_over whether the last of `cycles` has been heard
function session.is_over()
  return player ~= nil and player._engine:is_over()
end

---@return number seconds how long the program may now wait before its next update
function session.poll_interval()
  return player and player._timeline:poll_interval() or SECONDS_WITHOUT_PLAYER
end

---@return boolean may_sleep false inside a function whose commands must come together
function session.may_sleep()
  return not (player and player._timeline.sleepless)
end

---@param err any
---@return boolean is_end whether this is the error that ends a script which sleeps past `cycles`
function session.is_end(err)
  return rawequal(err, Timeline.END)
end

-- Keeps playing until `cycles` is over, or for ever.
function session.wait()
  is_held = false
  default_player()._timeline:finish()
end

-- Sends warnings and notices to `fn`, during `update`; with nil, to standard error again.
---@param fn? fun(text: string)
---@param options? { events: boolean } whether the lines of the print output go there too
function session.on_message(fn, options)
  listener, listener_takes_events = fn, options and options.events
  if player then
    player._timeline:listen(listener, listener_takes_events)
  end
end

-- Gives `fn` the default player, now if there is one and whenever one is made.
---@param fn fun(player: neap.Player)
function session.on_open(fn)
  on_open = fn
  if player then
    fn(player)
  end
end

---@param name string
---@return any value of the default player's control value
function session.get(name)
  return default_player():get(name)
end

function session.close()
  if player then
    player:close()
  end
  player, is_held = nil, false
end

-- Adds `player`, and the commands of the default player, to the public module.
---@param neap table
function session.add_to(neap)
  for _, name in ipairs(players.commands) do
    neap[name] = function(...)
      local self = default_player()
      return self[name](self, ...)
    end
  end

  neap.midiports = port_options.midiports

  ---@return string[]
  function neap.soundnames()
    return default_player():soundnames()
  end

  -- A host calls this on every frame, whether or not it uses the default player.
  function neap.update()
    if player then
      player:update()
    end
  end

  ---Makes a player with its own streams, tempo and outputs.
  ---@param options? neap.PlayerOptions
  ---@return neap.Player
  ---@api Playing: player
  ---@example neap.player { clock = 'stepped', out = 'print' }:d1(s'bd sn')
  function neap.player(options)
    return players.open(read_options(options))
  end
end

return session
