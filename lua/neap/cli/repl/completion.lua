-- What Tab offers: globals, a table's fields, methods, and sound names within `s"..."`.
local core = require "neap.core"
local neap = require "neap"

local TAKES_SOUNDS = { s = true, sound = true }
local MAX_INHERITED = 8

---@param code string
---@return integer? at where the string that is still open at its end begins
local function open_string(code)
  local at, quote = code:match "()([\"'])"
  while at do
    local close = code:find(quote, at + 1, true)
    if not close then
      return at
    end
    at, quote = code:match("()([\"'])", close + 1)
  end
end

---@param path string? such as "a.b.c"
---@return any # its value, found without running any code
local function look_up(path)
  local value = path and _G
  for name in (path or ""):gmatch "[^.]+" do
    value = type(value) == "table" and rawget(value, name) or nil
  end
  return value
end

---@param value any
---@return string[] names its fields, and those that it inherits
local function members_of(value)
  local names = {}
  for _ = 1, MAX_INHERITED do
    for name in next, type(value) == "table" and value or {} do
      names[#names + 1] = type(name) == "string" and name:match "^%a[%w_]*$" or nil
    end
    local meta = debug.getmetatable(value)
    value = meta and rawget(meta, "__index")
  end
  return names
end

---@param before string the code in front of the word
---@return string[]
local function names_after(before)
  local quote_at = open_string(before)
  if quote_at then
    local caller = before:sub(1, quote_at - 1):match "([%w_]+)[%s(]*$"
    local is_sound = TAKES_SOUNDS[caller] and not before:find ":$"
    return is_sound and neap.soundnames() or caller == "help" and members_of(neap) or {}
  end
  local owner = look_up(before:match "([%a_][%w_.]*)[.:]$")
  if before:find ":$" then
    local names = type(owner) ~= "function" and members_of(owner) or {}
    return names[1] and names or members_of(core.methods)
  elseif before:find "[^.]%.$" then
    return members_of(owner)
  end
  return members_of(_G)
end

---@param names string[]
---@param word string
---@return string[]
local function starting_with(names, word)
  local found = {}
  for _, name in ipairs(names) do
    found[#found + 1] = name:sub(1, #word) == word and name or nil
  end
  return found
end

---@param before string the entry so far, up to the word
---@param word string
---@return string[] names that start with the word
return function(before, word)
  before = before:gsub("%-%-[^\n]*\n", "\n")
  local found = starting_with(names_after(before), word)
  -- The thousand forms such as cutoffbus would bury the rest, so they come only as a last resort.
  if #found == 0 and not open_string(before) then
    return starting_with(core.control_form_names(), word)
  end
  return found
end
