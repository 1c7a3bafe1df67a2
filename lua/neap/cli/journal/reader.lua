-- Reads a journal as a list of records. Its lines are calls, which do nothing here but be listed.
local chunk = require "neap.cli.chunk"
local core = require "neap.core"
local journal = require "neap.cli.journal"
local set_of = require("neap.util.text").set_of
local source = require "neap.util.source_encoding"
local system = require "neap.program.system"

local reader = {}

local BYTES_SNIFFED = 4096
local MAX_CUTS = 3 -- the last line, and then the text that it would have closed

---@class neap.JournalRecord
---@field kind string
---@field line integer
---@field values? any[] an input's arguments
---@field answers? table<string, neap.JournalAnswer[]> what code read between this and the next
---@field is_used? boolean
---@field [string] any the fields of its kind

---@class neap.JournalAnswer
---@field repeats integer how often the answer before it was given again
---@field values table packed

---@class neap.Journal
---@field path string
---@field header table
---@field records neap.JournalRecord[]
---@field stop userdata the cycle at which the performance ended
---@field cut_at? integer the line from which an unfinished record was left out

-- The fields of each kind of record, with their types; "?" marks one that may be missing.
local KINDS = {
  script = "language:language name:string code:string",
  save = "language:language name:string code:string",
  entry = "language:language code:string",
  typed = "language:language code:string",
  boot = "path:string", unload = "module:string", cancel = "",
  resume = "turn:integer at:cycle", wake = "at:cycle",
  failed = "problem:string", interrupted = "",
  command = "name:string at:cycle sent:cycle?", refused = "name:string at:cycle",
  osc = "name:string at:cycle sent:cycle?", midi = "name:string at:cycle sent:cycle?",
  release = "sent:cycle", tempo = "at:cycle cps:number",
  skip = "sent:cycle at:cycle", jump = "at:cycle position:cycle",
  fallback = "at:cycle stream:string", finish = "at:cycle",
}

-- The player's own records, which do not start a new set of answers.
local FROM_PLAYER = set_of "command refused osc midi release tempo skip jump fallback"

---@param value any
---@return userdata? cycle from "12", "12+3/8" or "99/8"
local function to_cycle(value)
  local written = type(value) == "string" and value or ""
  local whole, rest = written:match "^(%-?%d+)%+(.*)$"
  local above, below = (rest or written):match "^(%-?%d+)/(0*[1-9]%d*)$"
  above = math.tointeger(tonumber(above or written:match "^%-?%d+$"))
  whole, below = math.tointeger(tonumber(whole or 0)), math.tointeger(tonumber(below or 1))
  return whole and above and below and core.to_cycle(core.frac(above, below) + whole) or nil
end

---@param name string
---@return fun(value: any): any
local function of_type(name)
  return function(value)
    return type(value) == name and value or nil
  end
end

---@param value any
---@return string[]?
local function to_strings(value)
  for _, item in ipairs(type(value) == "table" and value or { false }) do
    if type(item) ~= "string" then
      return nil
    end
  end
  return value
end

local READ = {
  cycle = to_cycle, string = of_type "string", number = of_type "number", list = to_strings,
  integer = function(value) return type(value) == "number" and math.tointeger(value) or nil end,
  language = function(value) return (value == "lua" or value == "tidal") and value or nil end,
}

local EXPECTED = {
  cycle = 'a cycle, such as "12+3/8",', string = "a string", number = "a number",
  list = "a list of strings", integer = "a whole number", language = '"lua" or "tidal"',
}

local HEADER = "seed:integer beats:integer? cycles:number? "
  .. "samples:list? soundfont:list? arguments:list?"

---@alias neap.JournalField { name: string, type: string, is_optional: boolean }

---@param written string as in KINDS
---@return neap.JournalField[]
local function parse_fields(written)
  local fields = {}
  for name, type_name, mark in written:gmatch "(%w+):(%w+)(%??)" do
    fields[#fields + 1] = { name = name, type = type_name, is_optional = mark == "?" }
  end
  return fields
end

---Raises an error at the journal's line.
---@param record table gets the fields
---@param fields neap.JournalField[]
---@param given table by place, or else by name
local function read_fields(record, fields, given)
  for i, field in ipairs(fields) do
    local name = field.name
    local value = given[i] or given[name]
    -- A knob gives many lines, on each of which `sent` is `at`.
    record[name] = name == "sent" and i > 1 and value == given[i - 1] and record.at
      or READ[field.type](value)
    if not record[name] and (value or not field.is_optional) then
      error(("%s: expected %s for '%s'"):format(record.kind, EXPECTED[field.type], name), 3)
    end
  end
end

---@param loaded neap.Journal
---@return table environment with a function for each kind of line
local function collectors(loaded)
  local functions, reading, repeats = {}, {}, 0
  for kind, written in pairs(KINDS) do
    local fields = parse_fields(written)
    functions[kind] = function(...)
      local record = { kind = kind, line = debug.getinfo(2, "l").currentline }
      read_fields(record, fields, { ... })
      record.values = select("#", ...) > #fields and { select(#fields + 1, ...) } or nil
      table.insert(loaded.records, record)
      reading = FROM_PLAYER[kind] and reading or record
    end
  end
  function functions.journal(fields)
    loaded.header = { kind = "journal" }
    read_fields(loaded.header, parse_fields(HEADER), type(fields) == "table" and fields or {})
  end
  function functions.again(_, count)
    repeats = count
  end
  function functions.read(question, ...)
    reading.answers = reading.answers or {}
    local answers = reading.answers[tostring(question)] or {}
    answers[#answers + 1] = { repeats = repeats, values = table.pack(...) }
    reading.answers[tostring(question)], repeats = answers, 0
  end
  return setmetatable(functions, {
    __index = function(_, name)
      error(("a journal has no '%s'; code belongs in an entry"):format(name), 2)
    end,
  })
end

---@param text string
---@param problem string of its syntax
---@return integer? line where a record starts that the end of the text has cut short
local function unfinished_line(text, problem)
  local last = select(2, text:gsub("\n", "")) + 1
  local is_at_end = tonumber(problem:match "^:(%d+):") == last
  return is_at_end and (tonumber(problem:match "%(starting at line (%d+)%)") or last) or nil
end

---@param text string
---@param line integer
---@return string lines those before it, with no line end after the last
local function lines_before(text, line)
  local stop = 0
  for _ = 2, line do
    stop = text:find("\n", stop + 1, true)
  end
  return text:sub(1, math.max(0, stop - 1))
end

---Runs the text, but for a last record that a crash or a full disk has cut short.
---@param loaded neap.Journal
---@param text string
local function collect(loaded, text)
  local environment = collectors(loaded)
  local fn, problem = chunk.compile(text, "=", environment)
  for _ = 1, MAX_CUTS do
    local line = not fn and unfinished_line(text, problem)
    if line then
      text, loaded.cut_at = lines_before(text, line), line
      fn, problem = chunk.compile(text, "=", environment)
    end
  end
  local ok, failure = pcall(fn or error, not fn and problem or nil, 0)
  if not ok then
    error(loaded.path .. tostring(failure), 0)
  end
end

---Without a `finish`, that is the end of the cycle after the last one that is named.
---@param records neap.JournalRecord[]
---@return userdata
local function find_stop(records)
  local last = 0
  for _, record in ipairs(records) do
    if record.kind == "finish" then
      return record.at
    end
    local cycle = record.at or record.sent
    last = math.max(last, cycle and cycle:tonumber() or 0)
  end
  return core.to_cycle(math.floor(last) + 2)
end

---@param path string
---@param size integer|string as for `read`
---@return string
local function read_text(path, size)
  local file <close> = io.open(path, "rb")
  return source.decode(file and file:read(size) or "")
end

---Raises an error for a journal that cannot be read.
---@param path string
---@return neap.Journal? # nil if the file is no journal
function reader.read(path)
  if not system.is_plain_file(path) or not journal.is_one(read_text(path, BYTES_SNIFFED)) then
    return nil
  end
  -- A script's limit on size does not hold. A power cut may leave zeroes at the end.
  local text = read_text(path, "a"):match "^(.*[^%s\0])"
  local version = tonumber(("\n" .. text):match "\n%s*journal%s*{%s*version%s*=%s*(%d+)")
  if version and version > journal.VERSION then
    error(("%s is a journal of version %s, and this neap reads up to version %d; use a newer neap")
      :format(path, version, journal.VERSION), 0)
  end
  local loaded = { path = path, records = {} }
  collect(loaded, text)
  if not (loaded.header and version) then
    error(path .. ": the journal lacks its line `journal { version = ... }`", 0)
  end
  loaded.stop = find_stop(loaded.records)
  return loaded
end

return reader
