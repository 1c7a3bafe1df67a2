-- Plays a journal: runs its code again, and gives each command the cycle that it had.
--
-- The records are taken strictly in order. Running code asks for the next whenever it gives a
-- command or sleeps, and whatever came between, such as an input, is then done first. The clock is
-- brought to a record's `sent` before its changes are applied.
local chunk = require "neap.cli.chunk"
local core = require "neap.core"
local interrupt = require "neap.program.interrupt"
local runners = require "neap.cli.journal.runners"
local set_of = require("neap.util.text").set_of
local stand_in = require "neap.cli.journal.stand_ins"

-- Code that was interrupted gets this long after its last command.
local SECONDS_BEFORE_INTERRUPT = 0.25

local END = { kind = "finish" }
local ENDS_CODE = set_of "interrupted finish"

---@class neap.Replay
---@field journal neap.Journal
---@field player neap.Player
---@field engine userdata
---@field timeline neap.Timeline
---@field say fun(text: string)
---@field next integer the first record that has not been taken
---@field answers table<string, neap.JournalAnswer[]> for the code that is running
---@field last neap.JournalRecord the latest command
---@field depth integer how many commands are being built
---@field sent? userdata that of the innermost of those
---@field is_interrupting? boolean the code that is running must end
---@field has_strayed? boolean
---@field tidal? neap.TidalInput
local Replay = {}
Replay.__index = Replay

-- ---- Time ----

---Plays until it is time for changes at `cycle`. Past the end of --cycles, the journal is over.
---@param cycle userdata
function Replay:wait_for(cycle)
  local stop = self.timeline.settings.stop
  if stop < cycle then
    self.next = #self.journal.records + 1
  end
  while self.depth == 0 and not (stop < cycle or self.engine:is_due(cycle)) do
    self.timeline:idle(cycle)
  end
end

---Calls a method of the engine, whose changes are applied as they were for the record.
---@param record neap.JournalRecord
---@param method string
---@param ... any
---@return boolean ok
---@return any result
function Replay:apply(record, method, ...)
  local engine, outer = self.engine, self.sent
  if record.sent then
    self:wait_for(record.at < record.sent and record.at or record.sent)
  end
  self.sent, self.depth = record.sent, self.depth + 1
  engine:replay_at(record.sent)
  local ok, result = pcall(engine[method], engine, ...)
  self.sent, self.depth = outer, self.depth - 1
  engine:replay_at(outer)
  return ok, result
end

---@param record neap.JournalRecord
---@param problem any
function Replay:report(record, problem)
  self.say(("%s:%d: %s"):format(self.journal.path, record.line, tostring(problem)))
end

-- ---- The records that need no code ----

---@type table<string, fun(self: neap.Replay, record: neap.JournalRecord)>
local PASSIVE = {}

function PASSIVE.osc(self, record)
  local ok, problem = self:apply(record, "replay_input", record.name, record.at,
    table.unpack(record.values or {}))
  if not ok then
    self:report(record, problem)
  end
end

PASSIVE.midi = PASSIVE.osc

function PASSIVE.release(self, record)
  self:wait_for(record.sent)
  self.engine:replay_release(record.sent)
end

function PASSIVE.tempo(self, record)
  if not self.engine:replay_tempo(record.at, record.cps) then
    self:report(record, "that is no tempo")
  end
end

-- In real time, an end for the moment keeps the outputs from going past `sent`.
function PASSIVE.skip(self, record)
  local engine, stop = self.engine, self.timeline.settings.stop
  self:wait_for(record.sent)
  if record.sent < stop and not engine:replay_skip(record.sent, record.at) then
    engine:set_end(record.sent)
    repeat
      self.timeline:idle(record.sent)
    until engine:replay_skip(record.sent, record.at)
    engine:set_end(stop)
  end
end

function PASSIVE.fallback(self, record)
  self.engine:replay_fallback(record.at, record.stream)
end

function PASSIVE.jump(self, record)
  self.engine:replay_jump(record.at, record.position)
end

---@return neap.JournalRecord record the next that is about code
function Replay:peek()
  local records = self.journal.records
  for at = self.next, #records do
    if not (PASSIVE[records[at].kind] or records[at].is_used) then
      return records[at]
    end
  end
  return END
end

---Does all that comes before that one.
function Replay:catch_up()
  interrupt.after(nil)
  local record = self.journal.records[self.next]
  while record and (PASSIVE[record.kind] or record.is_used) do
    self.next = self.next + 1
    if not record.is_used then
      PASSIVE[record.kind](self, record)
    end
    record = self.journal.records[self.next]
  end
end

---@return neap.JournalRecord record the one that `peek` gives, unless --cycles ends first
function Replay:take()
  self:catch_up()
  local record = self.journal.records[self.next] or END
  self.next = self.next + (record.kind == "finish" and 0 or 1)
  return record
end

-- ---- What running code asks for ----

---Before code goes on. If it did not get as far as another command, it may be in an endless loop.
function Replay:watch_code()
  if not self.is_interrupting then
    interrupt.after(ENDS_CODE[self:peek().kind] and SECONDS_BEFORE_INTERRUPT or nil)
  end
end

---Ends the running code, in a way that no `pcall` of its own can stop.
function Replay:interrupt()
  if not self.is_interrupting then
    self.is_interrupting = true
    interrupt.after(0)
  end
  error("interrupted", 0)
end

---Ends the running code if that ended here in the performance.
---@return neap.JournalRecord record otherwise, the next that is about code
function Replay:expect()
  local record = self:peek()
  if self.is_interrupting or ENDS_CODE[record.kind] then
    self:interrupt()
  elseif record.kind == "failed" then
    error(record.problem, 0)
  end
  return record
end

---@param record neap.JournalRecord
function Replay:stray(record)
  if not self.has_strayed then
    self.has_strayed = true
    self:report(record, "the code no longer gives the commands that are written here, "
      .. "so the events may differ from those that were played")
  end
end

---A command that has no record is given as the one before it was.
---@return neap.JournalRecord
function Replay:take_command()
  local record = self:expect()
  if record.kind ~= "command" and record.kind ~= "refused" then
    self:stray(record)
    return self.last
  elseif self:take() ~= record then
    self:interrupt()
  end
  self.last, self.timeline.time = record.kind == "command" and record or self.last, record.at
  return record
end

---Gives a command. One that was refused is built too, for the sake of its transforms.
---@param call fun(record: neap.JournalRecord): boolean, any as `apply`
---@return any result
function Replay:give(call)
  local record = self:take_command()
  local mark = record.kind == "refused" and self.engine:begin_transaction()
  local ok, result = call(record)
  if mark then
    self.engine:end_transaction(mark, false)
  end
  self:watch_code()
  if mark or not ok then
    error(ok and record.name .. ": it was refused in the performance" or result, 0)
  end
  return result
end

---Runs the functions whose time had come.
function Replay:run_tasks()
  while self:peek().kind == "resume" and not self.timeline:running_task() do
    self:play(self:take())
  end
  self:watch_code()
end

function Replay:sleep()
  self:run_tasks()
  local record = self:expect()
  if record.kind ~= "wake" then
    self:stray(record)
  elseif self:take() == record then
    self.answers = record.answers or {}
  end
  self:watch_code()
end

---@param question string
---@param ask function for a question that the journal has no answer to
---@param ... any its arguments
---@return any ...
function Replay:answer(question, ask, ...)
  local answers = self.answers[question]
  if not answers then
    return ask(...)
  end
  local following = answers[(answers.at or 0) + 1]
  if following and (not answers.at or following.repeats == answers.repeats) then
    answers.at, answers.repeats = (answers.at or 0) + 1, 0
  else
    answers.repeats = answers.repeats + 1
  end
  return table.unpack(answers[answers.at].values, 1, answers[answers.at].values.n)
end

-- ---- Running code ----

---An error is reported only if the performance did not have it. A real signal ends the replay.
---@param record neap.JournalRecord
---@param fn function
---@return boolean ok
function Replay:run(record, fn)
  local ok, problem = interrupt.call(chunk.describe, function()
    self:watch_code()
    fn()
  end)
  local was_ended = interrupt.after(nil) or self.is_interrupting
  self.is_interrupting = false
  if interrupt.is_pending() then
    error("interrupted", 0)
  elseif ok then
    return true
  end
  local ending = self:peek()
  if ending.kind == "failed" or ending.kind == "interrupted" then
    ending.is_used, self.answers = true, ending.answers or {}
  elseif not was_ended then
    self:report(record, problem)
  end
  return false
end

---@param record neap.JournalRecord
function Replay:play(record)
  self.answers = record.answers or {}
  if runners[record.kind] then
    runners[record.kind](self, record)
  elseif record.kind == "command" or record.kind == "wake" then
    self:stray(record)
  end
end

---@param stop userdata
function Replay:finish(stop)
  self:wait_for(stop)
  self.engine:set_end(stop)
  self.timeline:finish()
end

---Plays to the journal's end, or to that of --cycles.
function Replay:play_all()
  local settings, played_for = self.timeline.settings, self.journal.header.cycles
  local stop = settings.stop or self.journal.stop
  settings.stop = stop
  if played_for and core.to_cycle(played_for) == stop then
    self.engine:set_end(stop) -- an end that was known kept jittered onsets inside it
  end
  local restore = stand_in(self)
  self.engine:replay_at(nil)
  self.engine:arm()
  repeat
    local record = self:take()
    self:play(record)
  until record.kind == "finish"
  restore()
  self:finish(stop)
end

---@param loaded neap.Journal
---@param player neap.Player
---@param say fun(text: string)
---@return neap.Replay
function Replay.new(loaded, player, say)
  return setmetatable({
    journal = loaded, player = player, engine = player._engine, timeline = player._timeline,
    say = say, next = 1, answers = {}, depth = 0, last = { at = core.to_cycle(0) },
  }, Replay)
end

return Replay
