-- Checks the options of a player.
local connections = require "neap.player.port_options"
local core = require "neap.core"
local samples = require "neap.player.samples"
local text_of = require("neap.util.text").of

---@class neap.PlayerOptions
---@field out? string|string[] any of "dirt", "audio", "midi", "print" and "none"
---@field dirt? string where SuperDirt listens, as "HOST:PORT"
---@field device? string part of the sound device's name, or "none"
---@field samples? string|string[] folders of sample banks
---@field midi? string part of the name of the MIDI port to play on, or "virtual"
---@field midi_clock? boolean send MIDI clock, with start and stop
---@field midi_latency? number seconds by which MIDI is sent later
---@field midi_in? string the MIDI port whose controllers set control values
---@field listen? integer the port of loopback on which to take OSC
---@field clock? "real"|"stepped"|"pulled"
---@field rate? number frames a second of a pulled player; 48000 unless given
---@field lookahead? number seconds by which a pulled player can nudge an event early
---@field cycles? neap.Time nothing is played from this cycle on
---@field on_message? fun(text: string) takes the warnings and printed events, during `update`

---@class neap.Settings
---@field out string[]
---@field last_is_fallback boolean
---@field host string
---@field port string
---@field device string
---@field samples string[]
---@field midi string
---@field midi_clock boolean
---@field midi_latency number
---@field midi_in? string
---@field listen? string
---@field is_stepped boolean
---@field rate? number if it is pulled
---@field lookahead? number
---@field has_midi boolean
---@field is_recording? boolean
---@field stop? userdata
---@field on_cue? fun(cue: neap.Cue) takes the onsets of the private output "queue"
---@field on_step? fun() is called whenever a stepped clock has moved
---@field on_message? fun(text: string)

local OPTIONS = { out = true, dirt = true, device = true, samples = true, clock = true,
  cycles = true, on_message = true, midi = true, midi_clock = true, midi_latency = true,
  midi_in = true, listen = true, rate = true, lookahead = true }
local OPTION_NAMES = "out, dirt, device, samples, midi, midi_clock, midi_latency, midi_in, "
  .. "listen, clock, rate, lookahead, cycles or on_message"
local CLOCKS = { real = true, stepped = true, pulled = true }
local OUTPUTS = { dirt = true, audio = true, midi = true, print = true, none = true }

---@param format string
---@param culprit any
local function fail(format, culprit)
  core.fail(format:format(text_of(culprit)))
end

---@param out any
---@return string[]
local function read_outputs(out)
  local given = type(out) == "table" and out or { out }
  local names, seen = {}, {}
  for _, entry in ipairs(given) do
    for name in (tostring(entry) .. ","):gmatch "%s*(.-)%s*," do
      if not OUTPUTS[name] then
        fail("unknown output '%s'; expected dirt, audio, midi, print or none", name)
      end
      if not seen[name] then
        seen[name] = true
        names[#names + 1] = name
      end
    end
  end
  if #names == 0 then
    core.fail "expected at least one output: dirt, audio, midi, print or none"
  end
  return names
end

---@param address any
---@return string host
---@return string port
local function read_address(address)
  local text = tostring(address)
  local host, port = connections.split_address(text)
  if not host or tonumber(port) < 1 or tonumber(port) > 65535 then
    fail("dirt: expected HOST:PORT, such as 127.0.0.1:57120, got '%s'", text)
  end
  return host, port
end

---@param cycles any
---@return userdata
local function read_stop(cycles)
  local stop = core.to_cycle(cycles, "cycles")
  if stop < core.to_cycle(0) then
    fail("cycles: expected 0 or more, got %s", cycles)
  end
  return stop
end

---@param options any
local function check_shape(options)
  if type(options) ~= "table" then
    fail("player: expected a table of options, got a %s", type(options))
  end
  for name in pairs(options) do
    if not OPTIONS[name] then
      fail("player: unknown option '%s'; expected " .. OPTION_NAMES, name)
    end
  end
  if options.clock ~= nil and not CLOCKS[options.clock] then
    fail("player: expected the clock 'real', 'stepped' or 'pulled', got '%s'", options.clock)
  end
  if options.device ~= nil and type(options.device) ~= "string" then
    fail("player: expected a name for device, got a %s", type(options.device))
  end
  if options.on_message ~= nil and type(options.on_message) ~= "function" then
    fail("player: expected a function for on_message, got a %s", type(options.on_message))
  end
end

---@param settings neap.Settings
---@param options neap.PlayerOptions
local function read_pulling(settings, options)
  if options.clock ~= "pulled" then
    if options.rate or options.lookahead then
      fail("player: %s needs clock = 'pulled'", options.rate and "rate" or "lookahead")
    end
    return
  end
  local rate, lookahead = options.rate or 48000, options.lookahead or 0
  if options.out or options.device then
    fail("player: a pulled player's sound goes to pull, so it takes no %s",
      options.out and "out" or "device")
  elseif type(rate) ~= "number" then
    fail("player: expected a number for rate, got a %s", type(rate))
  elseif type(lookahead) ~= "number" or not (lookahead >= 0 and lookahead <= 1) then
    fail("player: expected a lookahead from 0 to 1 second, got %s", lookahead)
  end
  settings.out, settings.last_is_fallback, settings.is_stepped = { "pulled" }, false, true
  settings.rate, settings.lookahead = rate, lookahead
end

---@param options? neap.PlayerOptions
---@return neap.Settings
return function(options)
  options = options == nil and {} or options
  check_shape(options)
  local host, port = read_address(options.dirt or "127.0.0.1:57120")
  local is_stepped = options.clock == "stepped"
  local settings = {
    out = read_outputs(options.out or is_stepped and "dirt,print" or "dirt,audio"),
    last_is_fallback = not options.out,
    host = host,
    port = port,
    device = options.device or "",
    samples = samples.read(options.samples),
    is_stepped = is_stepped,
    stop = options.cycles and read_stop(options.cycles),
    on_message = options.on_message,
  }
  read_pulling(settings, options)
  return connections.read(settings, options)
end
