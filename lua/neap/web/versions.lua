-- The versions of a piece in a browser: compiling one, and saying where in its text something is.
-- JavaScript counts a string in UTF-16 units, from 0, and a range leaves out its end.
local Block = require "neap.highlight.block"
local highlight = require "neap.highlight"
local source = require "neap.util.source_encoding"

local versions = {}

local MAX_FRAMES_SEARCHED = 200

-- Each version has a chunk name of its own, since an old one's function may fail at any time.
local NAME, NAME_AND_LINE = "piece-v%d", "piece%-v%d+%+?(%d*):(%d+)(:?%d*)"

---@type table<string, neap.Block> by name
local blocks = {}

---@param block neap.Block
---@param byte integer
---@return integer units how many stand before that byte
local function offset_of(block, byte)
  block.offsets = block.offsets or {}
  if not block.offsets[byte] then
    local before = block.text:sub(1, byte - 1)
    local _, continuations = before:gsub("[\128-\191]", "")
    local _, surrogate_pairs = before:gsub("[\240-\244]", "")
    block.offsets[byte] = #before - continuations + surrogate_pairs
  end
  return block.offsets[byte]
end

---@param event neap.HeardEvent
---@return { from: integer, to: integer, version: integer }[]
function versions.words_of(event)
  local list = {}
  for i, word in ipairs(highlight.words(event)) do
    local block = word.block
    list[i] = { from = offset_of(block, word.from), to = offset_of(block, word.to + 1) }
    list[i].version = block.id
  end
  return list
end

---Marks the word at a column, or without one the line.
---@param message table
---@param block neap.Block
---@param line integer
---@param column integer?
local function add_place(message, block, line, column)
  local text = block:line_text(line)
  message.line, message.version = line, block.id
  if text then
    local start = block.starts[line]
    local first = math.min(column or text:find "%S" or 1, #text + 1)
    local after = column and text:match("^[%w_\128-\255]+()", first)
      or column and math.min(first, #text) + 1 or #text + 1
    message.from = offset_of(block, start + first - 1)
    message.to = offset_of(block, start + after - 1)
    message.column = column and message.from - offset_of(block, start) + 1
  end
end

---@param text string of an error or a warning
---@return table message its text, and the members of a Place
function versions.place(text)
  local found = highlight.locate(text, { blocks[text:match "piece%-v%d+"] })
  local message = {}
  message.text = text:gsub(NAME_AND_LINE, function(skipped, line, column)
    return ("line %d%s"):format(line + (tonumber(skipped) or 0), column)
  end)
  if found.line and blocks[found.name] then
    add_place(message, blocks[found.name], found.line, found.column)
  end
  return message
end

---@param problem any
---@param thread thread that it has ended
---@return string message which names a line of the piece, if one was running
function versions.describe(problem, thread)
  local is_text, message = pcall(tostring, problem)
  message = is_text and message or "an error that cannot be shown"
  if message == "not enough memory" then
    message = message .. " for what a piece may use in a browser"
  end
  for level = 0, message:find "piece%-v%d" and -1 or MAX_FRAMES_SEARCHED do
    local frame = debug.getinfo(thread, level, "Sl")
    if not frame then
      break
    elseif frame.source:find "^@piece%-v" then
      return ("%s:%d: %s"):format(frame.short_src, frame.currentline, message)
    end
  end
  return message
end

---As `neap song.tidal` plays it, but a block that fails fails the piece.
---@param block neap.Block
---@param warn fun(text: string)
local function run_tidal(block, warn)
  local tidal_blocks = require "neap.tidal.blocks"
  local list, kept, failures = tidal_blocks.split(block.text), {}, {}
  local hushes = tidal_blocks.closing_hushes(list)
  for _, part in ipairs(list) do
    if hushes[part] then
      warn(("%s:%d: left out the closing `%s`, which would stop the piece before it is heard")
        :format(block.name, tidal_blocks.first_line_of_code(part), hushes[part]))
    else
      kept[#kept + 1] = part
    end
  end
  local workspace = require("neap.tidal.run").workspace(warn)
  workspace.block, workspace.drops_values = block, true
  workspace:run(kept, "@" .. block.name, function(problem)
    failures[#failures + 1] = problem
  end)
  if failures[1] then
    error(table.concat(failures, "\n"), 0)
  end
end

---@param block neap.Block
---@param env table
---@return function
local function compile_lua(block, env)
  local code = block.text:find "^#!" and "--" .. block.text:sub(3) or block.text
  local fn, problem = block:load(code, "@" .. block.name, "t", env)
  if fn then
    return fn
  end
  local lookalike = problem:find "near '<\\%d+>'$"
    and source.lookalike(block.text, tonumber(problem:match ":(%d+): "))
  local advice = lookalike and "this line has " .. lookalike
    or problem:find "near '%$'$" and "Tidal code needs the language Tidal"
  error(advice and ("%s (%s)"):format(problem, advice) or problem, 0)
end

---Raises Lua's syntax errors. Tidal's are raised when it runs.
---@param text string
---@param language "lua"|"tidal"
---@param number integer
---@param env table
---@param warn fun(text: string)
---@return function
function versions.compile(text, language, number, env, warn)
  local block = Block.new(text, NAME:format(number), language, 1)
  block.id, blocks[block.name] = number, block
  if language == "lua" then
    return compile_lua(block, env)
  end
  return function()
    run_tidal(block, warn)
  end
end

return versions
