-- Which outputs heed a control, from the rows of the outputs.
local neap = require "neap"
local kinds = require("neap.player.output_options").kinds

local controls = {}

---@param row neap.Row
---@return boolean is_control whether it sets a control whose name it knows
function controls.is_control(row)
  return row.family == "Controls" and #row.params == 2 and row.params[2].optional
end

-- A function need not be named after what it sets: `cc` sets two controls, and `drum` sets `n`.
-- So it is called, with the first of these that it takes.
local TRIAL_VALUES = { "1:1", "1", "bd" }

---@param row neap.Row
---@return table<string, any>? keys those that it sets; nil if it is no control
local function keys_of(row)
  if row.family == "Controls" and not controls.is_control(row) then
    return { ["a name of one's own"] = true }
  elseif row.name == "pbus" or row.name == "precv" then
    return { ["^cutoff"] = true }
  end
  for _, value in ipairs(controls.is_control(row) and TRIAL_VALUES or {}) do
    local is_taken, keys = pcall(function()
      return neap[row.name](value):query()[1].value
    end)
    if is_taken then
      return keys
    end
  end
end

---@param kind table
---@param keys table<string, any>
---@return boolean
local function heeds_all(kind, keys)
  for key in pairs(keys) do
    if not kind.heeds(key) then
      return false
    end
  end
  return true
end

---A port and a file have one title, unless they differ over these keys.
---@param kind table
---@param keys table<string, any>
---@return string
local function title_of(kind, keys)
  for _, other in ipairs(kinds) do
    if other.title == kind.title and heeds_all(other, keys) ~= heeds_all(kind, keys) then
      return kind.title .. (kind.name:find "_file$" and " files" or " ports")
    end
  end
  return kind.title
end

---@param row neap.Row
---@return string[]? heeding the outputs' titles; nil if the row is no control
---@return string[]? ignoring
function controls.outputs_of(row)
  local keys = keys_of(row)
  if not keys then
    return nil
  end
  local heeding, ignoring, seen = {}, {}, {}
  for _, kind in ipairs(kinds) do
    local title = kind.title and title_of(kind, keys)
    if title and not seen[title] then
      seen[title] = true
      table.insert(heeds_all(kind, keys) and heeding or ignoring, title)
    end
  end
  return heeding, ignoring
end

return controls
