-- The names that Lua has a use for. They are those of both Luas, so that a file means the same on
-- each.
local set_of = require("neap.util.text").set_of

local reserved_names = {}

local KEYWORDS = set_of [[and break do else elseif end false for function goto if in local nil not
  or repeat return then true until while]]

local GLOBALS = set_of [[_ENV _G _VERSION arg assert bit collectgarbage coroutine debug dofile error
  gcinfo getfenv getmetatable io ipairs jit load loadfile loadstring math module newproxy next os
  package pairs pcall print rawequal rawget rawlen rawset require select setfenv setmetatable
  string table tonumber tostring type unpack utf8 warn xpcall]]

---@param text string
---@return boolean is_valid whether Lua allows it as a name
function reserved_names.is_valid(text)
  return text:find "^[A-Za-z_][A-Za-z0-9_]*$" ~= nil and not KEYWORDS[text]
end

---@param text string
---@return boolean is_taken whether it is a keyword or one of Lua's globals
function reserved_names.is_taken(text)
  return KEYWORDS[text] or GLOBALS[text] or false
end

return reserved_names
