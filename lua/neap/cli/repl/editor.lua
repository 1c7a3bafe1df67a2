-- The REPL under --editor: its entries come as requests, and what it says goes out as messages.
-- docs/editors.md has the protocol.
local Block = require "neap.highlight.block"
local chunk = require "neap.cli.chunk"
local highlight = require "neap.highlight"
local inspect = require "neap.cli.repl.inspect"
local json = require "neap.util.json"
local languages = require "neap.cli.languages"
local session = require "neap.player.session"
local trim = require("neap.util.text").trim

local PROTOCOL = 1
local RECORD_SEPARATOR = "\30"
local MAX_LINE = 2 ^ 31

---@class neap.EditorRepl: neap.Repl
---@field inputs table<string, neap.LuaInput|neap.TidalInput> for each language
---@field blocks table<string, neap.Block> the latest of each name
---@field block neap.Block? that which is running
---@field default_language string
local Editor = {}

---@param message table
local function send(message)
  io.stdout:write(RECORD_SEPARATOR, json.encode(message), "\n")
  io.stdout:flush()
end

---@param words neap.Word[]
---@param event neap.HeardEvent
local function send_sound(words, event)
  local ranges = {}
  for i, word in ipairs(words) do
    ranges[i] = {
      id = word.block.id, line = word.line, column = word.column,
      end_line = word.end_line, end_column = word.end_column,
    }
  end
  send { type = "sound", stream = event.stream, duration = event.duration, words = ranges }
end

---@param value any
---@return boolean
local function is_line(value)
  return type(value) == "number" and value % 1 == 0 and value >= 1 and value < MAX_LINE
end

---@param request table
---@return string? problem
local function check(request)
  local language, name = request.language, request.name
  if request.type ~= "run" then
    return "expected the type 'run'"
  elseif type(request.id) ~= "number" or type(request.text) ~= "string" then
    return "expected a number as id, and a string as text"
  elseif not (language == nil or language == "lua" or language == "tidal") then
    return "expected the language 'lua' or 'tidal'"
  elseif not (name == nil or type(name) == "string" and name:find "^%C+$") then
    return "expected a line of text as name"
  elseif not (request.line == nil or is_line(request.line)) then
    return "expected a whole number from 1 as line"
  end
end

---@param ... any
function Editor:print_results(...)
  local texts = {}
  for i = 1, select("#", ...) do
    texts[i] = inspect((select(i, ...)))
  end
  if texts[1] then
    send { type = "result", id = self.block and self.block.id, text = table.concat(texts, "\t") }
  end
end

---@param text string
function Editor:report(text)
  local problem, block = highlight.locate(trim(text), self.blocks), self.block
  if block and not problem.line then
    problem.name, problem.line = block.name, block.line
  end
  problem.type, problem.id = "error", block and block.id
  send(problem)
end

---@param text string a warning, a notice, or a line of the print output
function Editor:say(text)
  local notice = highlight.locate(text, self.blocks)
  notice.type = "notice"
  send(notice)
end

---@return string
function Editor.prompt()
  return ""
end

---Readies the reader of the block's language, and gathers the block as if it had been pasted.
---Tidal code goes between `:{` and `:}`, as from Tidal's own plugins, unless it is for GHCi itself.
---@param block neap.Block
function Editor:gather_block(block)
  local entries, text, before = self.inputs[block.language], block.text, block.line - 1
  if block.language == "tidal" then
    entries.workspace.block = block
    if not ("\n" .. text):find "\n%s*:[%a{?]" then
      text, before = ":{\n" .. text .. "\n:}", before - 1
    end
  end
  entries.name, entries.lines_read = "@" .. block.name, before
  self.language, self.entries, self.gathered = languages[block.language], entries, { text }
end

---@param request table which has been checked
function Editor:run_request(request)
  local language, line = request.language or self.default_language, math.floor(request.line or 1)
  local block = Block.new(request.text, request.name or "block", language, line)
  block.id, self.block, self.blocks[block.name] = request.id, block, block
  self:gather_block(block)
  chunk.block = language == "lua" and block or nil
  self:run_gathered()
  if self.entries.open then
    self:report(self.entries.lack)
  end
  self.entries:drop()
  self.block, chunk.block = nil, nil
end

---@param line string
function Editor:answer(line)
  local request, problem = json.decode_record(line)
  problem = problem or check(request)
  local id = request and type(request.id) == "number" and request.id or nil
  if problem then
    send { type = "error", id = id, message = "bad request: " .. problem }
  else
    self:run_request(request)
  end
  if id then
    send { type = "done", id = id }
  end
end

---@param reading neap.Reading
function Editor:gather(reading)
  for _, line in ipairs(reading.lines) do
    if line:find "%S" and not self.ending then
      self:answer(line)
    end
  end
  io.stdout:flush() -- what callbacks have printed
end

---Makes a REPL that has just been opened speak to an editor.
---@param repl neap.Repl
---@param version string
return function(repl, version)
  for name, method in pairs(Editor) do
    repl[name] = method
  end
  local function say(text)
    repl:say(text)
  end
  repl.default_language = repl.language == languages.tidal and "tidal" or "lua"
  repl.inputs = { lua = languages.lua.entries(true), tidal = languages.tidal.entries(true) }
  repl.entries, repl.blocks = repl.inputs[repl.default_language], {}
  repl.inputs.tidal.workspace.say, repl.input.say = say, say
  repl.input.is_interactive, repl.background = true, require "neap.cli.repl.async_entry"
  session.on_open(function(player)
    highlight.follow(player, send_sound)
  end)
  send { type = "hello", protocol = PROTOCOL, version = version }
end
