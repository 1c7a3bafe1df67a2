-- Chooses the Lua names of what Haskell code defines.
local context = require "neap.tidal.context"
local core = require "neap.core"
local rows = require "neap.help.rows"
local set_of = require("neap.text").set_of

local names = {}

local KEYWORDS = set_of [[and break do else elseif end false for function goto if in local nil not
  or repeat return then true until while]]

local LUA_GLOBALS = set_of [[_G _ENV arg assert bit coroutine debug error io ipairs jit lists load
  math neap next os package pairs pcall print require select string table tonumber tostring type
  unpack utf8]]

local SYMBOL_WORDS = {}
for symbol, word in ([[! bang # hash $ dollar % percent & amp * star + plus . dot / slash < lt = eq
  > gt ? query @ at \ back ^ hat | bar ~ tilde : colon - minus]]):gmatch "(%S) (%a+)" do
  SYMBOL_WORDS[symbol] = "_" .. word
end

---@param text string
---@return boolean is_name whether Lua allows it as a name
function names.is_valid(text)
  return text:find "^[%a_][%w_]*$" ~= nil and not KEYWORDS[text]
end

---@param name string
---@return boolean
local function is_reserved(name)
  return KEYWORDS[name] or LUA_GLOBALS[name] or rows.by_name[name] ~= nil or
    core.control_form(name) ~= nil
end

---@param haskell string
---@param may_shadow? boolean whether it may hide a name that the translator never adds by itself
---@return string name one that hides nothing that the code may need
function names.fresh(haskell, may_shadow)
  local base = haskell:gsub("'", "_"):gsub("[^%w_]", SYMBOL_WORDS)
  base = haskell:find "^[%a_]" and base or "op" .. base
  local row = not KEYWORDS[base] and rows.by_name[base] -- `end` is a control too
  local is_harmless = may_shadow and row and (row.family == "Controls" or base == "p")
  while not is_harmless and is_reserved(base) do
    base = base .. "_"
  end
  local name, count = base, 1
  while context.frame.taken[name] or count > 1 and is_reserved(name) do
    count = count + 1
    name = base .. count
  end
  context.frame.taken[name] = true
  return name
end

return names
