-- A word of notation reaches a function as what the function takes it for: "f" is false to `not`,
-- and a note to `(+ 12)`. A parameter notes how it is used, and the pattern is read that way.
local code = require "neap.tidal.lua_ast"
local controls = require "neap.tidal.controls"
local functions = require "neap.tidal.functions"

local readings = {}

---@param fn neap.tidal.Value
---@param position integer
---@return string? reading what it takes that argument for
local function taken_by(fn, position)
  local parameter = fn.apply and functions.expand(fn).parameters[position]
  return parameter and parameter.takes
end

---@param pattern neap.tidal.Value
---@param reading? string
---@return neap.tidal.Value
function readings.as(pattern, reading)
  if pattern.apply or pattern.kind == "list" then
    return pattern
  elseif reading == "boolean" then
    return code.library("booleans", { pattern }, "pattern")
  elseif reading == "controls" then
    return controls.expected(pattern)
  end
  local text = reading == "number" and controls.words_of(pattern) or ""
  if text:find "%f[%a][whqstx]%f[%A]" then -- lengths that are no notes
    return code.library("numbers", { pattern }, "pattern")
  end
  return text:find "%f[%w]%a" and code.library("notes", { pattern }, "pattern") or pattern
end

---@param pattern neap.tidal.Value
---@param fn neap.tidal.Value
---@param position? integer of the argument that the pattern's values become; 1 unless given
---@return neap.tidal.Value
function readings.for_function(pattern, fn, position)
  return readings.as(pattern, taken_by(fn, position or 1))
end

return readings
