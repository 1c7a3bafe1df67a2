-- The read-eval-print loop. It never blocks on input, so the music goes on while one types.
local chunk = require "neap.program.chunk"
local input = require "neap.program.input"
local inspect = require "neap.program.inspect"
local interrupt = require "neap.program.interrupt"
local neap = require "neap"
local session = require "neap.session"

local PROMPT, CONTINUATION_PROMPT = "neap> ", "  ... "
local SECONDS_BETWEEN_UPDATES = 0.01

---@class neap.Repl
---@field input neap.Input
---@field entry string? the lines so far of an entry that is not complete
---@field entry_problem string? what it still lacks
---@field lines_read integer
---@field problem string? the latest error in piped input
---@field ending neap.Outcome? why the loop must stop
local Repl = {}
Repl.__index = Repl

---@param ... any
local function print_results(...)
  local texts = {}
  for i = 1, select("#", ...) do
    texts[i] = inspect((select(i, ...)))
  end
  if texts[1] then
    io.stdout:write(table.concat(texts, "\t"), "\n")
  end
end

---@param problem string
function Repl:report(problem)
  if self.input.say then
    self.input.say(problem)
  else
    io.stderr:write(problem, "\n")
  end
  self.problem = not self.input.is_interactive and problem or nil
end

---Runs `fn`. Only the end of --cycles and a signal other than a typist's Ctrl-C end the loop.
---@param fn function
---@return boolean was_interrupted
function Repl:run(fn)
  local outcome = chunk.run(fn)
  local is_ctrl_c = outcome.signal == interrupt.CTRL_C
  if outcome.problem then
    self:report(outcome.problem)
  elseif outcome.is_end or (outcome.signal and not (is_ctrl_c and self.input.is_interactive)) then
    self.ending = outcome
  end
  return is_ctrl_c
end

---@param fn function what the user entered, and is waiting for
function Repl:run_entered(fn)
  if self:run(fn) and not self.ending then
    self:report("\ninterrupted") -- the terminal has echoed "^C"
  end
end

---Adds a line to the entry, and runs that if it is complete.
---@param line string
function Repl:take(line)
  -- Blank lines in front make an error name its line of the whole input.
  local lines_before = self.input.is_interactive and 0 or self.lines_read
  local text = (self.entry and self.entry .. "\n" or ("\n"):rep(lines_before)) .. line
  self.lines_read = self.lines_read + 1

  local fn, problem, is_incomplete = chunk.compile_entry(text, "=stdin")
  self.entry, self.entry_problem = is_incomplete and text or nil, problem
  if fn then
    self:run_entered(function() print_results(fn()) end)
  elseif not is_incomplete then
    self:report(problem)
  end
end

---What the lines of one paste or write start, begins together.
---@param lines string[]
function Repl:take_all(lines)
  for _, line in ipairs(lines) do
    if not self.ending then
      session.hold()
      self:take(line)
    end
  end
  if not self.ending then
    self:run_entered(session.release) -- this runs the functions given to `at` that are due
  end
end

function Repl:keep_playing()
  if self:run(neap.update) then
    self.input.cancel()
    self.entry = nil
  end
  if not self.ending and session.is_over() then
    self.ending = { is_end = true }
  end
end

function Repl:loop()
  while not self.ending do
    local prompt = self.entry and CONTINUATION_PROMPT or PROMPT
    local lines = self.input.read(prompt, SECONDS_BETWEEN_UPDATES)
    if not lines then
      return self.entry and self:report(self.entry_problem)
    elseif lines[1] then
      self:take_all(lines)
    end
    self:keep_playing()
  end
end

local repl = {}

---Reads and runs entries until the input ends. Piped input then plays on to the end of --cycles.
---@param settings neap.Settings
---@param version string
---@return integer status
function repl.run(settings, version)
  local self = setmetatable({ input = input.open(), lines_read = 0 }, Repl)
  if self.input.is_interactive then
    local greeting = 'neap %s. Try d1(s"bd sn"). hush() stops the music, and Ctrl-D leaves.\n'
    io.stderr:write(greeting:format(version))
  end
  if self.input.say then
    session.on_message(self.input.say, { events = true })
  end

  self:loop()
  self.input.cancel()
  local has_pipe_ended = not (self.ending or self.input.is_interactive)
  if has_pipe_ended and settings.cycles and session.has_started() then
    self:run(session.wait)
  end
  return chunk.exit_status { signal = self.ending and self.ending.signal, problem = self.problem }
end

return repl
