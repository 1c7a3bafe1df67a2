-- The lines of each page under docs/reference/.
local rows = require "neap.help.rows"
local is_control = require("neap.help.controls").is_control
local outputs_of = require("neap.help.controls").outputs_of

local NOTICE = "<!-- Written by scripts/generate. Edit the function's row instead. -->"

---@param words string[]
---@return string
local function as_code(words)
  return "`" .. table.concat(words, "`, `") .. "`"
end

---@param family neap.Family
---@return string
local function file_of(family)
  return family.title:lower():gsub("%W+", "-") .. ".md"
end

---@param row neap.Row
---@return string
local function entry(row)
  local aliases = rows.aliases(row)
  local forms = as_code(rows.forms(row)) .. (#aliases > 0 and "; also " .. as_code(aliases) or "")
  local example = "```lua\n" .. row.example .. "\n```"
  return table.concat({ "\n## " .. row.name, forms, row.summary, example }, "\n\n")
end

---@param row neap.Row
---@return string
local function table_row(row)
  local cells = { as_code(row.names), row.params[1].reading, row.summary,
    table.concat(outputs_of(row), ", "), as_code { row.example } }
  for i, cell in ipairs(cells) do
    cells[i] = cell:gsub("|", "\\|")
  end
  return "| " .. table.concat(cells, " | ") .. " |"
end

---@param family neap.Family
---@return string[]
local function page(family)
  local lines = { NOTICE, "# " .. family.title, "", "[All families](README.md)" }
  local controls = {}
  for _, row in ipairs(family.rows) do
    controls[#controls + 1] = is_control(row) and table_row(row) or nil
  end
  if #controls > 0 then
    lines[#lines + 1] = "\nEach is a function, `gain(values)`, and a method, `p:gain(values)`.\n"
    lines[#lines + 1] = "| Names | Values | Meaning | Heeded by | Example |\n|---|---|---|---|---|"
    lines[#lines + 1] = table.concat(controls, "\n")
  end
  for _, row in ipairs(family.rows) do
    lines[#lines + 1] = not is_control(row) and entry(row) or nil
  end
  return lines
end

---@param family neap.Family
---@return string
local function index_entry(family)
  local links, file = {}, file_of(family)
  for i, row in ipairs(family.rows) do
    local anchor = row.name:lower():gsub(":", "")
    links[i] = is_control(row) and row.name or ("[%s](%s#%s)"):format(row.name, file, anchor)
  end
  return ("\n## [%s](%s)\n\n%s"):format(family.title, file, table.concat(links, "\n"))
end

local index = {
  NOTICE,
  "# Reference",
  "",
  "`help` prints the same entries. [Patterns in Lua](../patterns.md) explains the call forms.",
  "[Effects](effects.md) has the ranges and defaults of the built-in sound's controls.",
}
local pages = { ["docs/reference/README.md"] = index }
for _, family in ipairs(rows.families) do
  index[#index + 1] = index_entry(family)
  pages["docs/reference/" .. file_of(family)] = page(family)
end
return pages
