-- Lanes as an SVG picture. It has its own paper, so it reads the same on a dark page.
local colours = require "neap.draw.colours"
local lanes = require "neap.draw.lanes"
local text = require "neap.util.text"

local svg = {}

-- All in pixels.
local MARGIN, AXIS_HEIGHT, TITLE_HEIGHT, LETTER_WIDTH = 12, 18, 24, 7.3
local LANE_HEIGHT, CROWDED_LANE_HEIGHT, ROW_HEIGHT, PLOT_HEIGHT, PADDING = 22, 14, 11, 84, 2
local MIN_WIDTH, MAX_WIDTH, CYCLE_WIDTH, MIN_CYCLE_WIDTH = 640, 6000, 160, 60
local USUAL_WIDTH, MIN_TICK_GAP, THINNEST = 1280, 40, 0.5

local CROWD, SCALE_DIGITS, MAX_TITLE = 12, 3, 80
local INK, FAINT_INK, STRIPE = "#24292f", "#6a737d", "#f3f5f7"
local ENTITIES = { ["&"] = "&amp;", ["<"] = "&lt;", [">"] = "&gt;" }

---Lanes under a heading. The panels of a picture share its time axis.
---@class neap.Panel
---@field title? string
---@field lanes neap.Lane[]

---@class neap.Canvas
---@field cycles number
---@field from number the first cycle
---@field left number where that is
---@field width number of the cycles
---@field lane_height number
---@field colour_of fun(family: string): string
---@field [integer] string its elements
local Canvas = {}
Canvas.__index = Canvas

---@param number number
---@return string
local function pixels(number)
  return text.number(math.floor(number * 100 + 0.5) / 100, 10)
end

---@param template string with a %s for each value
---@param ... string|number
function Canvas:add(template, ...)
  local values = { ... }
  for i, value in ipairs(values) do
    values[i] = type(value) == "number" and pixels(value) or value
  end
  self[#self + 1] = template:format((table.unpack or unpack)(values))
end

---@param time number
---@return number
function Canvas:x(time)
  return self.left + math.max(0, math.min(1, (time - self.from) / self.cycles)) * self.width
end

---@param x number
---@param y number of the middle of the letters
---@param printable string
---@param style string
function Canvas:write(x, y, printable, style)
  local escaped = printable:gsub("[&<>]", ENTITIES)
  self:add('<text x="%s" y="%s" %s>%s</text>', x, y + 4, style, escaped)
end

---@param span { start: number, stop: number }
---@param y number
---@param height number
---@param style string
---@param gap? number left open at its end, if there is room
function Canvas:bar(span, y, height, style, gap)
  local x = self:x(span.start)
  local width = self:x(span.stop) - x
  width = math.max(THINNEST, width - math.min(gap or 0, width / 3))
  self:add('<rect x="%s" y="%s" width="%s" height="%s" %s/>', x, y, width, height, style)
end

-- ---- Lanes ----

---@param lane neap.Lane
---@return number
function Canvas:height_of(lane)
  return lane.levels and PLOT_HEIGHT or math.max(self.lane_height, lane.rows * ROW_HEIGHT + PADDING)
end

---@param lane neap.Lane
---@param top number
function Canvas:marks(lane, top)
  local pitch = (self:height_of(lane) - PADDING) / lane.rows
  local height = pitch - PADDING
  for _, mark in ipairs(lane.marks) do
    local y, first = top + PADDING + (mark.row - 1) * pitch, mark.parts[1]
    if first.start > mark.start or first.stop < mark.stop then
      self:bar(mark, y, height, 'class="whole" opacity="0.3"', 1.5)
    end
    for _, part in ipairs(mark.parts) do
      self:bar(part, y, height, 'class="part"', 1.5)
    end
    if mark.onset and self:x(first.stop) - self:x(first.start) >= 6 then
      local template = '<path class="onset" d="M%s %sv%s" stroke="%s" stroke-width="2"/>'
      self:add(template, self:x(mark.start) + 1, y, height, INK)
    end
  end
end

---@param lane neap.Lane
---@param top number
---@param colour string
function Canvas:levels(lane, top, colour)
  local inset, steps, reached = 8, {}, nil
  local function y_of(value)
    return top + inset + (1 - lanes.height(lane, value)) * (PLOT_HEIGHT - 2 * inset)
  end
  if lane.low < 0 and lane.high > 0 then
    local template = '<path d="M%s %sh%s" stroke="%s" stroke-dasharray="2 4"/>'
    self:add(template, self.left, y_of(0), self.width, FAINT_INK)
  end
  for i, level in ipairs(lane.levels) do
    local y, following = y_of(level.value), lane.levels[i + 1]
    if lane.is_curve then
      local move = level.start == reached and "L" or "M"
      local tail = following and following.start == level.stop and ""
        or "H" .. pixels(self:x(level.stop))
      steps[i] = ("%s%s %s%s"):format(move, pixels(self:x(level.start)), pixels(y), tail)
      reached = level.stop
    else
      self:bar(level, y - 1.5, 3, 'class="part"', 1)
    end
  end
  if lane.is_curve then
    local style = 'fill="none" stroke-width="2" stroke-linejoin="round"'
    self:add('<path class="curve" d="%s" stroke="%s" %s/>', table.concat(steps), colour, style)
  end
  for _, value in ipairs { lane.low, lane.high > lane.low and lane.high or nil } do
    local style = ('text-anchor="end" font-size="10" fill="%s"'):format(FAINT_INK)
    self:write(self.left - 6, y_of(value), text.number(value, SCALE_DIGITS), style)
  end
end

---@param lane neap.Lane
---@param top number
function Canvas:lane(lane, top)
  local colour = lane.colour or self.colour_of(lane.family)
  local is_flat = lane.levels and lane.low == lane.high -- and so has its value in the middle
  local y = top + self:height_of(lane) / 2 - (is_flat and 14 or 0)
  self:write(self.left - 6, y, lane.label, 'text-anchor="end"')
  -- A named colour may be as pale as the paper.
  local outline = lane.colour and (' stroke="%s" stroke-width="0.4"'):format(FAINT_INK) or ""
  self:add('<g fill="%s"%s>', colour, outline)
  if lane.marks then
    self:marks(lane, top)
  else
    self:levels(lane, top, colour)
  end
  self:add "</g>"
end

-- ---- The frame ----

---@return number[] ticks the cycles that get a line and a number
function Canvas:ticks()
  local ticks, step = {}, 1
  while self.width * step / self.cycles < MIN_TICK_GAP do
    step = step * 2
  end
  for cycle = math.ceil(self.from), self.from + self.cycles, step do
    ticks[#ticks + 1] = cycle
  end
  return ticks
end

---@param top number
---@param height number
function Canvas:rules(top, height)
  local template = '<path d="M%s %sv%s" stroke="%s"/>'
  local has_quarters = self.width / self.cycles >= CYCLE_WIDTH / 2
  local stop = self.from + self.cycles
  for quarter = math.floor(self.from * 4) + 1, has_quarters and stop * 4 or 0 do
    self:add(template, self:x(quarter / 4), top, height, "#e1e4e8")
  end
  for _, cycle in ipairs(self:ticks()) do
    self:add(template, self:x(cycle), top, height, "#9aa3ad")
  end
end

---@param panel neap.Panel
---@param top number
---@return number bottom
function Canvas:panel(panel, top)
  if panel.title then
    local title = text.shorten(text.printable(panel.title), MAX_TITLE)
    self:write(self.left, top + TITLE_HEIGHT / 2 + 1, title, 'font-weight="bold"')
    top = top + TITLE_HEIGHT
  end
  local tops = { top }
  for i, lane in ipairs(panel.lanes) do
    tops[i + 1] = tops[i] + self:height_of(lane)
    if i % 2 == 1 then
      local style = ('fill="%s"'):format(STRIPE)
      self:bar({ start = 0, stop = math.huge }, tops[i], self:height_of(lane), style)
    end
  end
  local bottom = math.max(tops[#tops], top + self.lane_height)
  self:rules(top, bottom - top)
  for i, lane in ipairs(panel.lanes) do
    self:lane(lane, tops[i])
  end
  return bottom
end

---@param cycles number
---@return number
local function width_for(cycles)
  local usual = math.max(MIN_WIDTH, math.min(USUAL_WIDTH, cycles * CYCLE_WIDTH))
  return math.min(MAX_WIDTH, math.max(usual, cycles * MIN_CYCLE_WIDTH))
end

---@param panels neap.Panel[]
---@param cycles number
---@return neap.Canvas
local function new_canvas(panels, cycles)
  local letters, count = 0, 0
  for _, panel in ipairs(panels) do
    for _, lane in ipairs(panel.lanes) do
      letters, count = math.max(letters, text.width(lane.label)), count + 1
      for _, value in ipairs { lane.low, lane.high } do
        letters = math.max(letters, #text.number(value, SCALE_DIGITS))
      end
    end
  end
  return setmetatable({
    cycles = cycles,
    left = math.ceil(MARGIN + letters * LETTER_WIDTH) + 6,
    width = width_for(cycles),
    lane_height = count > CROWD and CROWDED_LANE_HEIGHT or LANE_HEIGHT,
    colour_of = colours.dealer(),
  }, Canvas)
end

---@param cycles number
---@return integer samples how often a cycle to read a signal, for a point every pixel or two
function svg.samples(cycles)
  return 4 * math.ceil(width_for(cycles) / cycles / 8)
end

---@param panels neap.Panel[]
---@param cycles number
---@param from? number the first of those cycles, if not 0
---@return string
function svg.show(panels, cycles, from)
  local canvas, bottom = new_canvas(panels, cycles), MARGIN
  canvas.from = from or 0
  for _, panel in ipairs(#panels > 0 and panels or { { lanes = {} } }) do
    bottom = canvas:panel(panel, bottom)
  end
  for _, cycle in ipairs(canvas:ticks()) do
    local style = ('text-anchor="middle" fill="%s"'):format(FAINT_INK)
    canvas:write(canvas:x(cycle), bottom + AXIS_HEIGHT / 2 + 2, text.number(cycle), style)
  end
  local width = pixels(canvas.left + canvas.width + 2 * MARGIN)
  local height = pixels(bottom + AXIS_HEIGHT + MARGIN / 2)
  return ([[
<svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="0 0 %s %s"
 font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="12" fill="%s">
<rect width="100%%" height="100%%" rx="6" fill="#ffffff"/>
%s
</svg>
]]):format(width, height, width, height, INK, table.concat(canvas, "\n"))
end

return svg
