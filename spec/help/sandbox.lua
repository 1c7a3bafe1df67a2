-- Runs code from the manual as the neap program would, on stepped players that send nothing.
local core = require "neap.core"
local neap = require "neap"
local open_receiver = require "spec.output.receiver"
local session = require "neap.player.session"

local CYCLES = 16

local sandbox = {}

function sandbox.read(path)
  return assert(require("neap.util.source_encoding").read_bytes(path))
end

function sandbox.find(folders, glob)
  local paths, pipe = {}, io.popen(("find %s -name '%s' | sort"):format(folders, glob))
  for path in pipe:lines() do
    paths[#paths + 1] = path
  end
  pipe:close()
  return paths
end

-- Returns a function that puts the table back as it is now.
local function snapshot(members)
  local saved = {}
  for name, value in pairs(members) do
    saved[name] = value
  end
  return function()
    for name in pairs(members) do
      members[name] = saved[name]
    end
    for name, value in pairs(saved) do
      members[name] = value
    end
  end
end

local function watch_streams(started)
  for _, name in ipairs(require("neap.player").commands) do
    local command = neap[name]
    if name:find "^d%d+$" or name == "p" or name == "once" then
      neap[name] = function(...)
        command(...)
        started[#started + 1] = select(-1, ...)
      end
    end
  end
end

-- What the manual's OSC targets send goes here.
local sink = open_receiver()

local function confine_players()
  local set_target = neap.osctarget
  function neap.osctarget(target)
    require("neap.player.port_options").read_target(target)
    target.to = sink.address
    set_target(target)
  end
  function neap.midiports()
    return {}, {}
  end
  local open = neap.player
  function neap.player(options)
    options = options or {}
    if options.clock ~= "pulled" then
      options.out = options.on_message and options.out == "print" and "print" or "none"
      options.clock = "stepped"
    end
    options.midi, options.midi_clock, options.midi_in, options.listen = nil, nil, nil, nil
    options.midi_sync, options.record = nil, nil
    return open(options)
  end
end

local function play(code, name)
  local names = setmetatable({ neap = neap, arg = {} }, { __index = _G })
  neap.import(names)
  local chunk = load("return " .. code, name, "t", names) or assert(load(code, name, "t", names))
  local result = chunk()
  if session.has_started() then
    session.wait()
  end
  return result
end

-- Returns the value of the code, if it is an expression. Fails on an error, on a warning, and if a
-- stream is given a pattern without events.
function sandbox.run(code, name)
  local restorers = { snapshot(neap), snapshot(core.methods), snapshot(core.functions) }
  restorers[#restorers + 1] = snapshot(_G)
  local started, warnings = {}, {}
  session.close()
  session.configure { clock = "stepped", out = "none", cycles = CYCLES }
  session.on_message(function(text)
    warnings[#warnings + 1] = text
  end)
  watch_streams(started)
  confine_players()
  rawset(_G, "print", function(...)
    for i = 1, select("#", ...) do
      assert(tostring((select(i, ...))))
    end
  end)
  local ok, result = pcall(play, code, name)
  session.close()
  session.on_message()
  for _, restore in ipairs(restorers) do
    restore()
  end
  assert(ok or session.is_end(result), result)
  assert(#warnings == 0, warnings[1])
  for i, pattern in ipairs(started) do
    local is_meant_silent = rawequal(pattern, neap.silence)
    local has_events = #neap.mini(pattern):onsets(0, CYCLES) > 0
    assert(has_events or is_meant_silent, ("pattern %d that is started has no events"):format(i))
  end
  return result
end

return sandbox
