-- Advice for mistakes that Lua itself reports, or passes over.
local core = require "neap.core"

local slips = {}

slips.NOT_A_LIST = "a pattern is not a list; p:onsets(0, 1) gives a list of a cycle's events"

local TO_PATTERN = 'a string becomes a pattern with mini, as in mini"0 2"'

---Warns if a pattern is being indexed by ipairs. Other code may only be asking if it is a list.
---@param frame? debuginfo of the function that indexes it
function slips.check_loop(frame)
  if frame and frame.func == ipairs {} then
    core.warn("ipairs: " .. slips.NOT_A_LIST)
  end
end

---@param message string
---@return string?
local function for_hidden_name(message)
  local kind, scope, name = message:match "attempt to call a (%a+) value %((%a+) '([%w_]+)'%)"
  local is_variable = scope == "local" or scope == "upvalue" or scope == "global" and kind ~= "nil"
  if is_variable and type(rawget(require "neap", name)) == "function" then
    return ("your variable '%s' hides neap's function; rename it, or write neap.%s")
      :format(name, name)
  end
end

---@param message string
---@return string?
local function for_string(message)
  local method = message:match "attempt to call a nil value %(method '([%w_]+)'%)"
  if method and (rawget(core.methods, method) or core.control_form(method)) then
    return ("'%s' is a method of patterns; %s:%s(...)"):format(method, TO_PATTERN, method)
  end
  local is_sum = message:find "attempt to %a+ a 'string' with"
    or message:find "attempt to %a+ a 'number' with a 'string'"
  return is_sum and TO_PATTERN .. " + 12" or nil
end

---@param message string of an error that Lua raised
---@return string? advice
function slips.advise(message)
  return for_hidden_name(message) or for_string(message)
end

---@param problem string a syntax error
---@param line string? the code on its line
---@return string? advice
function slips.advise_on_syntax(problem, line)
  local open_string = problem:match "unfinished string near '([\"'].*)'$"
  if open_string and open_string:find "[<%[]" and not open_string:find "%)%s*$" then
    return "for notation over several lines, write [=[ and ]=] in place of the quotes"
  end
  local method = problem:find "near ':'$" and line and line:match "[\"']%s*:([%a_][%w_]*)"
  if method and rawget(core.methods, method) then
    return ("%s:%s(...)"):format(TO_PATTERN, method)
  end
end

return slips
