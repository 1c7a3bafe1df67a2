-- Groups the REPL's lines of Lua into entries, and compiles them.
local chunk = require "neap.cli.chunk"
local follow_nesting = require "neap.cli.repl.bracket_depth"
local source = require "neap.util.source_encoding"
local count_line_ends = require("neap.util.text").count_line_ends
local lines_of = require("neap.util.text").lines

-- Lua itself is asked after each line whether an entry is complete, which finds a typo at once. For
-- an entry with more lines than this, that would take too long while a bracket or a block is open.
local MAX_LINES_TRIED = 100

---@class neap.Entry
---@field text string
---@field fns function[]? to be called in turn
---@field problem string? why there are none

---@class neap.LuaInput
---@field name string a chunk name, as for `load`
---@field counts_lines boolean whether an error names its line of the whole input
---@field is_apart boolean? it reads the lines of one pasted block
---@field lines_read integer
---@field open string[]? the lines so far of an entry that is not complete
---@field lack string? what it still lacks
---@field previous string[]? the last entry, which a later line may continue
---@field follow fun(line: string): boolean the nesting of the open entry, or else the previous one
---@field first_line integer of the open entry, or else the previous one
local LuaInput = {}
LuaInput.__index = LuaInput

---@param counts_lines boolean
---@return neap.LuaInput
function LuaInput.new(counts_lines)
  local self = { counts_lines = counts_lines, name = "=stdin", lines_read = 0, first_line = 1 }
  return setmetatable(self, LuaInput)
end

---@param line string
---@return boolean continues whether it can only belong to the line before
function LuaInput.continues(line)
  line = line .. " "
  return (line:find "^%s*:[^:]" or line:find "^%s*%.%.[^.]") ~= nil
end

---@param line string
---@return boolean is_blank whether it holds nothing but perhaps a comment
local function is_blank(line)
  local is_comment = line:find "^%s*%-%-[^\n]*$" and not line:find "^%s*%-%-%[=*%["
  return is_comment or not line:find "%S"
end

---@param lines string[]
---@param at integer
---@return boolean is_continued whether the next line of code after `at` carries on a chain
local function is_continued(lines, at)
  repeat
    at = at + 1
  until not (lines[at] and is_blank(lines[at]))
  return lines[at] ~= nil and LuaInput.continues(lines[at])
end

---A pasted block with bare expressions in it is not one chunk, but may be several entries.
---@param text string
---@return function[]? fns nil unless all of it compiles
function LuaInput:compile_apart(text)
  local apart, lines, fns = LuaInput.new(true), {}, {}
  for line in lines_of(text) do
    lines[#lines + 1] = line
  end
  apart.lines_read, apart.is_apart = self.counts_lines and self.first_line - 1 or 0, true
  apart.name = self.name
  for i, entry in ipairs(apart:take(lines)) do
    if entry.problem then
      return nil
    end
    fns[i] = entry.fns[1]
  end
  return not apart.open and fns or nil
end

---@return neap.Entry? entry the open one, if it is complete or past mending
function LuaInput:close()
  local text, line = table.concat(self.open, "\n"), self.counts_lines and self.first_line or 1
  local fn, problem, is_incomplete = chunk.compile_entry(source.at_line(line, text, self.name))
  if is_incomplete then
    self.lack = problem
    return nil
  end
  local fns = fn and { fn } or not self.is_apart and self:compile_apart(text) or nil
  self.open, self.previous = nil, self.open
  return { text = text, fns = fns, problem = not fns and problem or nil }
end

---@param line string
---@return boolean is_nested whether it leaves a bracket or a block open
function LuaInput:add(line)
  if not self.open and self.previous and LuaInput.continues(line) then
    self.open = self.previous
  elseif not self.open then
    self.open, self.first_line, self.follow = {}, self.lines_read + 1, follow_nesting()
  end
  table.insert(self.open, line)
  return self.follow(line)
end

---@param lines string[] that came together
---@return neap.Entry[] entries those that they complete
function LuaInput:take(lines)
  local entries = {}
  for at, line in ipairs(lines) do
    if self.open or not is_blank(line) then
      local can_wait = self:add(line) and #self.open > MAX_LINES_TRIED and at < #lines
      entries[#entries + 1] = not (can_wait or is_continued(lines, at)) and self:close() or nil
    elseif self.previous then
      table.insert(self.previous, line)
    end
    self.lines_read = self.lines_read + 1 + count_line_ends(line)
  end
  return entries
end

---Forgets the entry that is not complete.
function LuaInput:drop()
  self.open, self.previous = nil, nil
end

return LuaInput
