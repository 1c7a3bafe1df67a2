-- Turns lanes into the rows of --view: a ruler, a row for each stream, and a rule beneath.
local lanes = require "neap.cli.view.lanes"
local text = require "neap.util.text"

local picture = { MIN_COLUMNS = 30, MIN_ROWS = 7 }

local MIN_CYCLES_SHOWN, MIN_ROWS_FOR_TYPING = 1.5, 4
local METER_RANGE_DB, MAX_LABEL_BYTES = 48, 64
local EIGHTHS = { [0] = " ", "▏", "▎", "▍", "▌", "▋", "▊", "▉" }
local COLOURS = { ";36", ";33", ";32", ";35", ";34", ";31" }

---@class neap.ViewLayout
---@field title integer the width of each part of a row
---@field lane integer
---@field meter integer
---@field past integer columns to the left of the playhead
---@field per_cycle integer columns
---@field beats integer
---@field max_lanes integer
---@field has_colour boolean

---The last column stays empty, since terminals differ in what they do after writing it.
---@param columns integer
---@param rows integer
---@param beats integer
---@param has_colour boolean
---@return neap.ViewLayout
function picture.layout(columns, rows, beats, has_colour)
  local title, meter = math.min(16, math.floor(columns / 6)), math.min(16, math.floor(columns / 10))
  local lane, per_cycle = columns - title - meter - 3, beats
  while lane / (2 * per_cycle) >= MIN_CYCLES_SHOWN do
    per_cycle = 2 * per_cycle
  end
  return {
    title = title, lane = lane, meter = meter, past = math.floor(lane / 3), per_cycle = per_cycle,
    beats = beats, has_colour = has_colour,
    max_lanes = rows - math.max(MIN_ROWS_FOR_TYPING, math.floor(rows / 4)) - 2,
  }
end

-- Few labels are in use at a time, and each is wanted many times a second.
local known_cells = setmetatable({}, { __mode = "v" })

---@param words string
---@return string[] cells one column wide each, and harmless to a terminal; not to be changed
local function cells_of(words)
  local cells = known_cells[words]
  if not cells then
    cells = {}
    for character in text.printable(words:sub(1, MAX_LABEL_BYTES)):gmatch ".[\128-\191]*" do
      cells[#cells + 1] = character:find "^[ -~\195-\203\206-\209]" and character or "?"
    end
    known_cells[words] = cells
  end
  return cells
end

---@param words string
---@param width integer
---@return string
local function fit(words, width)
  local cells = cells_of(words)
  return table.concat(cells, "", 1, math.min(#cells, width)) .. (" "):rep(width - #cells)
end

---Each onset is its label and then a line to its end, with a gap before the next if there is room.
---@param lane neap.ViewLane
---@param offset integer the column before the first cell
---@param width integer
---@return string[] cells
local function lane_cells(lane, offset, width)
  local cells, onsets = {}, lane.onsets
  for at = 1, width do
    cells[at] = " "
  end
  for i, onset in ipairs(onsets) do
    local start, stop = onset.start, onset.stop
    stop = onsets[i + 1] and onsets[i + 1].start < stop and onsets[i + 1].start or stop
    onset.last_drawn = stop - start > 1 and stop - 2 or start
    local letters = cells_of(lanes.label(lane, onset))
    for at = math.max(start - offset, 1), math.min(onset.last_drawn - offset, width) do
      cells[at] = letters[at + offset - start + 1] or "─"
    end
  end
  return cells
end

---@param level number an amplitude
---@param width integer
---@return string
local function meter(level, width)
  local share = level > 0 and 1 + 20 * math.log(level, 10) / METER_RANGE_DB or 0
  local eighths = math.floor(math.max(0, math.min(1, share)) * width * 8 + 0.5)
  local whole = math.floor(eighths / 8)
  return ("█"):rep(whole) .. (whole < width and EIGHTHS[eighths % 8] or "")
end

---@param lane neap.ViewLane
---@return string
local function title_of(lane)
  local state = lane.is_muted and " muted" or lane.is_soloed and " solo"
  local is_pitched = lane.onsets[1] and (lane.onsets[1].note or lane.onsets[1].n)
  local sound = is_pitched and lane.sound ~= lane.name and lane.sound
  return lane.name .. (state or sound and " " .. sound or "")
end

---A stream keeps its colour as others come and go.
---@param name string
---@return string
local function colour_of(name)
  local sum = name:find "^%d%d?%d?$" and tonumber(name) - 1 or #name + name:byte(1) + name:byte(-1)
  return COLOURS[sum % #COLOURS + 1]
end

---Does once for each reading what need not be done for each frame.
---@param layout neap.ViewLayout
---@param lane neap.ViewLane
---@param first integer the leftmost column that is shown now
---@param spare integer the columns by which the picture may move on before the next reading
function picture.prepare(layout, lane, first, spare)
  lane.offset, lane.cells = first - 1, lane_cells(lane, first - 1, layout.lane + spare)
  lane.style = "\27[0" .. (layout.has_colour and colour_of(lane.name) or "")
  lane.title = lane.style .. ";1m" .. fit(title_of(lane), layout.title) .. " "
end

---What has passed is faint, and what sounds is in reverse video, so colour adds nothing essential.
---@param layout neap.ViewLayout
---@param lane neap.ViewLane prepared
---@param column integer of the playhead
---@param latest? neap.ViewOnset the last that has begun
---@param level number
---@return string
function picture.lane(layout, lane, column, latest, level)
  local cells, style = lane.cells, lane.style
  local left = math.max(1, math.min(column - layout.past - lane.offset, #cells - layout.lane + 1))
  local right, first, last = left + layout.lane - 1, left + layout.past, left + layout.past
  local middle = "\27[0m│"
  if latest and column < latest.stop then
    first = math.min(math.max(latest.start - lane.offset, left), right)
    last = math.max(math.min(latest.last_drawn - lane.offset, right), first)
    middle = style .. ";1;7m" .. table.concat(cells, "", first, last)
  end
  return lane.title .. style .. ";2m" .. table.concat(cells, "", left, first - 1) .. middle
    .. style .. "m" .. table.concat(cells, "", last + 1, right) .. " " .. meter(level, layout.meter)
end

---The tempo, the beats with each cycle's number, and the playhead.
---@param layout neap.ViewLayout
---@param overview neap.Overview
---@param column integer
---@return string
function picture.ruler(layout, overview, column)
  local zero = math.floor(overview.shift * layout.per_cycle + 0.5)
  local first, cells, digits, at_digit = column - layout.past - zero, {}, {}, 1
  for at = 1, layout.lane do
    local counted = first + at - 1
    if counted % layout.per_cycle == 0 then
      digits, at_digit = cells_of(("%.0f"):format(counted / layout.per_cycle)), 1
    end
    local is_beat = counted * layout.beats % layout.per_cycle == 0
    cells[at], at_digit = digits[at_digit] or is_beat and "·" or " ", at_digit + 1
  end
  cells[layout.past + 1] = "▼"
  local tempo = text.number(overview.cps * layout.beats * 60, 4) .. " bpm"
  return "\27[1m" .. fit(tempo, layout.title) .. "\27[0m " .. table.concat(cells)
end

---@param layout neap.ViewLayout
---@param hidden integer how many streams have no room
---@return string
function picture.rule(layout, hidden)
  local width = layout.title + layout.lane + layout.meter + 2
  local note = hidden > 0 and (" %d more "):format(hidden) or ""
  return "\27[2m──\27[0m" .. note .. "\27[2m" .. ("─"):rep(width - 2 - #note)
end

return picture
