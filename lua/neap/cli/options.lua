-- The command line's options. Each is declared once, for the parser, --help, the manual page and
-- the shells' completions.
local outputs = require "neap.player.output_options"

local options = {}

---It also has each option of an output that was given, by its name.
---@class neap.CommandLine
---@field code string[]? what each -e gave
---@field watch string?
---@field editor boolean?
---@field tidal boolean?
---@field ghci_scripts string[]?
---@field cycles number?
---@field beats integer?
---@field seed integer?
---@field out string[]?
---@field samples string[]?
---@field soundfont string[]?
---@field midi_in string?
---@field midi_sync string?
---@field record string?
---@field midi_ports boolean?
---@field listen integer?
---@field link boolean?
---@field link_start_stop boolean?
---@field view boolean?
---@field journal string?
---@field output string? what -o gave
---@field from number?
---@field loop boolean?
---@field stems boolean?
---@field rate integer?
---@field help boolean?
---@field version boolean?
---@field overridden table<string, string> for each flag that was given two values, the last
---@field file_at integer? where FILE is among the arguments

---@param text string
---@return number?
local function read_cycle(text)
  local above, below = text:match("^(%d+)/(%d+)$")
  local cycles = above and tonumber(above) / tonumber(below) or tonumber(text)
  return cycles and cycles >= 0 and cycles < math.huge and cycles or nil
end

---@param text string
---@return number?
local function read_cycles(text)
  local cycles = read_cycle(text)
  return cycles ~= 0 and cycles or nil
end

---@param text string
---@return integer?
local function read_integer(text)
  local number = text:match("^[-+]?%d+$") and tonumber(text)
  return number and math.abs(number) < 2 ^ 63 and number or nil
end

---@param text string
---@return integer?
local function read_rate(text)
  local rate = read_integer(text)
  return rate and rate >= 8000 and rate <= 192000 and rate or nil
end

---@param text string
---@return integer?
local function read_beats(text)
  local beats = read_integer(text)
  return beats and beats >= 1 and beats <= 64 and beats or nil
end

---@param text string
---@param names string[]? from an earlier use of the option
---@return string[]?
local function read_names(text, names)
  names = names or {}
  for name in text:gmatch("[^,%s]+") do
    names[#names + 1] = name
  end
  return names[1] and names
end

---@param text string
---@param texts string[]? from an earlier use of the option
---@return string[]
local function read_another(text, texts)
  texts = texts or {}
  texts[#texts + 1] = text
  return texts
end

local EXPECTED = { text = "a name", port_name = "a port's name", address = "HOST:PORT" }

---The player checks the value further.
---@param option neap.OutputOption
---@return table
local function flag_for(option)
  local is_number = option.type == "number"
  return {
    flag = "--" .. option.name:gsub("_", "-"), key = option.name, value = option.placeholder,
    read = is_number and function(text) return tonumber(text) end or tostring,
    expects = is_number and "a number of " .. option.unit or EXPECTED[option.type],
    help = option.help .. (option.type == "address" and (" (%s)"):format(option.default) or ""),
  }
end

-- An option with a `value` takes one; `read` converts it, or returns nil if it is not what the
-- option `expects`.
local OPTIONS = {
  {
    flag = "-e", key = "code", value = "CODE", read = read_another, expects = "some Lua code",
    help = "run CODE, before FILE if there is one",
  },
  {
    flag = "--watch", key = "watch", value = "FILE", read = tostring, expects = "a file name",
    help = "play FILE, and load it again whenever it is saved",
  },
  { flag = "--editor", key = "editor", help = "serve an editor's plugin, in lines of JSON" },
  { flag = "--tidal", key = "tidal", help = "read Tidal code; the REPL stands in for GHCi" },
  {
    flag = "-ghci-script", key = "ghci_scripts", value = "FILE", read = read_another,
    expects = "a file name", help = "run a boot file as the --tidal REPL starts",
  },
  {
    flag = "--cycles", key = "cycles", value = "N", read = read_cycles,
    expects = "a number above 0, such as 4, 0.5 or 3/2",
    help = "stop after N cycles",
  },
  {
    flag = "--beats", key = "beats", value = "N", read = read_beats,
    expects = "a whole number from 1 to 64",
    help = "the beats in a cycle, for setbpm, grids and MIDI (4)",
  },
  {
    flag = "--seed", key = "seed", value = "N", read = read_integer, expects = "a whole number",
    help = "make the same random choices on every run",
  },
  {
    flag = "--out", key = "out", value = "LIST", read = read_names,
    expects = "a list of outputs, such as dirt,print",
    help = "where events go: any of " .. table.concat(outputs.public_names, ","),
  },
  {
    flag = "--samples", key = "samples", value = "DIR", read = read_another, expects = "a folder",
    help = "add a folder of sample banks; can be given several times",
  },
  {
    flag = "--soundfont", key = "soundfont", value = "FILE", read = read_another,
    expects = "a file", help = "play the gm_ sounds from this SoundFont",
  },
  {
    flag = "--midi-in", key = "midi_in", value = "PORT", read = tostring, expects = "a port's name",
    help = "set control values from a MIDI port's controllers",
  },
  {
    flag = "--midi-sync", key = "midi_sync", value = "PORT", read = tostring,
    expects = "a port's name", help = "follow a MIDI port's clock, with start and stop",
  },
  { flag = "--midi-ports", key = "midi_ports", help = "list the MIDI ports" },
  {
    flag = "--listen", key = "listen", value = "PORT", read = read_integer, expects = "a port",
    help = "take OSC, such as /ctrl and /mute, on 127.0.0.1:PORT",
  },
  { flag = "--view", key = "view", help = "show the streams live, above the prompt" },
  { flag = "--link", key = "link", help = "share tempo and phase by Ableton Link" },
  {
    flag = "--link-start-stop", key = "link_start_stop",
    help = "share start and stop by Link, as well as tempo and phase",
  },
  {
    flag = "--record", key = "record", value = "FILE", read = tostring, expects = "a file name",
    help = "write the built-in sound to a new .wav file as it is played",
  },
  {
    flag = "--journal", key = "journal", value = "FILE", read = tostring, expects = "a file name",
    help = "write what is played as a script that plays it again",
  },
  {
    flag = "-o", key = "output", value = "OUT", read = tostring, expects = "a file name",
    help = "the file that render writes", only_render = true,
  },
  {
    flag = "--from", key = "from", value = "CYCLE", read = read_cycle,
    expects = "a cycle from 0 on, such as 8 or 3/2",
    help = "render from CYCLE on; --cycles then counts from there", only_render = true,
  },
  {
    flag = "--loop", key = "loop", help = "render a file that repeats without a seam",
    only_render = true,
  },
  {
    flag = "--stems", key = "stems", help = "render a sound file for each stream",
    only_render = true,
  },
  {
    flag = "--rate", key = "rate", value = "HZ", read = read_rate,
    expects = "a whole number from 8000 to 192000",
    help = "the sample rate of a rendered sound file (48000)", only_render = true,
  },
  { flag = "--help", short = "-h", key = "help", help = "show this help" },
  { flag = "--version", short = "-v", key = "version", help = "show the version" },
}

-- The outputs' own flags follow --out.
for at, option in ipairs(OPTIONS) do
  if option.key == "out" then
    for i, output_option in ipairs(outputs.public_options) do
      table.insert(OPTIONS, at + i, flag_for(output_option))
    end
    break
  end
end
options.rows = OPTIONS

---@param settings neap.CommandLine
---@return neap.PlayerOptions given what --out and the outputs' own flags say
---@return string? flag the first of those that was used
function options.for_outputs(settings)
  local given, flag = { out = settings.out }, settings.out and "--out"
  for _, option in ipairs(outputs.public_options) do
    given[option.name] = settings[option.name]
    flag = flag or settings[option.name] and flag_for(option).flag
  end
  return given, flag
end

---@param word string
---@return table? option
---@return string? value what followed "=" in the same word
function options.find(word)
  local flag, value = word:match("^(%-[^=][^=]+)=(.*)$")
  flag = flag or word
  for _, option in ipairs(OPTIONS) do
    if flag == option.flag or flag == option.short then
      return option, value
    end
  end
end

---Reads the option at args[at] into `settings`.
---@param args string[]
---@param at integer
---@param settings neap.CommandLine
---@return integer? next_at
---@return string? problem
local function parse_option(args, at, settings)
  local option, text = options.find(args[at])
  if not option and settings.tidal and args[at]:find "^%-[XWfv]." then
    return at + 1 -- GHCi's extensions, warnings, flags and verbosity, which editors pass
  elseif not option then
    return nil, ("unknown option '%s'"):format(args[at])
  elseif not option.value then
    settings[option.key] = true
    return not text and at + 1 or nil, option.flag .. " takes no value"
  end
  if not text then
    at, text = at + 1, args[at + 1]
  end
  local value = text and option.read(text, settings[option.key])
  if not value then
    local given = text and (", not '%s'"):format(text) or ""
    return nil, ("%s needs %s%s"):format(option.flag, option.expects, given)
  end
  if settings[option.key] and settings[option.key] ~= value then
    settings.overridden[option.flag] = text
  end
  settings[option.key] = value
  return at + 1
end

---Options end at FILE or after "--"; the arguments that follow are the script's.
---@param args string[]
---@return neap.CommandLine?
---@return string? problem
function options.parse(args)
  local settings, at = { overridden = {} }, 1
  while args[at] and args[at] ~= "--" and args[at]:match("^%-.") do
    local next_at, problem = parse_option(args, at, settings)
    if not next_at then
      return nil, problem
    end
    at = next_at
  end
  at = args[at] == "--" and at + 1 or at
  settings.file_at = args[at] and at
  return settings
end

---After `render`, options may also follow FILE. They are moved in front of it.
---@param args string[]
---@return string[]
function options.to_front(args)
  local front, rest, at = { [0] = args[0] }, { "--" }, 2
  while args[at] and args[at] ~= "--" do
    local option, text = options.find(args[at])
    table.insert(args[at]:match("^%-.") and front or rest, args[at])
    if option and option.value and not text then
      at = at + 1
      if not args[at] then
        return front -- for `parse` to find the value missing
      end
      table.insert(front, args[at])
    end
    at = at + 1
  end
  table.move(args, at + 1, #args, #rest + 1, rest)
  return table.move(rest, 1, #rest, #front + 1, front)
end

---@return string lines one for each option
function options.describe()
  local lines = {}
  for i, option in ipairs(OPTIONS) do
    local flags = option.short and option.short .. ", " .. option.flag or option.flag
    lines[i] = ("  %-18s %s"):format(flags .. " " .. (option.value or ""), option.help)
  end
  return table.concat(lines, "\n")
end

return options
