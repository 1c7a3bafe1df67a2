-- Has the default player ask a replay, where it would otherwise go by the clock.
local neap = require "neap"
local Timeline = require "neap.player.script_time"

-- What would reach other programs. The journal has what came of it.
local LEFT_OUT = { "osctarget" }

local KEPT_OPTIONS = { "clock", "beats", "cycles", "rate", "samples", "soundfont" }

local ASKS = {}
for _, row in ipairs(require("neap.core").commands()) do
  for _, name in ipairs(row.names) do
    ASKS[name], LEFT_OUT[#LEFT_OUT + 1] = row.asks, row.connects and name or nil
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

---@param player neap.Player
---@param say fun(text: string)
---@return neap.Player
local function disconnect(player, say)
  for _, name in ipairs(LEFT_OUT) do
    player[name] = function()
      say(name .. " is left out when a journal is played")
      player[name] = function() end
    end
  end
  return player
end

---The journal has no times for a player that the code makes, so that gets no outputs or ports.
---@param say fun(text: string)
local function silence_other_players(say)
  local open = neap.player
  local function open_silent(options)
    local kept = {}
    for _, name in ipairs(type(options) == "table" and KEPT_OPTIONS or {}) do
      kept[name] = options[name]
    end
    kept.out = kept.clock ~= "pulled" and "none" or nil
    say "a journal has only the default player, so one from neap.player is silent"
    return disconnect(open(kept), say)
  end
  if rawget(_G, "player") == open then
    rawset(_G, "player", open_silent)
  end
  neap.player = open_silent
end

---@param replay neap.Replay
---@return function restore what the program needs to end
return function(replay)
  local player, exit = replay.player, os.exit
  player._engine = engine_for(replay)
  steer_timeline(replay)
  disconnect(player, replay.say)
  silence_other_players(replay.say)
  rawset(os, "exit", function()
    replay:interrupt()
  end)
  return function()
    rawset(os, "exit", exit)
  end
end
