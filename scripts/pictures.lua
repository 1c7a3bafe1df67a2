-- The pictures of the manual, by file name. Each panel's title is the code that it shows.
local neap = require "neap"
local lanes = require "neap.draw.lanes"
local svg = require "neap.draw.svg"

local SEED = 7

-- A picture with a `before` starts with that pattern, and its other panels know it as `p`.
local PICTURES = {
  jumble = {
    cycles = 2,
    before = 's"bd sn hh cp"',
    'jumble(1, "1 0 1 0", p)',
    "cyclewise(function(events) return { events[1], events[#events] } end, p)",
  },
  gracenotes = {
    cycles = 2,
    before = 'note"c a f e"',
    'gracenotes(1/8, "1 0 1 0", p)',
    "gracenotesRand(1/16, p)",
  },
  jitter = {
    cycles = 2,
    before = 's"bd sn cp hh"',
    "jitter(p, 0.08)",
    'jitterP(p, "<0 0.1>")',
    "jitterWith(function(r) return r * 0.15 end, p)",
    "modifyTime(p, function(t) return t + 0.125 end)",
  },
  arrhythmia = {
    cycles = 4,
    before = 's"bd sn hh"',
    "arrhythmia(1/3, p)",
    "arrhythmiaUnsafe(1/4, p)",
  },
  rhythmask = {
    cycles = 3,
    before = 's"hh arpy bd sn"',
    'rhythmask(p, "1 1 0")',
    'rhythmaskWith(p, "1 1 0", s"rim")',
    "rhythmaskProb(p, { 0.9, 0.2, 0.8, 0.4 })",
    'rhythmaskProbWith(p, { 0.9, 0.2, 0.8, 0.4 }, s"rim")',
  },
  swingtime = { cycles = 1, before = 's"[hh rim]*4"', 'swingtime(1/24, "[0 1]*4", p)' },
  drawing = {
    cycles = 4,
    'stack(s"bd*2 [~ sn]", note"<[0,4,7] [-3,0,4]>")',
    'cat("orange", slow(2, "red"))',
    "sine * 2 - 1",
  },
}

---@param code string
---@param before? neap.Pattern
---@return neap.Pattern
local function evaluate(code, before)
  neap.setseed(SEED)
  local names = setmetatable({ p = before }, { __index = neap })
  return assert(load("return " .. code, code, "t", names))()
end

---Keeps the lanes in one order from panel to panel, so that the eye can compare them.
---@param panel neap.Panel
---@param first neap.Panel
local function align(panel, first)
  local places = {}
  for i, lane in ipairs(panel.lanes) do
    places[lane.label] = #first.lanes + i
  end
  for i, lane in ipairs(first.lanes) do
    places[lane.label] = i
  end
  table.sort(panel.lanes, function(a, b)
    return places[a.label] < places[b.label]
  end)
end

---@param picture table
---@return string
local function draw(picture)
  local panels, before = {}, picture.before and evaluate(picture.before)
  local function add(title, p)
    local all = lanes.of_pattern(p, neap.frac(picture.cycles), svg.samples(picture.cycles))
    panels[#panels + 1] = { title = title, lanes = all }
  end
  if before then
    add("p = " .. picture.before, before)
  end
  for _, code in ipairs(picture) do
    add(code, evaluate(code, before))
    if before then
      align(panels[#panels], panels[1])
    end
  end
  return svg.show(panels, picture.cycles)
end

local files = { ["six-functions.svg"] = dofile "scripts/generators/overview_picture.lua" }
for name, picture in pairs(PICTURES) do
  files[name .. ".svg"] = draw(picture)
end
return files
