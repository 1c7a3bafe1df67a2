-- Finds where an error or a warning belongs in an editor's text.
local core = require "neap.core"
local words = require "neap.highlight.words"

local problems = {}

local MAX_NAME_SHOWN = 40 -- Lua may show only the end of a longer one

---@class neap.Problem
---@field message string
---@field name string? of the text that it is in
---@field line integer?
---@field column integer? in bytes, from 1

---The Tidal reader counts characters, and has tab stops.
---@param line string
---@param column integer
---@return integer byte
local function byte_of_column(line, column)
  local reached = 1
  for byte, character in line:gmatch "()([^\128-\191])" do
    if reached >= column then
      return byte
    end
    reached = reached + (character == "\t" and 8 - (reached - 1) % 8 or 1)
  end
  return #line + 1
end

---@param message string
---@param name string
---@return integer? at where the message first names a line of that text
---@return integer? line
---@return integer? column
local function find_line(message, name)
  local shown = name:sub(-MAX_NAME_SHOWN)
  local start = shown == name and "%f[%S]" or ""
  local at, _, skipped, line, column =
    (" " .. message):find(start .. shown:gsub("%p", "%%%0") .. "%+?(%d*):(%d+):?(%d*)")
  return at, at and tonumber(line) + (tonumber(skipped) or 0), tonumber(column or "")
end

---@param message string
---@param blocks table<any, neap.Block> the latest of each text that it may be about
---@return neap.Problem
function problems.locate(message, blocks)
  local problem, earliest = { message = message }, math.huge
  local site, byte = core.takemistake()
  local word = site and message:find "\n *%^" and words.at(site, byte, byte)
  if word then
    problem.name, problem.line, problem.column = word.block.name, word.line, word.column
    return problem
  end
  for _, block in pairs(blocks) do
    local at, line, column = find_line(message, block.name)
    if at and at < earliest then
      local text = column and block:line_text(line)
      earliest, problem.name, problem.line = at, block.name, line
      problem.column = text and byte_of_column(text, column) or nil
    end
  end
  return problem
end

return problems
