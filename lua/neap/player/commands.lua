-- A player's commands, made from the rows of the command table in C. Lua adds the script's time.
local core = require "neap.core"

---When a command takes effect: at the next "beat", "cycle" or multiple of so many cycles.
---@alias neap.Grid "beat"|"cycle"|neap.Time|{ grid: "beat"|"cycle"|neap.Time }

---How `go` gets from one section to another.
---@class neap.GoOptions
---@field grid? "beat"|"cycle"|neap.Time when the change begins; a cycle unless given
---@field fill? neap.Pattern|false played for a cycle before the section
---@field fade? neap.Time the cycles over which the section before fades out
---@field resume? boolean the section goes on from where it was left

---@class neap.CommandRow: neap.Row
---@field arity integer how many parameters it has, without the grid
---@field asks boolean it changes nothing, and gives an answer
---@field connects boolean it reaches other programs
---@field plays boolean it takes a pattern to play
---@field is_method_only boolean
---@field has_osc_path boolean
---@field osc_name? string a second path

local commands = {}

---@param player neap.Player
---@param name string
---@param ... any
function commands.give(player, name, ...)
  local timeline, waits_for = player._timeline, player._waits_for
  local task = timeline:running_task()
  local owner = task and task.owner and task.owner.number or 0
  local jump = player._engine:command(name, waits_for or timeline:position(), owner, waits_for, ...)
  if jump then
    timeline:skip_to(jump)
  end
  if timeline.is_shared then -- the next pull will not wait for an update
    player._engine:prefetch()
  end
end

-- Has the commands of `action` take effect together, or if it fails, not at all.
---@param player neap.Player
---@param action function
---@return boolean ok
---@return any problem
function commands.transaction(player, action)
  local mark = player._engine:begin_transaction()
  local ok, problem = pcall(action)
  if not player._timeline.is_closed then
    player._engine:end_transaction(mark, ok)
  end
  return ok, problem
end

-- `only` with a function, whose commands all wait for the same place on the grid.
---@param player neap.Player
---@param action function
---@param grid? neap.Grid
local function only_with(player, action, grid)
  local timeline, outer = player._timeline, player._waits_for
  player._waits_for = grid ~= nil and player._engine:on_grid("only", timeline:position(), grid)
    or outer
  local ok, problem = commands.transaction(player, function()
    commands.give(player, "hush")
    timeline:without_sleep("only", action)
  end)
  player._waits_for = outer
  if not ok then
    error(problem, 0)
  end
end

---@param row neap.CommandRow
---@param name string one of its names
---@return function
function commands.method(row, name)
  if row.asks then
    return function(self, ...)
      local answer = self._engine:command(name, self._timeline:present(), 0, false, ...)
      if row.returns then
        return answer
      end
      print(answer)
    end
  end
  return function(self, ...)
    if name == "only" and type((...)) == "function" then
      return only_with(self, ...)
    elseif name == "restore" and type((select(2, ...))) == "number" then
      commands.give(self, name, (...)) -- a JSON decoder's second result is an offset, and no grid
    else
      commands.give(self, name, ...)
    end
    self._has_started = self._has_started or row.plays or name == "go" or name == "restore"
  end
end

---@param player neap.Player
---@return { name: string, is_playing: boolean, owner: integer }[] streams numbered ones first
function commands.streams(player)
  return player._engine:streams(player._timeline:present())
end

---@param caller string
---@param name any
---@return string
function commands.check_stream(caller, name)
  if type(name) == "number" then
    return require("neap.util.text").number(name, 14)
  elseif type(name) ~= "string" or name == "" or name:find("\0", 1, true) then
    core.fail(caller .. ": argument 'stream': expected a word or a number, such as 'drums' or 1")
  end
  return name
end

return commands
