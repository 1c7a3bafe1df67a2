-- Checks what a player is told about MIDI ports, OSC targets and listening.
local core = require "neap.core"
local text_of = require("neap.util.text").of
local write_number = require("neap.util.text").number

local EARLIEST, LATEST = -0.2, 10 -- latencies, in seconds
local TARGET_OPTIONS = { to = true, path = true, args = true, bundle = true, latency = true,
  off = true }

local port_options = {}

---@class neap.OscTarget
---@field to string|integer "HOST:PORT", or a port on this machine
---@field path? string "/neap/play", or "/neap/source" for the sources
---@field args? "named"|"sources"|(string|table)[] keys, or { key, default, type = "i" }
---@field bundle? boolean send ahead with a time tag, and not when due
---@field latency? number seconds later than the sound
---@field off? boolean remove the target

---@param is_good any
---@param what string
---@param expected string
---@param culprit any
local function expect(is_good, what, expected, culprit)
  if not is_good then
    core.fail(("%s: expected %s, got '%s'"):format(what, expected, text_of(culprit)))
  end
end

---@param text any
---@return boolean
local function is_name(text)
  return type(text) == "string" and text:find "^[^%c]+$" ~= nil
end

---@param port any
---@return string?
local function to_port(port)
  local number = (type(port) == "number" or tostring(port):find "^%d+$") and tonumber(port)
  return number and number >= 1 and number <= 65535 and number % 1 == 0 and ("%d"):format(number)
    or nil
end

---@param what string
---@param latency any
---@return number
local function read_latency(what, latency)
  latency = latency == nil and 0 or latency
  expect(type(latency) == "number" and latency >= EARLIEST and latency <= LATEST, what,
    ("seconds from %s to %s"):format(write_number(EARLIEST), write_number(LATEST)), latency)
  return latency
end

---@param what string
---@param flag any
---@return boolean
local function read_flag(what, flag)
  expect(flag == nil or type(flag) == "boolean", what, "true or false", flag)
  return flag == true
end

---@param what string
---@param name any
---@return string?
local function read_port_name(what, name)
  expect(name == nil or is_name(name), what, "part of a port's name, or 'virtual'", name)
  return name
end

---@param what string
---@param name any
---@return string?
function port_options.read_file_name(what, name)
  expect(name == nil or is_name(name), what, "a file's name", name)
  return name
end

port_options.expect, port_options.read_flag = expect, read_flag
port_options.read_port_name = read_port_name

---Reads what is to be listened to.
---@param settings neap.Settings
---@param options neap.PlayerOptions
---@return neap.Settings
function port_options.read_inputs(settings, options)
  settings.midi_in = read_port_name("midi_in", options.midi_in)
  settings.midi_sync = read_port_name("midi_sync", options.midi_sync)
  settings.listen = to_port(options.listen)
  expect(settings.listen or options.listen == nil, "listen", "a port from 1 to 65535",
    options.listen)
  return settings
end

---@param address string "HOST:PORT", or "[HOST]:PORT" for IPv6
---@return string? host
---@return string? digits
function port_options.split_address(address)
  local host, digits = address:match "^%[([^%c]+)%]:(%d+)$"
  if host then
    return host, digits
  end
  return address:match "^([^:%s%c]+):(%d+)$"
end

---@param to any
---@return string host
---@return string port
local function read_destination(to)
  local host, port = port_options.split_address(tostring(to))
  port = to_port(port or to)
  expect(port, "osctarget: to", "HOST:PORT or a port", to)
  return host or "127.0.0.1", port
end

---@param entry any
---@return table
local function read_argument(entry)
  entry = type(entry) == "table" and entry or { entry }
  local key, default, kind = entry[1], entry[2], entry.type
  expect(is_name(key), "osctarget: args", "a key, or { key, default }", key)
  expect(default == nil or type(default) == "number" or type(default) == "string",
    "osctarget: args", "a number or a string as the default of " .. key, default)
  expect(kind == nil or kind == "i" or kind == "f", "osctarget: args", "the type 'i' or 'f'", kind)
  for field in pairs(entry) do
    if field ~= 1 and field ~= 2 and field ~= "type" then
      core.warn(("osctarget: args: '%s' has no effect; write { key, default, type = 'i' }")
        :format(text_of(field)))
    end
  end
  return { key = key, default = default, type = kind }
end

---@param args any
---@return string form
---@return table[] listed
local function read_arguments(args)
  if args == nil or args == "named" or args == "sources" then
    return args or "named", {}
  end
  expect(type(args) == "table", "osctarget: args", "'named', 'sources' or a list of keys", args)
  local listed = {}
  for i, entry in ipairs(args) do
    listed[i] = read_argument(entry)
  end
  for key in pairs(args) do
    expect(listed[key], "osctarget: args", "a list, as in { 's', { 'n', 0 } }", key)
  end
  return "listed", listed
end

---@param options any
---@return table target as engine:set_target takes it
function port_options.read_target(options)
  expect(type(options) == "table", "osctarget", "a table, as in { to = 3333 }", options)
  for name in pairs(options) do
    expect(TARGET_OPTIONS[name], "osctarget", "to, path, args, bundle, latency or off", name)
  end
  local target = {
    is_bundled = read_flag("osctarget: bundle", options.bundle),
    is_off = read_flag("osctarget: off", options.off),
    latency = read_latency("osctarget: latency", options.latency),
  }
  target.host, target.port = read_destination(options.to)
  target.form, target.listed = read_arguments(options.args)
  target.path = options.path or target.form == "sources" and "/neap/source" or "/neap/play"
  expect(is_name(target.path) and target.path:find "^/%S*$", "osctarget: path",
    "an OSC path, such as /play", target.path)
  return target
end

---Returns the names of the MIDI ports to play on, those to listen to, and why there can be none,
---if that is so.
---@return string[] outputs
---@return string[] inputs
---@return string? problem
---@api Playing: midiports
---@example print(table.concat(midiports(), '\n'))
function port_options.midiports()
  local outputs, problem = core.list_midi_ports(false)
  return outputs, (core.list_midi_ports(true)), problem
end

return port_options
