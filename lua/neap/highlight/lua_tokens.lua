-- Cuts Lua that is known to compile into tokens, as far as finding its strings needs.
local set_of = require("neap.util.text").set_of

local KEYWORDS = set_of [[and break do else elseif end false for function goto if in local nil not
  or repeat return then true until while]]

---@class neap.LuaToken
---@field type string "name", "string", "number", or else the keyword or symbol itself
---@field from integer
---@field to integer

---@param code string
---@param at integer
---@return integer? to the last byte of the long string that starts there
local function long_string_end(code, at)
  local level = code:match("^%[(=*)%[", at)
  return level and select(2, code:find("]" .. level .. "]", at, true))
end

---@param code string
---@param at integer of its opening quote
---@return integer to
local function quoted_end(code, at)
  local stops = "[\\" .. code:sub(at, at) .. "]"
  local to = code:find(stops, at + 1)
  while code:sub(to, to) == "\\" do
    to = code:find(stops, to + 2)
  end
  return to
end

---@param code string
---@param at integer not that of a space
---@return string? type nil for a comment
---@return integer to
local function token_at(code, at)
  if code:find("^%-%-", at) then
    return nil, long_string_end(code, at + 2) or code:find("[\r\n]", at) or #code
  end
  local to = code:find("^[\"']", at) and quoted_end(code, at) or long_string_end(code, at)
  if to then
    return "string", to
  end
  local name, number = code:match("^[%a_\128-\255][%w_\128-\255]*", at), code:match("^%d[%w.]*", at)
  local text = name or number or code:match("^%.+", at) or code:match("^[=~<>]=", at)
    or code:sub(at, at)
  return name and not KEYWORDS[name] and "name" or number and "number" or text, at + #text - 1
end

---@param code string
---@return neap.LuaToken[]
return function(code)
  local tokens, from = {}, code:find "%S"
  while from do
    local type, to = token_at(code, from)
    tokens[#tokens + 1] = type and { type = type, from = from, to = to }
    from = code:find("%S", to + 1)
  end
  return tokens
end
