-- What the rest of the program tells a journal, and asks of one. Without one, these do nothing.
--
-- A journal has the code that ran, in order, and all that the code learned from outside. The player
-- adds the cycle at which each command took effect (core/player/journal.h).
local journal = { VERSION = 1, FIRST_LINE = "-- A neap journal." }

---@type neap.JournalWriter?
journal.writer = nil

---The writer, or the replay.
---@type { answer: fun(self: table, question: string, ask: function, ...: any): any }?
journal.source = nil

---Adds a line.
---@param kind string
---@param ... any
function journal.note(kind, ...)
  if journal.writer then
    journal.writer:note(kind, ...)
  end
end

---Adds how some code ended, unless it simply finished.
---@param outcome neap.Outcome
function journal.note_outcome(outcome)
  if outcome.signal then
    journal.note "interrupted"
  elseif outcome.problem then
    journal.note("failed", outcome.problem:match "[^\n]*")
  end
end

---Calls `ask`, whose results a journal keeps; in a replay, returns those.
---@param question string
---@param ask function
---@param ... any its arguments
---@return any ...
function journal.answer(question, ask, ...)
  if journal.source then
    return journal.source:answer(question, ask, ...)
  end
  return ask(...)
end

---@param text string the start of a file
---@return boolean
function journal.is_one(text)
  local at = text:match "^%s*()"
  if text:sub(at, at + #journal.FIRST_LINE - 1) == journal.FIRST_LINE then
    return true
  end
  while text:find("^%-%-", at) do
    at = text:match("^[^\n]*%s*()", at)
  end
  return text:find("^journal%s*{%s*version%s*=", at) ~= nil
end

return journal
