-- Writes the program's lines of a journal.
local interrupt = require "neap.program.interrupt"
local journal = require "neap.cli.journal"
local paths = require "neap.util.paths"
local system = require "neap.program.system"
local text = require "neap.util.text"
local Timeline = require "neap.player.script_time"

local INTRODUCTION = journal.FIRST_LINE .. [[
 Play it with `neap FILE`, or render it with `neap render FILE -o OUT`.
-- Under each piece of code are the cycles at which its commands took effect.
]]

---@class neap.JournalWriter
---@field engine userdata
---@field path string
---@field answers table<string, { line: string, repeats: integer }> the last to each question
---@field has_code? boolean
local Writer = {}
Writer.__index = Writer

-- The lines that belong to the code above them.
local INDENTED = text.set_of "read again wake failed interrupted"
local WITH_CODE = text.set_of "script entry typed save"

---@param bytes string
---@return boolean is_plain whether it stays the same when a file that holds it is decoded
local function is_plain(bytes)
  return not (bytes:find "[\0-\8\11-\31\127]" or bytes:find "\239\187\191")
    and utf8.len(bytes) ~= nil
end

---@param bytes string
---@return string literal on one line
local function quote(bytes)
  return '"' .. bytes:gsub(is_plain(bytes) and '["\\\n\t]' or '[\0-\31"\\\127-\255]', function(byte)
    return byte:find '["\\]' and "\\" .. byte or ("\\%03d"):format(byte:byte())
  end) .. '"'
end

---@param code string
---@return string literal in which it stands as it was written
local function enclose(code)
  local level = ""
  while (code .. "]"):find("]" .. level .. "]", 1, true) do
    level = level .. "="
  end
  return ("[%s[%s%s]%s]"):format(level, code:find "\n" and "\n" or "", code, level)
end

local literal

---@param value table a list, or else with names for keys
---@return string
local function table_literal(value)
  local items = {}
  for key, item in pairs(value) do
    items[#items + 1] = (value[1] and "" or key .. " = ") .. literal(item)
  end
  if not value[1] then
    table.sort(items)
  end
  return "{ " .. table.concat(items, ", ") .. " }"
end

---@param value any
---@return string
function literal(value)
  if type(value) == "string" then
    return quote(value)
  elseif type(value) == "table" then
    return table_literal(value)
  elseif math.type(value) ~= "float" then
    return value == math.mininteger and ("%q"):format(value) or tostring(value)
  end
  local digits = math.abs(value) < math.huge and text.number(value) or ("%q"):format(value)
  return digits:find "^%-?%d+$" and digits .. ".0" or digits
end

---Only its last value can take several lines, so the reader can tell where a cut record starts.
---@param kind string
---@param ... any
---@return string
local function line_of(kind, ...)
  local values, literals = table.pack(...), {}
  for i = 1, values.n do
    local value = values[i]
    local is_code = i == values.n and type(value) == "string" and is_plain(value)
      and (WITH_CODE[kind] or value:find "\n")
    literals[i] = is_code and enclose(value) or literal(value)
  end
  return ("%s%s(%s)\n"):format(INDENTED[kind] and "  " or "", kind, table.concat(literals, ", "))
end

---@param line string
function Writer:add(line)
  pcall(self.engine.add_to_journal, self.engine, line) -- a finalizer may outlast the player
end

---@param kind string
---@param ... any
function Writer:note(kind, ...)
  self.answers, self.has_code = {}, self.has_code or WITH_CODE[kind]
  self:add(line_of(kind, ...))
end

---An answer that is the same as the last is only counted, since a loop may wait for it to change.
---@param question string
---@param ask function
---@param ... any its arguments
---@return any ...
function Writer:answer(question, ask, ...)
  local results = table.pack(ask(...))
  local line = line_of("read", question, table.unpack(results, 1, results.n))
  local last = self.answers[question]
  if last and last.line == line then
    last.repeats = last.repeats + 1
  else
    self:add((last and last.repeats > 0 and line_of("again", question, last.repeats) or "") .. line)
    self.answers[question] = { line = line, repeats = 0 }
  end
  return table.unpack(results, 1, results.n)
end

---Notes when each function that waits in `at` or `sleep` goes on, since that depends on the clock.
---@param timeline neap.Timeline
function Writer:follow(timeline)
  function timeline.try(_, task)
    local turn = task.turn -- a file that is being loaded has none
    if turn then
      self:note("resume", turn, tostring(task.time))
    end
    local ok, problem = Timeline.try(timeline, task)
    if turn and not ok and problem ~= Timeline.END then
      journal.note_outcome { signal = interrupt.is_pending(), problem = tostring(problem) }
    end
    return ok, problem
  end
  function timeline.sleep(_, cycles)
    Timeline.sleep(timeline, cycles)
    if not timeline:running_task() then
      self:note("wake", tostring(timeline.time))
    end
  end
end

---@param list? string[]
---@return string[]?
local function absolute(list)
  local found = {}
  for i, path in ipairs(list or {}) do
    found[i] = system.real_path(paths.expand_home(path)) or path
  end
  return found[1] and found
end

---@param settings neap.CommandLine
---@param args string[] the script's
---@return string
local function header_of(settings, args)
  local fields = {
    beats = settings.beats, cycles = settings.cycles, seed = settings.seed,
    samples = absolute(settings.samples), soundfont = absolute(settings.soundfont),
    arguments = args[1] and args,
  }
  return ("%sjournal { version = %d,%s\n")
    :format(INTRODUCTION, journal.VERSION, literal(fields):sub(2))
end

---Makes the file, or raises an error.
---@param engine userdata of a player that has no inputs yet
---@param settings neap.CommandLine
---@param args string[] the script's
---@return neap.JournalWriter
function Writer.open(engine, settings, args)
  local path = settings.journal
  local is_open, reason, exists = engine:open_journal(path, header_of(settings, args))
  if exists then
    error(("%s exists, and --journal never overwrites a file; give another name"):format(path), 0)
  elseif not is_open then
    error(("cannot write the journal %s: %s"):format(path, reason), 0)
  end
  path = system.real_path(path) or path
  return setmetatable({ engine = engine, path = path, answers = {} }, Writer)
end

return Writer
