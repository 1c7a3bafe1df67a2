-- Chooses the Lua names of what Haskell code defines.
local context = require "neap.tidal.context"
local core = require "neap.core"
local reserved_names = require "neap.util.reserved_names"
local rows = require "neap.help.rows"

local names = {}

-- What a translation, or the running of one, adds.
local ADDED = { lists = true, neap = true, _AT = true, _PASS = true, _DEFINE = true }

local SYMBOL_WORDS = {}
for symbol, word in ([[! bang # hash $ dollar % percent & amp * star + plus . dot / slash < lt = eq
  > gt ? query @ at \ back ^ hat | bar ~ tilde : colon - minus]]):gmatch "(%S) (%a+)" do
  SYMBOL_WORDS[symbol] = "_" .. word
end

---@param haskell string
---@return boolean is_word false for an operator
function names.is_word(haskell)
  return haskell:find "^[%a_\128-\255]" ~= nil
end

---@param haskell string
---@return boolean is_variable false for an operator, and for a constructor such as `True`
function names.is_variable(haskell)
  return haskell:find "^[%l_\128-\255]" ~= nil
end

---@param letters string beyond ASCII, which Lua does not allow in a name
---@return string
local function as_hex(letters)
  return "_" .. letters:gsub(".", function(byte) return ("%02x"):format(byte:byte()) end)
end

---@param name string
---@return boolean
local function is_reserved(name)
  return reserved_names.is_taken(name) or ADDED[name] or rows.by_name[name] ~= nil or
    core.control_form(name) ~= nil
end

---@param haskell string
---@param may_shadow? boolean whether it may hide a name that the translator never adds by itself
---@return string name one that hides nothing that the code may need
function names.fresh(haskell, may_shadow)
  local base = haskell:gsub("'", "_"):gsub("[\128-\255]+", as_hex):gsub("[^%w_]", SYMBOL_WORDS)
  base = names.is_word(haskell) and base or "op" .. base
  local row = reserved_names.is_valid(base) and rows.by_name[base] -- `end` is a control too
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
