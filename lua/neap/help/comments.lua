-- Reads the rows of the functions that are written in Lua out of their comments, which cost nothing
-- at start-up. A row is a block of LuaLS annotations with two more tags; docs/adding.md
-- describes them.
local core = require "neap.core"
local lines_of = require("neap.util.text").lines

local comments = {}

---Splits a LuaLS type from the words that follow it.
---@param text string
---@return string type
local function leading_type(text)
  local masked = text
  for _, brackets in ipairs { "%b()", "%b{}", "%b<>", "[:,] " } do
    masked = masked:gsub(brackets, function(inside)
      return ("_"):rep(#inside)
    end)
  end
  return text:sub(1, #masked:match "^%S*")
end

---"d1..d3 p" gives d1, d2, d3 and p.
---@param text string
---@return string[]
local function expand_names(text)
  local names = {}
  for word in text:gmatch "%S+" do
    local stem, first, last = word:match "^(.-)(%d+)%.%.%a*(%d+)$"
    for number = tonumber(first) or 1, tonumber(last) or 1 do
      names[#names + 1] = stem and stem .. number or word
    end
  end
  return names
end

---@type table<string, fun(row: neap.Row, text: string)>
local tags = {}

---@param row neap.Row
---@param text string
function tags.api(row, text)
  local family, names = text:match "^(.-): (.*)$"
  row.family, row.names = family, expand_names(assert(names, "expected @api Family: names"))
  row.name = row.names[1]
end

---@param row neap.Row
---@param text string
function tags.example(row, text)
  row.example = row.example and row.example .. "\n" .. text or text
end

---@param row neap.Row
---@param text string
function tags.param(row, text)
  local name, mark, rest = text:match "^([^%s?]+)(%??) +(.*)$"
  if name ~= "self" then
    table.insert(row.params, { name = name, optional = mark == "?", type = leading_type(rest) })
  end
end

---@param row neap.Row
---@param text string
tags["return"] = function(row, text)
  row.returns = (row.returns and row.returns .. ", " or "") .. leading_type(text)
end

---@param block string[] without the leading dashes
---@return neap.Row
local function read_row(block)
  local row, sentences = { params = {} }, {}
  for _, line in ipairs(block) do
    local tag, text = line:match "^@(%a+) ?(.*)$"
    if not tag then
      sentences[#sentences + 1] = line
    elseif tags[tag] then
      tags[tag](row, text)
    end
  end
  row.summary = table.concat(sentences, " ")
  return row
end

---@return string[][] blocks every run of `---` lines in neap's Lua files
local function all_blocks()
  local blocks = {}
  for _, source in ipairs(core.sources()) do
    local block
    for line in lines_of(source) do
      local text = line:match "^%s*%-%-%-(.*)$"
      if text and not block then
        blocks[#blocks + 1] = {}
      end
      block = text and blocks[#blocks]
      if block then
        block[#block + 1] = text
      end
    end
  end
  return blocks
end

---@return neap.Row[] rows
---@return table<string, string[]> types the block that declares each class and alias
function comments.read()
  local rows, types = {}, {}
  for _, block in ipairs(all_blocks()) do
    local text = "\n" .. table.concat(block, "\n")
    local declared = text:match "\n@class ([%w.]+)" or text:match "\n@alias ([%w.]+)"
    if declared then
      types[declared] = block
    elseif text:find "\n@api " then
      rows[#rows + 1] = read_row(block)
    end
  end
  return rows, types
end

return comments
