-- Tells the engine which literal a string came from.
--
-- Equal strings are one value in Lua, and must stay plain strings. So they are told apart by when
-- they are evaluated: an argument goes on a stack for its text, from which the call that converts
-- it takes it. A variable that is an argument stands for the literal that was assigned to its name.
-- Any other string is taken for the latest literal with its text.
local core = require "neap.core"

local literals = {}

local MAX_WAITING = 256 -- of one text; those that Lua code takes are never converted

---@class neap.Literal
---@field is_argument boolean? it is about to be passed to a function or an operator
---@field name string? of the variable or field that it is assigned to
---@field block neap.Block?
---@field from integer? the byte of its opening quote in the block
---@field value string? once it has been evaluated
---@field offsets neap.Offsets? once they have been needed

---@type neap.Literal[]
local by_site = {}
---@type table<string, integer[]>
local waiting = {}
---@type table<string, integer>, table<string, integer>, table<string, integer>
local named, kept, converted = {}, {}, {}

---@param text string
---@param site integer
local function push(text, site)
  local stack = waiting[text] or {}
  if #stack == MAX_WAITING then
    table.remove(stack, 1)
  end
  waiting[text], stack[#stack + 1] = stack, site
end

---@param text string
---@return integer? site
---@return boolean? is_argument
local function locate(text)
  local site = waiting[text] and table.remove(waiting[text])
  if site then
    converted[text] = site
    return site, true
  end
  return kept[text] or converted[text]
end

---@param literal neap.Literal
---@return integer site
function literals.add(literal)
  if not by_site[1] then
    core.setlocator(locate)
  end
  by_site[#by_site + 1] = literal
  return #by_site
end

---@param site integer
---@return neap.Literal
function literals.get(site)
  return by_site[site]
end

---@param site integer
---@param text string
---@return string text
function literals.note_literal(site, text)
  local literal = by_site[site]
  literal.value = text
  if literal.name then
    named[literal.name] = site
  end
  if literal.is_argument then
    push(text, site)
  else
    kept[text] = site
  end
  return text
end

---@param name string
---@param value any
---@return any value
function literals.note_variable(name, value)
  if type(value) == "string" then
    local own, stack = named[name], waiting[value]
    local site = own and by_site[own].value == value and own
      or stack and stack[#stack] or kept[value] or converted[value]
    if site then
      push(value, site)
    end
  end
  return value
end

---Between blocks. An argument that is still waiting went to Lua code, which may have kept it.
function literals.settle()
  for text, stack in pairs(waiting) do
    kept[text] = kept[text] or stack[#stack]
  end
  waiting, converted = {}, {}
end

return literals
