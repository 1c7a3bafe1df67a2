-- How cost grows with a pattern's length, its depth and the cycle.
local neap = require "neap"
local probe = require "probe"
local report = require "speed.report"
local timing = require "speed.timing"

local SOUNDS = { "bd", "sn", "hh", "cp", "lt", "mt", "ht" }
local CONTROLS = {
  "gain", "pan", "speed", "room", "size", "crush",
  "shape", "cutoff", "resonance", "delay", "legato", "accelerate",
}
local FAR_CYCLE = 1000000000

---@type table<string, fun(level: integer, control: neap.Pattern, p: neap.Pattern): neap.Pattern>
local NESTINGS = {
  sometimesBy = function(level, control, pattern)
    return neap.sometimesBy(0.2 + level * 0.05, control, pattern)
  end,
  every = function(level, control, pattern)
    return neap.every(2 + level % 3, control, pattern)
  end,
}

---@param steps integer
---@return string
local function sequence(steps)
  local words = {}
  for step = 1, steps do
    words[step] = SOUNDS[step * step % #SOUNDS + 1]
  end
  return table.concat(words, " ")
end

---@param nest function
---@param depth integer
---@return neap.Pattern
local function nested(nest, depth)
  local pattern = neap.s(sequence(8))
  for level = 1, depth do
    pattern = nest(level, neap[CONTROLS[level]](0.5), pattern)
  end
  return pattern
end

---@param pattern neap.Pattern
---@param slices integer
---@param first? integer
---@return number nanoseconds
local function event_cost(pattern, slices, first)
  local result = timing.measure(probe.count_onsets, pattern, slices, first)
  return 1000 * result.time * timing.COUNTED / result.onsets
end

---@param steps integer
---@return number nanoseconds for each character
local function building_cost(steps)
  local text = sequence(steps)
  local time = timing.best(function(first, count)
    for serial = first, first + count - 1 do
      neap.s(text .. ":" .. serial) -- a new text each time, so that no cache can answer
    end
  end, 0)
  return 1000 * time / #text
end

---@param slices integer
---@return string name, number near, number far # of the workload that slows down the most
local function worst_when_far(slices)
  local name, near, far = "", 1, 0
  for _, workload in ipairs(timing.workloads()) do
    local from = event_cost(workload.pattern, slices)
    local to = event_cost(workload.pattern, slices, FAR_CYCLE)
    if to / from > far / near then
      name, near, far = workload.name, from, to
    end
  end
  return name, near, far
end

return function()
  local rows = {}
  ---@param what string
  ---@param small number
  ---@param large number
  ---@param limit number on their ratio
  local function add(what, small, large, limit)
    rows[#rows + 1] = { what, small, large }
    report.check("Growth from " .. what, large / small, "at most", limit)
  end
  for _, slicing in ipairs(timing.SLICINGS) do
    local slices, suffix = slicing.slices, ", " .. slicing.name
    local short, long = neap.s(sequence(100)), neap.s(sequence(10000))
    add("100 to 10,000 steps" .. suffix, event_cost(short, slices), event_cost(long, slices), 2)
    local worst, near, far = worst_when_far(slices)
    add(("cycle 0 to 10⁹%s (worst: %s)"):format(suffix, worst), near, far, 2)
    for _, name in ipairs { "sometimesBy", "every" } do
      local six, twelve = nested(NESTINGS[name], 6), nested(NESTINGS[name], 12)
      local what = ("6 to 12 nested `%s`%s"):format(name, suffix)
      add(what, event_cost(six, slices), event_cost(twelve, slices), 4)
    end
  end
  add("100 to 10,000 steps, building, a character", building_cost(100), building_cost(10000), 2)
  report.print_table("Nanoseconds an event, as patterns grow", { "Change", "From", "To" }, rows)
end
