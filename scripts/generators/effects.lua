-- The lines of docs/reference/effects.md, from the rows of the effects and of their controls.
local core = require "neap.core"
local rows = require "neap.help.rows"

---@param control { min: number?, max: number?, [integer]: string }
---@return string
local function range_of(control)
  if #control > 0 then
    return table.concat(control, ", ")
  elseif control.max then
    return ("%g to %g"):format(control.min, control.max)
  end
  return control.min and ("from %g"):format(control.min) or "any"
end

local lines = {
  "<!-- Written by scripts/generate. Edit the effect's row instead. -->",
  "# Effects of the built-in sound",
  "",
  "A sound passes through them in this order. A value beyond its range is held to it, with one",
  "warning. [Shaping a note](../sound.md#shaping-a-note) has the envelopes' defaults.",
  "",
  "| Effect | Control | Range | Default | Meaning |",
  "|---|---|---|---|---|",
}
for _, effect in ipairs(core.effects()) do
  lines[#lines + 1] = ("| **%s** | | | | %s |"):format(effect.name, effect.help)
  for _, control in ipairs(effect) do
    lines[#lines + 1] = ("| | `%s` | %s | %s | %s |"):format(control.name, range_of(control),
      control.default and ("%g"):format(control.default) or "", rows.by_name[control.name].summary)
  end
end
return { ["docs/reference/effects.md"] = lines }
