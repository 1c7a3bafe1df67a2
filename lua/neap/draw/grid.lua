-- Lanes as a grid of characters.
local core = require "neap.core"
local lanes = require "neap.draw.lanes"
local text = require "neap.util.text"

local grid = {}

local LINE_CELLS, MIN_CELLS, MAX_CELLS = 64, 16, 48
local MAX_CELLS_IN_ALL = 5000000
local CURVE_ROWS, SCALE_DIGITS = 7, 3
local EMPTY, WHOLE, PART, ONSET, POINT = ".", "-", "=", "#", "*"
local SLACK = 1e-9 -- keeps a time that is on a cell's edge there, despite rounding

---The number of cells a cycle, within the room that there is, that most onsets fall on exactly.
---@param all neap.Lane[]
---@param cycles number
---@return integer
local function choose_cells(all, cycles)
  local room = math.max(MIN_CELLS, math.min(MAX_CELLS, math.floor(LINE_CELLS / cycles)))
  local counts = {}
  for _, lane in ipairs(all) do
    for _, mark in ipairs(lane.marks or {}) do
      local division = mark.onset and tonumber(mark.onset:denominator()) or 1
      counts[division] = (counts[division] or 0) + 1
    end
  end
  local best, best_score = room, -1
  for cells = room, math.floor(room / 2) + 1, -1 do
    local score = 0
    for division, count in pairs(counts) do
      score = score + (cells % division == 0 and count or 0)
    end
    if score > best_score then
      best, best_score = cells, score
    end
  end
  return best
end

---@class neap.Ruler
---@field cells integer in a cycle
---@field total integer

---@param ruler neap.Ruler
---@param span { start: number, stop: number }
---@return integer first
---@return integer last which is never before the first
local function cells_of(ruler, span)
  local first = math.floor(math.max(0, span.start * ruler.cells + SLACK)) + 1
  local last = math.floor(math.min(ruler.total, span.stop * ruler.cells + SLACK))
  return first, math.max(first, last)
end

---@class neap.GridRow
---@field label string
---@field blank string the character of an empty cell
---@field onsets? table<integer, integer> how many each cell has
---@field run? { first: integer, last: integer, character: string } the cells that were last filled
---@field [integer] string

---@param row neap.GridRow
---@param ruler neap.Ruler
---@param span { start: number, stop: number }
---@param character string
local function fill(row, ruler, span, character)
  local first, last = cells_of(ruler, span)
  local run = row.run -- so that many long events on top of each other cost no more than one
  if not (run and run.character == character and run.first <= first and first <= run.last + 1) then
    run = { first = first, last = first - 1, character = character }
  end
  for cell = run.last + 1, last do
    row[cell] = character
  end
  row.run, run.last = run, math.max(run.last, last)
end

---@param lane neap.Lane
---@param ruler neap.Ruler
---@return neap.GridRow[]
local function mark_rows(lane, ruler)
  local rows = {}
  for i = 1, lane.rows do
    rows[i] = { label = i == 1 and lane.label or "", blank = EMPTY, onsets = {} }
  end
  for _, mark in ipairs(lane.marks) do
    fill(rows[mark.row], ruler, mark, WHOLE)
  end
  for _, mark in ipairs(lane.marks) do
    local row, cell = rows[mark.row], cells_of(ruler, mark)
    for _, part in ipairs(mark.parts) do
      fill(row, ruler, part, PART)
    end
    row.onsets[cell] = mark.onset and (row.onsets[cell] or 0) + 1 or row.onsets[cell]
  end
  for _, row in ipairs(rows) do
    for cell, count in pairs(row.onsets) do
      row[cell] = count == 1 and ONSET or count <= 9 and tostring(count) or "+"
    end
  end
  return rows
end

---@param lane neap.Lane
---@param ruler neap.Ruler
---@return neap.GridRow[]
local function level_rows(lane, ruler)
  local rows, count = {}, lane.low == lane.high and 1 or CURVE_ROWS
  for i = 1, count do
    rows[i] = { label = "", blank = " " }
  end
  local name = lane.label == "" and "" or lane.label .. " "
  rows[count].label = text.number(lane.low, SCALE_DIGITS)
  rows[1].label = name .. text.number(lane.high, SCALE_DIGITS)
  for _, level in ipairs(lane.levels) do
    local height = math.floor(lanes.height(lane, level.value) * (count - 1) + 0.5)
    fill(rows[count - height], ruler, level, POINT)
  end
  return rows
end

---@param row neap.GridRow
---@param ruler neap.Ruler
---@param from integer a cycle
---@param to integer the cycle after the last
---@return string
local function show_row(row, ruler, from, to)
  local characters = { "|" }
  for cell = from * ruler.cells + 1, math.min(to * ruler.cells, ruler.total) do
    local bar = cell % ruler.cells == 0 and "|" or ""
    characters[#characters + 1] = (row[cell] or row.blank) .. bar
  end
  return table.concat(characters)
end

---@param rows neap.GridRow[]
---@param ruler neap.Ruler
---@param from integer
---@param to integer
---@return string
local function show_system(rows, ruler, from, to)
  local margin = 0
  for _, row in ipairs(rows) do
    margin = math.max(margin, text.width(row.label))
  end
  local heading = (" "):rep(margin + 1)
  for cycle = from, to - 1 do
    heading = heading .. ("%-" .. (ruler.cells + 1) .. "d"):format(cycle)
  end
  local lines = { (heading:gsub(" +$", "")) }
  for i, row in ipairs(rows) do
    local padding = (" "):rep(margin - text.width(row.label))
    lines[i + 1] = padding .. row.label .. " " .. show_row(row, ruler, from, to)
  end
  return table.concat(lines, "\n")
end

---@param cycles number
---@return integer samples how often a cycle to read a signal, so that each cell gets a point
function grid.samples(cycles)
  return choose_cells({}, cycles)
end

---@param all neap.Lane[]
---@param cycles number
---@return string
function grid.show(all, cycles)
  if #all == 0 then
    return "(no events)"
  end
  local cells = choose_cells(all, cycles)
  local ruler = { cells = cells, total = math.max(1, math.ceil(cells * cycles - SLACK)) }
  local rows = {}
  for _, lane in ipairs(all) do
    for _, row in ipairs((lane.marks and mark_rows or level_rows)(lane, ruler)) do
      rows[#rows + 1] = row
    end
    if #rows * ruler.total > MAX_CELLS_IN_ALL then
      core.fail "draw: too many lanes for so many cycles: the limit for a grid is 5 million cells"
    end
  end
  local systems, count, per_line = {}, math.ceil(cycles), math.floor(LINE_CELLS / cells)
  for from = 0, count - 1, per_line do
    systems[#systems + 1] = show_system(rows, ruler, from, math.min(from + per_line, count))
  end
  return table.concat(systems, "\n\n")
end

return grid
