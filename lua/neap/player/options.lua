-- Checks the options of a player.
local connections = require "neap.player.port_options"
local core = require "neap.core"
local find_unused = require "neap.player.unused_options"
local outputs = require "neap.player.output_options"
local samples = require "neap.player.samples"
local text_of = require("neap.util.text").of

---@class neap.PlayerOptions
---@field out? string|string[] any of "dirt", "audio", "midi", "print" and "none"
---@field dirt? string where SuperDirt listens, as "HOST:PORT"
---@field device? string part of the sound device's name, or "none"
---@field audio_latency? number seconds of sound in the device's buffer
---@field samples? string|string[] folders of sample banks
---@field soundfont? string|string[] SoundFonts for the `gm_` sounds
---@field midi? string part of the name of the MIDI port to play on, or "virtual"
---@field midi_clock? boolean send MIDI clock, with start and stop
---@field midi_latency? number seconds by which MIDI is sent later
---@field midi_in? string the MIDI port whose controllers set control values
---@field midi_sync? string the MIDI port whose clock it follows
---@field record? string a new .wav file, for the built-in sound as it is played
---@field listen? integer the port of loopback on which to take OSC
---@field link? boolean share tempo and phase by Ableton Link
---@field link_start_stop? boolean likewise, with start and stop
---@field clock? "real"|"stepped"|"pulled"
---@field rate? number frames a second of a pulled player; 48000 unless given
---@field lookahead? number seconds by which a pulled player can nudge an event early
---@field beats? integer in a cycle, from 1 to 64; 4 unless given
---@field cycles? neap.Time nothing is played from this cycle on
---@field on_message? fun(text: string) takes the warnings and printed events, during `update`

---It also has each option of the public outputs, by its name.
---@class neap.Settings
---@field out string[]
---@field last_is_fallback boolean
---@field samples string[]
---@field soundfont string[]
---@field midi_in? string
---@field midi_sync? string
---@field record? string
---@field listen? string
---@field link? { start_stop: boolean }
---@field is_stepped boolean
---@field beats integer
---@field rate? number if it is pulled
---@field has_port boolean one of its outputs has, which others connect to
---@field warnings string[] about the options that have no effect
---@field is_recording? boolean
---@field before_inputs? fun(engine: userdata)
---@field banks_of? userdata the engine of a player whose samples it shares
---@field stop? userdata
---@field on_cue? fun(cue: neap.Cue) takes the onsets of the private output "queue"
---@field on_step? fun() is called whenever a stepped clock has moved
---@field on_message? fun(text: string)

local USUAL_BEATS, MAX_BEATS = 4, 64
local CLOCKS = { real = true, stepped = true, pulled = true }

---@param names string[]
---@return string
local function one_of(names)
  return table.concat(names, ", ", 1, #names - 1) .. " or " .. names[#names]
end

---@return string[] names of the player's own options, and of those of every output
local function list_options()
  local names = { "out" }
  for _, kind in ipairs(outputs.kinds) do
    for _, option in ipairs(kind.options) do
      names[#names + 1] = option.name
    end
  end
  local own = {
    "midi_sync", "record",
    "samples", "soundfont", "midi_in", "listen", "clock", "beats", "cycles", "on_message",
    "link", "link_start_stop",
  }
  for _, name in ipairs(own) do
    names[#names + 1] = name
  end
  return names
end

local OPTION_NAMES, OUTPUT_NAMES = one_of(list_options()), one_of(outputs.public_names)
local OPTIONS = {}
for _, name in ipairs(list_options()) do
  OPTIONS[name] = true
end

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
      if not (outputs.named[name] and outputs.named[name].is_public) then
        fail("unknown output '%s'; expected " .. OUTPUT_NAMES, name)
      end
      if not seen[name] then
        seen[name] = true
        names[#names + 1] = name
      end
    end
  end
  if #names == 0 then
    core.fail("expected at least one output: " .. OUTPUT_NAMES)
  end
  return names
end

---Reads the options of the public outputs, and adds each output that one of them asks for.
---@param settings neap.Settings
---@param options neap.PlayerOptions
local function read_output_options(settings, options)
  local is_named = {}
  for _, name in ipairs(settings.out) do
    is_named[name] = true
  end
  for _, name in ipairs(outputs.public_names) do
    local kind = outputs.named[name]
    if outputs.read_options(kind, options, settings) and not is_named[name] then
      table.insert(settings.out, 2, name) -- after the first, and before its fallback
      is_named[name] = true
    end
    settings.has_port = settings.has_port or is_named[name] == true and kind.has_port
  end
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

---@param beats any
---@return integer
local function read_beats(beats)
  if beats == nil then
    return USUAL_BEATS
  elseif type(beats) ~= "number" or beats % 1 ~= 0 or beats < 1 or beats > MAX_BEATS then
    fail("beats: expected a whole number from 1 to " .. MAX_BEATS .. ", got %s", beats)
  end
  return math.floor(beats)
end

---@param options any
local function check_shape(options)
  if type(options) ~= "table" then
    fail("player: expected a table of options, got a %s", type(options))
  end
  for name in pairs(options) do
    if not OPTIONS[name] then
      local nearest = type(name) == "string" and core.nearest(name, list_options())
      fail("player: unknown option '%s'; "
        .. (nearest and "did you mean '" .. nearest .. "'?" or "expected " .. OPTION_NAMES), name)
    end
  end
  if options.clock ~= nil and not CLOCKS[options.clock] then
    fail("player: expected the clock 'real', 'stepped' or 'pulled', got '%s'", options.clock)
  end
  if options.on_message ~= nil and type(options.on_message) ~= "function" then
    fail("player: expected a function for on_message, got a %s", type(options.on_message))
  end
end

---@param settings neap.Settings
---@param options neap.PlayerOptions
local function read_pulling(settings, options)
  local pulled, given = outputs.named.pulled, {}
  for _, option in ipairs(pulled.options) do
    given[option.name] = options[option.name] or nil
    if given[option.name] and options.clock ~= "pulled" then
      fail("player: %s needs clock = 'pulled'", option.name)
    end
  end
  if options.clock ~= "pulled" then
    return
  elseif options.out or options.device then
    fail("player: a pulled player's sound goes to pull, so it takes no %s",
      options.out and "out" or "device")
  end
  settings.out, settings.last_is_fallback, settings.is_stepped = { pulled.name }, false, true
  outputs.read_options(pulled, given, settings)
end

---@param options neap.PlayerOptions
---@param are_flags? boolean
---@return { start_stop: boolean }?
local function read_link(options, are_flags)
  local is_on = connections.read_flag("link", options.link)
  local has_start_stop = connections.read_flag("link_start_stop", options.link_start_stop)
  if has_start_stop and options.link == false then
    core.fail "player: link_start_stop needs Link, but link is false"
  elseif (is_on or has_start_stop) and options.midi_sync then
    core.fail((are_flags and "--link and --midi-sync" or "player: link and midi_sync")
      .. " cannot be used together: a player has one clock")
  end
  return (is_on or has_start_stop) and { start_stop = has_start_stop } or nil
end

---@param options? neap.PlayerOptions
---@param are_flags? boolean they come from the command line
---@return neap.Settings
return function(options, are_flags)
  options = options == nil and {} or options
  check_shape(options)
  local is_stepped = options.clock == "stepped"
  local settings = {
    out = read_outputs(options.out or is_stepped and "dirt,print" or "dirt,audio"),
    last_is_fallback = not options.out,
    samples = samples.read(options.samples),
    soundfont = samples.read_soundfonts(options.soundfont),
    is_stepped = is_stepped,
    beats = read_beats(options.beats),
    link = read_link(options, are_flags),
    stop = options.cycles and read_stop(options.cycles),
    on_message = options.on_message,
    record = connections.read_file_name("record", options.record),
  }
  read_pulling(settings, options)
  read_output_options(settings, options)
  settings.warnings = find_unused(settings, options, are_flags)
  return connections.read_inputs(settings, options)
end
