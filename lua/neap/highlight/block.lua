-- A piece of an editor's text, compiled so that the words of its notation are known.
local instrument = require "neap.highlight.instrument"
local literals = require "neap.highlight.literals"

---@class neap.Block
---@field text string
---@field name string what its errors call it
---@field language "lua"|"tidal"
---@field line integer the number of its first line
---@field id any for the editor's own use
---@field starts integer[] the first byte of each line
local Block = {}
Block.__index = Block

---@param text string
---@return integer[] starts of its lines, and of one more after it
local function line_starts(text)
  local starts = { 1 }
  for start in (text .. "\n"):gmatch "\n()" do
    starts[#starts + 1] = start
  end
  return starts
end

---@param starts integer[]
---@param byte integer
---@return integer index of the line that holds the byte
local function find_line(starts, byte)
  local low, high = 1, #starts - 1
  while low < high do
    local middle = math.ceil((low + high) / 2)
    if starts[middle] <= byte then
      low = middle
    else
      high = middle - 1
    end
  end
  return low
end

---@param text string
---@param name string
---@param language "lua"|"tidal"
---@param line integer
---@return neap.Block
function Block.new(text, name, language, line)
  local self = { text = text, name = name, language = language, line = line }
  self.starts = line_starts(text)
  return setmetatable(self, Block)
end

---@param byte integer
---@return integer line
---@return integer column in bytes, from 1
function Block:position(byte)
  local index = find_line(self.starts, byte)
  return self.line + index - 1, byte - self.starts[index] + 1
end

---@param line integer
---@return string? text nil unless the line is one of the block's
function Block:line_text(line)
  local from, after = self.starts[line - self.line + 1], self.starts[line - self.line + 2]
  return from and after and self.text:sub(from, after - 2)
end

---Lua keeps its lines and their ends, though a prompt may put something before the first.
---@param code string
---@param skipped integer lines that the code's numbers leave out
---@return fun(from: integer, to: integer): integer? # a literal's first byte in the block
function Block:lua_finder(code, skipped)
  local starts = line_starts(code)
  return function(from, to)
    local index = find_line(starts, from)
    local after = self.starts[index + skipped - self.line + 2]
    local at = after and after - (starts[index + 1] - from)
    return at and self.text:sub(at, at + to - from) == code:sub(from, to) and at or nil
  end
end

---A translation says where its strings stood; see neap.tidal.source_map.
---@param code string
---@return fun(from: integer): integer? # a literal's first byte in the block
function Block:tidal_finder(code)
  local found = {}
  for line, byte, from in code:gmatch "%-%-%[%[@(%d+):(%d+)%]%]()" do
    local start = self.starts[tonumber(line) - self.line + 1]
    found[from] = start and start + tonumber(byte) - 1
  end
  return function(from)
    return found[from]
  end
end

---As `load`, for Lua that is all or part of the block, or a translation of it.
---@param code string whose lines are numbered as by source.at_line
---@param name string a chunk name
---@param ... any the mode and the environment
---@return function?
---@return string? problem
function Block:load(code, name, ...)
  local plain, problem = load(code, name, ...)
  local suffix = name:sub(2, #self.name + 1) == self.name and name:sub(#self.name + 2)
  local skipped = suffix == "" and 0 or suffix and tonumber(suffix:match "^%+(%d+)$" or "")
  if not (plain and skipped) then
    return plain, problem
  end
  literals.settle()
  local find = self.language == "lua" and self:lua_finder(code, skipped) or self:tidal_finder(code)
  local open = load(instrument(code, function(from, to, literal)
    literal.block, literal.from = self, find(from, to)
    return literal.from and literals.add(literal)
  end), name, ...)
  -- Code that is at one of Lua's limits has no room for more, and plays unlit.
  return open and open(literals.note_literal, literals.note_variable) or plain
end

return Block
