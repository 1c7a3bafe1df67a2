-- Markdown tables for docs/performance.md, and warnings of figures that are past their bounds.
local report = {}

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

---Warns of a figure that is past its bound. The warning stays out of the tables' stream.
---@param what string
---@param figure number
---@param bound "at least"|"at most"|"under"
---@param limit number
function report.check(what, figure, bound, limit)
  local is_met = {
    ["at least"] = figure >= limit,
    ["at most"] = figure <= limit,
    under = figure < limit,
  }
  if not is_met[bound] then
    local warning = "warning: %s is %s, and should be %s %s\n"
    io.stderr:write(warning:format(what, show(figure), bound, limit))
  end
end

return report
