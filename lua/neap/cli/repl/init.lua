-- The read-eval-print loop. It never blocks on input, so the music goes on while one types.
local chunk = require "neap.cli.chunk"
local complete = require "neap.cli.repl.completion"
local input = require "neap.cli.repl.line_source"
local inspect = require "neap.cli.repl.inspect"
local interrupt = require "neap.program.interrupt"
local journal = require "neap.cli.journal"
local neap = require "neap"
local printable_lines = require("neap.util.text").printable_lines
local session = require "neap.player.session"
local system = require "neap.program.system"

-- Lines that come with no pause of this length between them were pasted or sent together.
local SECONDS_BETWEEN_PASTED_LINES = 0.01
local MAX_SECONDS_GATHERING = 0.5

---@class neap.Repl
---@field input neap.Input
---@field language neap.Language
---@field entries neap.LuaInput|neap.TidalInput
---@field background table? runs a typist's entries, whose `sleep` must not take the prompt away
---@field gathered string[] the lines that have come, and have not run yet
---@field gathered_since number
---@field typed string the start of the next line
---@field problem string? the latest error in piped input
---@field ending neap.Outcome? why the loop must stop
local Repl = {}
Repl.__index = Repl

---@param ... any
function Repl:print_results(...)
  local texts = {}
  for i = 1, select("#", ...) do
    texts[i] = inspect((select(i, ...)))
  end
  if texts[1] and self.input.say then
    self.input.say(table.concat(texts, "\t"))
  elseif texts[1] then
    io.stdout:write(table.concat(texts, "\t"), "\n")
  end
end

---@param problem string
function Repl:report(problem)
  problem = printable_lines(problem)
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
  if fn ~= neap.update then
    journal.note_outcome(outcome)
  end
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

---@param fn function
function Repl:evaluate(fn)
  local function show()
    self:print_results(fn())
  end
  self:run_entered(self.background and function() self.background.run(show) end or show)
end

---Runs the gathered lines. What they start begins together.
function Repl:run_gathered()
  local entries = self.entries:take(self.gathered)
  self.gathered = {}
  if not entries[1] then
    return
  elseif self.input.pause then
    self.input.pause()
  end
  session.hold()
  for _, entry in ipairs(entries) do
    if self.input.remember then
      self.input.remember(entry.text)
    end
    if entry.problem and not self.ending then
      self:report(entry.problem)
    end
    if entry.fns and not self.ending then
      journal.note(self.background and "typed" or "entry", self.language.name, entry.text)
    end
    for _, fn in ipairs(entry.fns or {}) do
      if not self.ending then
        self:evaluate(fn)
      end
    end
  end
  if not self.ending then
    self:run_entered(session.release) -- this runs the functions given to `at` that are due
  end
end

---Input that never pauses is run in parts, which end only where a line surely begins an entry.
function Repl:run_finished_entries()
  local lines, last = self.gathered, #self.gathered
  while last > 1 and not lines[last]:find "^%a" do
    last = last - 1
  end
  self.gathered = table.move(lines, 1, last - 1, 1, {})
  self:run_gathered()
  self.gathered, self.gathered_since = table.move(lines, last, #lines, 1, {}), system.seconds()
end

---A line does not run as soon as it comes, since the next may continue its chain.
---@param reading neap.Reading
function Repl:gather(reading)
  if not self.gathered[1] then
    self.gathered_since = system.seconds()
  end
  table.move(reading.lines, 1, #reading.lines, #self.gathered + 1, self.gathered)
  self.typed = reading.unfinished
  if reading.is_quiet and not self.language.continues(self.typed) then
    self:run_gathered()
  elseif self.gathered[1] and system.seconds() - self.gathered_since > MAX_SECONDS_GATHERING then
    self:run_finished_entries()
  end
end

---Ctrl-C at the prompt drops what is typed or, if nothing is, the entries that are asleep.
function Repl:cancel()
  local was_typing = self.typed ~= "" or self.entries.open
  self.input.cancel()
  self.entries:drop()
  self.gathered, self.typed = {}, ""
  if not was_typing and self.background and self.background.stop() then
    journal.note "cancel"
    self:report "stopped the code that was in a sleep"
  end
end

function Repl:keep_playing()
  if self:run(neap.update) then
    self:cancel()
  end
  if not self.ending and session.is_over() then
    self.ending = { is_end = true }
  end
end

---@return string prompt none while it is unknown whether the lines so far make an entry
function Repl:prompt()
  return self.gathered[1] and "" or self.language.prompts[self.entries.open and 2 or 1]
end

function Repl:loop()
  while not self.ending do
    local seconds = self.gathered[1] and SECONDS_BETWEEN_PASTED_LINES or session.poll_interval()
    local reading = self.input.read(self:prompt(), seconds)
    if not reading then
      self:run_gathered()
      return self.entries.open and self:report(self.entries.lack)
    end
    self:gather(reading)
    if reading.problem then
      self:report(reading.problem)
    end
    self:keep_playing()
  end
end

---@param language neap.Language
---@return neap.Repl
local function open(language)
  local self = setmetatable({ gathered = {}, gathered_since = 0, typed = "" }, Repl)
  self.input = input.open(function(before, word)
    return complete(table.concat(self.entries.open or {}, "\n") .. "\n" .. before, word)
  end)
  self.language, self.entries = language, language.entries(not self.input.is_interactive)
  self.background = self.input.is_interactive and require "neap.cli.repl.async_entry" or nil
  return self
end

local repl = {}

---Reads and runs entries until the input ends. Piped input then plays on to the end of --cycles.
---@param settings neap.CommandLine
---@param version string
---@param language neap.Language
---@return integer status
function repl.run(settings, version, language)
  local self = open(language)
  if settings.editor then
    require "neap.cli.repl.editor"(self, version)
  elseif self.input.is_interactive then
    io.stderr:write(("neap %s. %s, and Ctrl-D leaves.\n"):format(version, language.advice))
  end
  if self.input.say then
    session.on_message(self.input.say, { events = true })
  end

  for _, path in ipairs(settings.ghci_scripts or {}) do
    journal.note("boot", path)
    self:run_entered(function() self.entries:run_script(path) end)
  end
  self:loop()
  self.input.cancel()
  local has_pipe_ended = not (self.ending or self.input.is_interactive)
  if has_pipe_ended and settings.cycles and session.has_started() then
    self:run(session.wait)
  end
  local signal = self.ending and self.ending.signal or interrupt.take()
  return chunk.exit_status { signal = signal, problem = self.problem }
end

return repl
