-- What the commands of a player have in common.
local core = require "neap.core"
local text = require "neap.util.text"

-- A stream's pattern as the user gave it, before the function of `all`.
---@class neap.Given
---@field pattern any
---@field orbit? integer
---@field owner? neap.Generation the transaction that started it

---@class neap.StreamStatus
---@field name string
---@field is_playing boolean
---@field is_muted boolean
---@field is_soloed boolean

---@alias neap.Grid "beat"|"cycle"|neap.Time

local GRIDS = { beat = 0.25, cycle = 1 }
local ANCHOR_GROWTH = 1.125

local streams = {}

---@param player neap.Player
---@param caller string
---@param grid? neap.Grid
---@return userdata cycle at which a command takes effect
function streams.start_of(player, caller, grid)
  if grid == nil then
    return player._timeline:position()
  end
  local ok, length = pcall(core.to_cycle, GRIDS[grid] or grid)
  if not ok or length <= core.to_cycle(0) then
    local problem = "%s: argument 'grid': expected 'beat', 'cycle' or cycles above 0, got %s"
    core.fail(problem:format(caller, text.of(grid)))
  end
  return player._engine:on_grid(player._timeline:position(), length)
end

-- The last command wins over one that is still waiting for its place on a grid.
---@param player neap.Player
---@param from userdata
---@param stream? string all of them unless given
local function withdraw(player, from, stream)
  if player._on_grid_until and from < player._on_grid_until then
    player._engine:order("withdraw", from, stream)
  end
end

---@param caller string
---@param name any
---@return string
function streams.check_name(caller, name)
  if type(name) == "number" then
    name = text.number(name, 14)
  end
  if type(name) ~= "string" or name == "" or name:find("\0", 1, true) then
    local example = caller == "p" and "p('drums', s'bd sn')" or caller .. "(1)"
    core.fail(caller .. ": argument 'name': expected a word or a number, as in " .. example)
  end
  return name
end

---@param player neap.Player
---@param pattern any
---@return any
function streams.with_effect(player, pattern)
  if not player._effect or pattern == nil then
    return pattern
  end
  return player._effect(type(pattern) == "string" and core.functions.mini(pattern) or pattern)
end

-- Keeps from the collector the patterns whose Lua functions may yet be called. Those that are over
-- are looked for only when the list has grown by a share, since each costs a look at every stream.
---@param player neap.Player
---@param anchor? userdata
local function keep_anchor(player, anchor)
  local anchors = player._anchors
  anchors[#anchors + 1] = anchor
  if #anchors < (player._anchors_allowed or 0) then
    return
  end
  local held, is_seen = {}, {}
  for _, old in ipairs(anchors) do
    held[#held + 1] = not is_seen[old] and player._engine:holds(old) and old or nil
    is_seen[old] = true
  end
  player._anchors, player._anchors_allowed = held, math.floor(#held * ANCHOR_GROWTH)
end

---@param player neap.Player
---@param stream string
---@param pattern any
---@param orbit? integer
function streams.remember(player, stream, pattern, orbit)
  local task = player._timeline:running_task()
  player._given[stream] = { pattern = pattern, orbit = orbit, owner = task and task.owner }
end

---@param player neap.Player
---@param caller string
---@param pattern any
---@param stream? string nil to play it once
---@param orbit? integer
---@param times? neap.Time[] if the caller is a transition
---@param grid? neap.Grid
function streams.play(player, caller, pattern, stream, orbit, times, grid)
  local heard, from = streams.with_effect(player, pattern), streams.start_of(player, caller, grid)
  keep_anchor(player, player._engine:play(caller, from, heard, stream, orbit, times))
  player._has_started = true
  if stream then
    withdraw(player, from, stream)
    streams.remember(player, stream, pattern, orbit)
  end
  if grid and not (player._on_grid_until and from < player._on_grid_until) then
    player._on_grid_until = from
  end
end

---@param player neap.Player
---@param kind "silence"|"panic"|"mute"|"unmute"|"solo"|"unsolo"
---@param stream? string all of them unless given
function streams.order(player, kind, stream)
  player._engine:order(kind, player._timeline:position(), stream)
  if kind ~= "silence" and kind ~= "panic" then
    return
  end
  withdraw(player, player._timeline:position(), stream)
  if stream then
    player._given[stream] = nil
  else
    player._given = {}
  end
end

---@param player neap.Player
---@return userdata cycle of the clock at which the patterns' cycle 0 lies
function streams.shift(player)
  return player._engine:shift(player._timeline:present())
end

---@param a neap.StreamStatus
---@param b neap.StreamStatus
---@return boolean
local function is_before(a, b)
  local x, y = tonumber(a.name:match "^%d+$" or ""), tonumber(b.name:match "^%d+$" or "")
  if x == y then
    return a.name < b.name
  end
  return (x or math.huge) < (y or math.huge)
end

---@param player neap.Player
---@return neap.StreamStatus[] statuses numbered streams first
function streams.statuses(player)
  local statuses = player._engine:streams()
  for _, status in ipairs(statuses) do
    local given = player._given[status.name]
    if given and rawequal(given.pattern, core.functions.silence) then
      status.is_playing = false
    end
  end
  table.sort(statuses, is_before)
  return statuses
end

---@param player neap.Player
---@return string[] names
function streams.playing(player)
  local names = {}
  for _, status in ipairs(streams.statuses(player)) do
    names[#names + 1] = status.is_playing and status.name or nil
  end
  return names
end

-- Has the commands of `action` take effect together, or if it fails, not at all.
---@param player neap.Player
---@param action function
---@return boolean ok
---@return any problem
function streams.draft(player, action)
  local given, effect, timeline = {}, player._effect, player._timeline
  for name, entry in pairs(player._given) do
    given[name] = entry
  end
  local mark = player._engine:begin_transaction()
  local ok, problem = pcall(action)
  if not timeline.is_closed then
    player._engine:end_transaction(mark, ok)
  end
  if not ok then
    player._given, player._effect = given, effect
  end
  return ok, problem
end

-- Likewise, and raises what it fails with.
---@param player neap.Player
---@param action function
function streams.together(player, action)
  local ok, problem = streams.draft(player, action)
  if not ok then
    error(problem, 0)
  end
end

return streams
