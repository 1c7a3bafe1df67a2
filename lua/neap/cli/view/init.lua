-- --view: a live picture of the streams, above the prompt.
local Panel = require "neap.cli.view.panel"
local core = require "neap.core"
local lanes = require "neap.cli.view.lanes"
local picture = require "neap.cli.view.picture"
local system = require "neap.program.system"
local terminal = require "neap.program.terminal"

local SECONDS_BETWEEN_FRAMES = 0.045

-- Reading the streams takes at most this share of the time, and is put off for no longer than the
-- player remembers. A reading that is slow even so looks less far ahead.
local MAX_READING_SHARE, MAX_SECONDS_READING = 0.005, 0.01
local MIN_SECONDS_BETWEEN_READINGS, MAX_SECONDS_BETWEEN_READINGS = 0.25, 0.5

-- Where no output measures levels, a meter falls by this factor in each column after an onset.
local FALL_PER_COLUMN = 0.5

---@class neap.View
---@field engine userdata
---@field beats integer
---@field panel neap.Panel
---@field layout? neap.ViewLayout for a terminal of `columns` and `rows`
---@field columns? integer
---@field rows? integer
---@field overview? neap.Overview the last reading
---@field lanes neap.ViewLane[]
---@field reach number the share of the future that is read
---@field next_frame number
---@field next_reading number
local View = {}
View.__index = View

---@return table? editor if the REPL has one open
local function line_editor()
  return package.loaded["neap.program.editor"]
end

---@param cycle number
---@return integer
function View:column_at(cycle)
  return math.floor(cycle * self.layout.per_cycle)
end

---@param start number when the reading began
function View:plan_reading(start)
  local took = system.seconds() - start
  self.reach = took > MAX_SECONDS_READING and self.reach / 2
    or math.min(1, self.reach * 1.25 + 0.01)
  self.next_reading = start + math.max(MIN_SECONDS_BETWEEN_READINGS,
    math.min(took / MAX_READING_SHARE, MAX_SECONDS_BETWEEN_READINGS))
end

---The picture moves on between readings, so each goes some spare columns beyond its edge.
function View:read()
  local layout, start = self.layout, system.seconds()
  local since = self.overview and self:column_at(self.overview.now) or 0
  local cps = self.overview and self.overview.cps or 1
  local spare = math.min(self:column_at(cps * MAX_SECONDS_BETWEEN_READINGS) + 2, 2 * layout.lane)
  local ahead = (layout.lane - layout.past + spare) / layout.per_cycle * self.reach
  self.overview = self.engine:overview(core.frac(since, layout.per_cycle), core.to_cycle(ahead),
    layout.per_cycle)
  local first = self:column_at(self.overview.now) - layout.past
  self.lanes = lanes.update(self.lanes, self.overview, first, since)
  for i = 1, math.min(#self.lanes, layout.max_lanes) do
    picture.prepare(layout, self.lanes[i], first, spare)
  end
  self:plan_reading(start)
end

---@param lane neap.ViewLane
---@param column integer
---@return string
function View:line(lane, column)
  local latest = lanes.latest(lane, column)
  local level = self.engine:level(lane.name)
    or latest and lane.fader * FALL_PER_COLUMN ^ (column - latest.start) or 0
  return picture.lane(self.layout, lane, column, latest, level * self.overview.fader)
end

---@return string[] lines
function View:lines()
  local layout, column = self.layout, self:column_at(self.engine:now())
  local lines = { picture.ruler(layout, self.overview, column) }
  for i = 1, math.min(#self.lanes, layout.max_lanes) do
    lines[i + 1] = self:line(self.lanes[i], column)
  end
  lines[#lines + 1] = picture.rule(layout, #self.lanes - layout.max_lanes)
  return lines
end

---@param columns integer
---@param rows integer
function View:fit(columns, rows)
  if columns == self.columns and rows == self.rows then
    return
  end
  local layout = picture.layout(columns, rows, self.beats, (os.getenv "NO_COLOR" or "") == "")
  self.lanes = self.layout and layout.per_cycle == self.layout.per_cycle and self.lanes or {}
  self.layout, self.columns, self.rows, self.next_reading = layout, columns, rows, 0
end

function View:draw()
  local now = system.seconds()
  if now < self.next_frame then
    return
  end
  self.next_frame = now + SECONDS_BETWEEN_FRAMES
  if line_editor() and line_editor().take_cleared() then
    self.panel.was_cleared = true
  end
  local columns, rows = self.panel:measure()
  if not columns then
    return
  elseif columns < picture.MIN_COLUMNS or rows < picture.MIN_ROWS then
    return self.panel:paint(rows > 2 and { ("too small for --view"):sub(1, columns - 1) } or {})
  end
  self:fit(columns, rows)
  if now >= self.next_reading then
    self:read()
  end
  self.panel:paint(self:lines())
end

local view = {}

---@return boolean
function view.has_terminal()
  return terminal.is_output and os.getenv "TERM" ~= "dumb"
end

---Draws from now until the program ends.
---@param timeline neap.Timeline
function view.show(timeline)
  local panel = Panel.new(function()
    return line_editor() and line_editor().hide()
  end)
  local self = setmetatable({ engine = timeline.engine, beats = timeline.settings.beats,
    panel = panel, lanes = {}, reach = 1, next_frame = 0, next_reading = 0 }, View)
  timeline.on_serve = function() self:draw() end
  self:draw()
end

return view
