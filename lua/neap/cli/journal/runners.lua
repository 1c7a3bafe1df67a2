-- Runs each kind of code in a journal as the program ran it.
local languages = require "neap.cli.languages"
local watch = require "neap.cli.watch"

---@type table<string, fun(replay: neap.Replay, record: neap.JournalRecord)>
local runners = {}

---@param replay neap.Replay
---@param record neap.JournalRecord
---@return function
local function compile(replay, record)
  local name = "@" .. record.name
  local fn, problem = languages[record.language].compile(record.code, name, replay.say)
  return fn or error(problem, 0)
end

function runners.script(replay, record)
  local arguments = record.name ~= "(command line)" and replay.journal.header.arguments or {}
  replay:run(record, function()
    compile(replay, record)(table.unpack(arguments))
  end)
end

function runners.save(replay, record)
  local restore_globals = watch.save_globals()
  if not replay:run(record, function() watch.replace_piece(compile(replay, record)) end) then
    restore_globals()
  end
end

function runners.unload(_, record)
  package.loaded[record.module] = nil
end

---@param replay neap.Replay
---@return neap.TidalInput input which keeps what the entries have defined
local function tidal_input(replay)
  replay.tidal = replay.tidal or languages.tidal.entries(false)
  return replay.tidal
end

function runners.boot(replay, record)
  replay:run(record, function() tidal_input(replay):run_script(record.path) end)
end

---@param replay neap.Replay
---@param record neap.JournalRecord
---@param call fun(fn: function)
local function run_entry(replay, record, call)
  local input = record.language == "tidal" and tidal_input(replay) or languages.lua.entries(false)
  for _, entry in ipairs(input:take { record.code }) do
    if entry.problem then
      replay:report(record, entry.problem)
    end
    for _, fn in ipairs(entry.fns or {}) do
      replay:run(record, function() call(fn) end)
    end
  end
  if input.open then
    replay:report(record, input.lack)
    input:drop()
  end
end

function runners.entry(replay, record)
  run_entry(replay, record, function(fn) fn() end)
end

function runners.typed(replay, record)
  run_entry(replay, record, require("neap.cli.repl.async_entry").run)
end

function runners.cancel()
  require("neap.cli.repl.async_entry").stop()
end

function runners.resume(replay, record)
  local timeline = replay.timeline
  local task = timeline.tasks.by_turn[record.turn]
  if not task then
    return replay:stray(record)
  end
  timeline.tasks.by_turn[record.turn], task.time = nil, record.at
  replay:run(record, function()
    local ok, problem = timeline:try(task)
    if not ok then
      error(problem, 0)
    end
  end)
end

return runners
