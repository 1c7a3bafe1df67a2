-- The lines of docs/instruments.md: its own text, with the table between the two marks written
-- afresh from the rows of the instruments.
local core = require "neap.core"

local PATH = "docs/instruments.md"
local FIRST = "<!-- Written by scripts/generate from here. Edit the instrument's row instead. -->"
local LAST = "<!-- Written by scripts/generate up to here. -->"

---@param control { min: number?, max: number? }
---@return string
local function range_of(control)
  if control.min and control.max then
    return (", %g to %g"):format(control.min, control.max)
  end
  return control.min and (", from %g"):format(control.min) or ""
end

---@param control { name: string, default: number?, min: number?, max: number? }
---@return string
local function plain_control(control)
  local default = control.default and ("%g"):format(control.default) or "unset"
  return ("`%s` (%s%s)"):format(control.name, default, range_of(control))
end

---@param group { prefix: string, help: string, rows: number, columns: number, defaults: number[] }
---@return string
local function numbered_controls(group)
  local first, last = "1", ("%d"):format(group.rows)
  if group.columns > 0 then
    first, last = "11", ("%d%d"):format(group.rows, group.columns)
  end
  local defaults, differ = {}, false
  for i, default in ipairs(group.defaults) do
    defaults[i] = ("%g"):format(default)
    differ = differ or default ~= group.defaults[1]
  end
  return ("| | %s | `%s%s` to `%s%s` (%s%s) |"):format(group.help, group.prefix, first,
    group.prefix, last, differ and table.concat(defaults, " ") or defaults[1], range_of(group))
end

---@param lines string[]
---@param instrument { name: string, help: string, alias: string?, [integer]: table }
local function add_instrument(lines, instrument)
  local controls, groups = {}, {}
  for _, control in ipairs(instrument) do
    if control.prefix then
      groups[#groups + 1] = numbered_controls(control)
    else
      controls[#controls + 1] = plain_control(control)
    end
  end
  lines[#lines + 1] = ("| `%s`%s | %s | %s |"):format(instrument.name,
    instrument.alias and (", `%s`"):format(instrument.alias) or "", instrument.help,
    table.concat(controls, ", "))
  for _, line in ipairs(groups) do
    lines[#lines + 1] = line
  end
end

local file = assert(io.open(PATH, "rb"))
local text = file:read "*a"
file:close()
local from = assert(text:find(FIRST, 1, true), PATH .. " has lost its first mark")
local to = assert(text:find(LAST, from, true), PATH .. " has lost its last mark")

local instruments = core.instruments()
table.sort(instruments, function(a, b) return a.name < b.name end)
local lines = {
  text:sub(1, from - 1) .. FIRST,
  "",
  "| Name | Sound | Its own controls (default, range) |",
  "|---|---|---|",
}
for _, instrument in ipairs(instruments) do
  add_instrument(lines, instrument)
end
lines[#lines + 1] = ""
lines[#lines + 1] = text:sub(to, -2)
return { [PATH] = lines }
