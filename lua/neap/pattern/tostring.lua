-- Patterns as text, for `print` and the REPL.
local core = require "neap.core"
local printable = require("neap.util.text").printable

local show = {}

local MAX_EVENTS = 64

---An event's span. Where only a part of it lies in the cycle, the rest stands in brackets.
---@param event neap.Event
---@return string
local function show_span(event)
  local whole, part = event.whole, event.part
  local text = ("%s > %s"):format(tostring(part.start), tostring(part.stop))
  if not whole then
    return "~ " .. text
  end
  local before = whole.start == part.start and "" or ("(%s) "):format(tostring(whole.start))
  local after = whole.stop == part.stop and "" or (" (%s)"):format(tostring(whole.stop))
  return before .. text .. after
end

---The first cycle, an event a line.
---@param p neap.Pattern
---@return string
function show.pattern(p)
  local events, count = core.firstevents(p, 0, 1, MAX_EVENTS)
  if #events == 0 then
    return "(no events in cycle 0)"
  end
  local lines, width = {}, 0
  for i = 1, #events do
    lines[i] = show_span(events[i])
    width = math.max(width, #lines[i])
  end
  for i, span in ipairs(lines) do
    lines[i] = span .. (" "):rep(width - #span + 2) .. printable(core.showvalue(events[i].value))
  end
  if count > MAX_EVENTS then
    lines[#lines + 1] = ("... and %d more"):format(count - MAX_EVENTS)
  end
  return table.concat(lines, "\n")
end

return show
