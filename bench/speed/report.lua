-- Markdown tables, and the list of targets.
local report = {}

local targets = {}

---Three significant digits or more, without an exponent.
---@param cell string|number
---@return string
local function show(cell)
  if math.type(cell) ~= "float" then
    return tostring(cell)
  elseif cell == math.huge then
    return "gave up"
  end
  return (cell >= 100 and "%.0f" or cell >= 10 and "%.1f" or "%.2f"):format(cell)
end

---@param cells (string|number)[]
local function print_row(cells)
  local shown = {}
  for i, cell in ipairs(cells) do
    shown[i] = show(cell)
  end
  print("| " .. table.concat(shown, " | ") .. " |")
end

---@param title string
---@param heads string[]
---@param rows (string|number)[][]
function report.print_table(title, heads, rows)
  print("### " .. title .. "\n")
  print_row(heads)
  print("|---" .. ("|--:"):rep(#heads - 1) .. "|")
  for _, row in ipairs(rows) do
    print_row(row)
  end
  print()
  io.flush()
end

---@param what string
---@param figure number
---@param bound "at least"|"at most"|"under"
---@param limit number
function report.target(what, figure, bound, limit)
  local is_met = {
    ["at least"] = figure >= limit,
    ["at most"] = figure <= limit,
    under = figure < limit,
  }
  targets[#targets + 1] = { what, figure, bound .. " " .. limit, is_met[bound] and "yes" or "NO" }
end

function report.print_targets()
  if #targets > 0 then
    report.print_table("Targets", { "Figure", "Measured", "Target", "Met" }, targets)
  end
end

return report
