-- Turns the engine's places into words of a block.
local find_offsets = require "neap.highlight.offsets"
local literals = require "neap.highlight.literals"

local words = {}

---Columns are in bytes, from 1, and each range includes its end.
---@class neap.Word
---@field block neap.Block
---@field from integer a byte of the block's text
---@field to integer
---@field line integer
---@field column integer
---@field end_line integer
---@field end_column integer

---@param site integer
---@param first integer a byte of its string
---@param last integer
---@return neap.Word?
function words.at(site, first, last)
  local literal = literals.get(site)
  literal.offsets = literal.offsets or find_offsets(literal)
  local block, from, to = literal.block, literal.offsets.from[first], literal.offsets.to[last]
  if not (from and to) then
    return nil
  end
  local word = { block = block, from = from, to = to }
  word.line, word.column = block:position(from)
  word.end_line, word.end_column = block:position(to)
  return word
end

---@param event neap.HeardEvent of a player that keeps places
---@return neap.Word[]
function words.of(event)
  local list = {}
  for _, place in ipairs(event._places or {}) do
    list[#list + 1] = words.at(math.floor(place.site), place.from, place.to)
  end
  return list
end

return words
