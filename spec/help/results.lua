-- Checks the results that the manual shows. A comment after `print(x)` on the same line says what x
-- is, up to a ": " that begins a remark. For a pattern it is the onsets in mini-notation, with "|"
-- between cycles; of controls it shows the first that there is of `note`, `n` and `s`.
local neap = require "neap"
local sandbox = require "spec.help.sandbox"
local showvalue = require("neap.core").showvalue

local results = {}

local function shown_control(value)
  for _, name in ipairs(type(value) == "table" and { "note", "n", "s" } or {}) do
    if value[name] then
      return name
    end
  end
end

local function show_onsets(p, cycles, control)
  local lines = {}
  for i, event in ipairs(p:onsets(0, cycles)) do
    local value = showvalue(control and event.value[control] or event.value)
    lines[i] = ("%s > %s %s"):format(tostring(event.whole.start), tostring(event.whole.stop), value)
  end
  table.sort(lines)
  return table.concat(lines, ", ")
end

-- Returns both as text that can be compared.
local function show_both(comment, value)
  if getmetatable(value) ~= getmetatable(neap.silence) then
    return comment, tostring(value)
  end
  local bars, breaks = comment:gsub("|", "] [")
  local first = value:onsets(0, breaks + 1)[1]
  local control = first and shown_control(first.value)
  local expected = neap[control or "mini"]("<[" .. bars .. "]>")
  return show_onsets(expected, breaks + 1, control), show_onsets(value, breaks + 1, control)
end

local unchecked = {}

-- What `results.run` puts in place of a `print` that has a comment.
function results.check(comment, value)
  local said, got = show_both(comment:match "^(.-): " or comment, value)
  assert(said == got, ("the result is %s, but its comment says %s"):format(got, said))
  unchecked[comment] = nil
end

-- As sandbox.run. Every commented `print` must be reached.
function results.run(code, name)
  unchecked = {}
  local checked = code:gsub("%f[%w_]print(%b()) *%-%- *([^\n]*)", function(arguments, comment)
    unchecked[comment] = true
    return ('require("spec.help.results").check(%q, %s'):format(comment, arguments:sub(2))
  end)
  sandbox.run(checked, name)
  local missed = next(unchecked)
  assert(not missed, ("a print was not reached, though its comment says %s"):format(missed or ""))
end

return results
