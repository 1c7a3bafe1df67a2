-- player:load: runs a song file as a generation (see reload.lua) of one player.
local core = require "neap.core"
local paths = require "neap.util.paths"
local reload = require "neap.player.reload"
local source = require "neap.util.source_encoding"

-- A song's globals are its own. It sees neap's names, with the commands bound to the player, and
-- behind those the host's globals.
---@param player neap.Player
---@return table
local function new_globals(player)
  local neap = require "neap"
  local globals = { neap = neap }
  neap.import(globals)
  for _, name in ipairs(require("neap.player").commands) do
    globals[name] = function(...)
      return player[name](player, ...)
    end
  end
  return setmetatable(globals, { __index = _G })
end

---@param player neap.Player
---@param file string
---@return function? song
---@return string? problem
local function compile(player, file)
  local bytes, problem
  if player._read_file then
    bytes, problem = player._read_file(file)
  else
    bytes, problem = source.read_bytes(paths.expand_home(file))
  end
  if not bytes then
    return nil, problem
  end
  local text = source.decode(bytes)
  if file:lower():find "%.tidal$" then
    return function()
      require("neap").tidal(text)
    end
  end
  return load((text:gsub("^#[^\n]*", "")), "@" .. file, "t", new_globals(player))
end

-- Each file has generations of its own, and may sleep even if a callback loads it.
---@param player neap.Player
---@param file string
---@param song function
---@return boolean ok
---@return any problem
local function run(player, file, song)
  local timeline, key = player._timeline, file:gsub("^%./", "")
  player._songs = player._songs or {}
  player._songs[key] = player._songs[key] or {}
  local sleepless = timeline.sleepless
  timeline.sleepless, timeline.follows_clock = nil, timeline.follows_clock or sleepless ~= nil
  local ok, problem = reload(player, function()
    song(player)
  end, player._songs[key])
  timeline.sleepless = sleepless
  return ok, problem
end

---@param player neap.Player
---@param file any
---@return boolean ok
---@return string? problem
return function(player, file)
  local timeline = player._timeline
  if type(file) ~= "string" or file == "-" or file:find("\0", 1, true) then
    core.fail("load: argument 'file': expected the name of a file, got a " .. type(file))
  elseif timeline.is_closed then
    core.fail "load: the player is closed"
  elseif timeline:running_task() then
    core.fail "load: cannot be called from a song, or from a function given to at"
  end
  local ok, problem = compile(player, file)
  if ok then
    ok, problem = run(player, file, ok)
  end
  if ok then
    return true
  end
  problem = require("neap.help.suggest").explain(tostring(problem))
  if not timeline.is_closed then
    player._engine:post(("load: %s; nothing has changed"):format((problem:gsub("%.$", ""))))
  end
  return false, problem
end
