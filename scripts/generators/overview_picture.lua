-- The README's picture: one pattern through each of the six functions, a row for each.
local neap = require "neap"

local BEFORE, SEED, CYCLES = 's"bd sn hh cp"', 7, 2
local ROWS = {
  { 'p:jumble(1, "1 0 1 0")', "keeps some beats, and rotates the rest" },
  { 'p:gracenotes(1/16, "0 1 0 1")', "leads into beats with a short note" },
  { "p:jitter(0.04)", "loosens the timing" },
  { "p:arrhythmia(1/4)", "puts a rest after every cycle" },
  { 'p:rhythmask("1 1 0")', "drops events by count" },
  { 'p:swingtime(1/12, "0 1 0 1")', "moves chosen beats" },
}
local COLOURS = { bd = "#2b6cb8", sn = "#c05a12", hh = "#1e7d52", cp = "#b83d8b" }
local LEFT, CYCLE_WIDTH, TOP, ROW_HEIGHT, BOX_HEIGHT, MARGIN = 290, 264, 10, 38, 24, 14
local MIN_LABELLED_WIDTH = 20

---@param cycle number
---@return integer
local function x_of(cycle)
  return LEFT + math.floor(CYCLE_WIDTH * math.max(0, math.min(cycle, CYCLES)))
end

---A box ends where the next begins, so that no onset is hidden.
---@param parts string[]
---@param p neap.Pattern
---@param y number
local function add_events(parts, p, y)
  local events = p:onsets(0, CYCLES)
  for i, event in ipairs(events) do
    local stop = math.min(event.stop, events[i + 1] and events[i + 1].start or CYCLES)
    local x, sound = x_of(event.start), event.value.s
    local width = x_of(stop) - x - 2
    parts[#parts + 1] = ('<rect x="%d" y="%d" width="%d" height="%d" rx="3" fill="%s"/>')
      :format(x, y, width, BOX_HEIGHT, COLOURS[sound])
    parts[#parts + 1] = width >= MIN_LABELLED_WIDTH
      and ('<text x="%d" y="%d" fill="#fff">%s</text>'):format(x + 5, y + 16, sound) or nil
  end
end

---@param code string
---@param p? neap.Pattern
---@return neap.Pattern
local function evaluate(code, p)
  neap.setseed(SEED)
  return assert(load("return " .. code, code, "t", setmetatable({ p = p }, { __index = neap })))()
end

local width, height = x_of(CYCLES) + MARGIN, 2 * TOP + (#ROWS + 1) * ROW_HEIGHT
local parts = {
  ('<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %d %d"')
    :format(width, height, width, height),
  ' font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="12" fill="#24292f">',
  '<rect width="100%" height="100%" rx="6" fill="#ffffff"/>',
}
for beat = 0, 4 * CYCLES do
  parts[#parts + 1] = ('<path d="M%d %dV%d" stroke="%s"/>')
    :format(x_of(beat / 4) - 1, TOP, height - TOP, beat % 4 == 0 and "#8c959f" or "#e1e4e8")
end
local before = evaluate(BEFORE)
for i = 0, #ROWS do
  local row = ROWS[i] or { "p = " .. BEFORE, "two cycles of it" }
  local y = TOP + i * ROW_HEIGHT + 7
  parts[#parts + 1] = ('<text x="%d" y="%d" font-weight="bold">%s</text>')
    :format(MARGIN, y + 9, row[1])
  parts[#parts + 1] = ('<text x="%d" y="%d" font-size="11" fill="#57606a">%s</text>')
    :format(MARGIN, y + 23, row[2])
  add_events(parts, i == 0 and before or evaluate(row[1], before), y)
end
return table.concat(parts, "\n") .. "\n</svg>\n"
