-- Has the default player ask a replay, where it would otherwise go by the clock.
local Timeline = require "neap.player.script_time"

-- What would reach other programs. The journal has what came of it.
local LEFT_OUT = { "osctarget", "enableLink", "disableLink" }

local ASKS = {}
for _, row in ipairs(require("neap.core").commands()) do
  for _, name in ipairs(row.names) do
    ASKS[name] = row.asks
  end
end

---In place of neap.Tasks. They wait by their turn, for the journal to name them.
---@class neap.WaitingTasks
---@field by_turn table<integer, neap.Task>
---@field turns integer
local WaitingTasks = {}
WaitingTasks.__index = WaitingTasks

---@param task neap.Task
function WaitingTasks:add(task)
  task.turn, self.turns = self.turns, self.turns + 1
  self.by_turn[task.turn] = task
end

---@param owner neap.Generation
---@return neap.WaitingTasks
function WaitingTasks:without(owner)
  for turn, task in pairs(self.by_turn) do
    self.by_turn[turn] = task.owner ~= owner and task or nil
  end
  return self
end

---@param replay neap.Replay
---@return table engine which gives each command at its cycle
local function engine_for(replay)
  local engine, own, transactions = replay.engine, {}, 0
  function own.command(_, name, ...)
    local arguments = table.pack(...)
    if ASKS[name] or engine:is_querying() then
      return engine:command(name, ...)
    end
    return replay:give(function(record)
      return replay:apply(record, "command", name, record.at,
        table.unpack(arguments, 2, arguments.n))
    end)
  end
  function own.forget_sections(_, _, owner)
    replay:give(function(record)
      return replay:apply(record, "forget_sections", record.at, owner)
    end)
  end
  function own.begin_transaction()
    if transactions == 0 and not replay.is_interrupting then
      replay:catch_up() -- nothing can be released once it is open
      replay:watch_code()
    end
    transactions = transactions + 1
    return engine:begin_transaction()
  end
  function own.end_transaction(_, ...)
    transactions = transactions - 1
    engine:end_transaction(...)
  end
  return setmetatable(own, {
    __index = function(_, name)
      return function(_, ...)
        return engine[name](engine, ...)
      end
    end,
  })
end

---@param replay neap.Replay
local function steer_timeline(replay)
  local timeline = replay.timeline
  timeline.tasks = setmetatable({ by_turn = {}, turns = 0 }, WaitingTasks)
  function timeline.sleep(_, cycles)
    if timeline.sleepless or timeline:running_task() then
      return Timeline.sleep(timeline, cycles)
    end
    replay:sleep()
  end
  function timeline.update()
    replay:run_tasks()
  end
end

---@param replay neap.Replay
---@return function restore what the program needs to end
return function(replay)
  local player, exit = replay.player, os.exit
  player._engine = engine_for(replay)
  steer_timeline(replay)
  for _, name in ipairs(LEFT_OUT) do
    player[name] = function()
      replay.engine:post(name .. " is left out when a journal is played")
      player[name] = function() end
    end
  end
  rawset(os, "exit", function()
    replay:interrupt()
  end)
  return function()
    rawset(os, "exit", exit)
  end
end
