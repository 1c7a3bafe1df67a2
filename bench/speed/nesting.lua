-- How cost grows when functions that need more than the slice asked for are nested.
local neap = require "neap"
local probe = require "probe"
local report = require "speed.report"
local timing = require "speed.timing"

local SLICES, MOST_LAYERS = 32, 8
local GIVE_UP_SECONDS = 0.02 -- for one cycle
local SOURCE = "bd hh sn hh lt hh cp oh"

---@param pattern neap.Pattern
---@return neap.Pattern
local function add_layer(pattern)
  pattern = neap.swingtime(1 / 48, "[0 1]*4", pattern)
  pattern = neap.jitter(neap.jumble(1, "1 0 1 0", pattern), 0.01)
  return neap.gracenotes(1 / 32, "1 0 0 0", neap.rhythmask(pattern, "1 1 1 0"))
end

---@param transform function
---@param depth integer
---@return neap.Pattern
local function nested_sometimes(transform, depth)
  local pattern = neap.s(SOURCE)
  for _ = 1, depth do
    pattern = neap.sometimes(transform, pattern)
  end
  return pattern
end

---Microseconds a cycle. Infinite, with a message, if a trial cycle is too slow or meets a limit.
---@param what string
---@param pattern neap.Pattern
---@param slices integer
---@return number
local function cost(what, pattern, slices)
  local began = probe.cpu_seconds()
  local ok, result = pcall(probe.count_onsets, pattern, slices, 0, 1)
  local took = probe.cpu_seconds() - began
  if ok and took > GIVE_UP_SECONDS then
    ok, result = false, ("one cycle took %.0f ms"):format(1000 * took)
  elseif ok then
    ok, result = pcall(timing.measure, probe.count_onsets, pattern, slices, 1)
  end
  if not ok then
    print(("Gave up on %s: %s.\n"):format(what, result))
    return math.huge
  end
  assert(result.onsets > 0, what .. " is silent")
  return result.time
end

---@alias Compare fun(what: string, from: number, to: number, limit: number)

---@param compare Compare
local function compare_layers(compare)
  local pattern = add_layer(neap.s(SOURCE))
  local one = cost("1 layer", pattern, SLICES)
  local last = one
  for layers = 2, MOST_LAYERS do
    pattern = add_layer(pattern)
    if last < math.huge then -- or more would take longer still
      last = cost(layers .. " layers", pattern, SLICES)
    end
    compare(("1 to %d layers of five functions"):format(layers), one, last, 3 * layers)
  end
end

---@param compare Compare
local function compare_sometimes(compare)
  for _, case in ipairs { { "rev", neap.rev }, { "late", neap.late(1 / 16) } } do
    local what = ("nested `sometimes` with `%s`"):format(case[1])
    local six = cost("6 " .. what, nested_sometimes(case[2], 6), SLICES)
    local twelve = cost("12 " .. what, nested_sometimes(case[2], 12), SLICES)
    compare("6 to 12 " .. what, six, twelve, 8)
  end
end

---@param compare Compare
local function compare_slicings(compare)
  local pattern
  for _, workload in ipairs(timing.workloads()) do
    pattern = workload.name == "morecycles" and workload.pattern or pattern
  end
  local whole = cost("`morecycles`, whole", pattern, 1)
  compare("whole cycles to slices, `morecycles`", whole, cost("`morecycles`", pattern, SLICES), 3)
end

return function()
  local rows = {}
  ---@type Compare
  local function compare(what, from, to, limit)
    local growth = from < math.huge and to / from or math.huge
    rows[#rows + 1] = { what, from, to, growth }
    report.check("Growth from " .. what, growth, "at most", limit)
  end
  neap.setseed(1)
  compare_layers(compare)
  compare_sometimes(compare)
  compare_slicings(compare)
  local title = ("Microseconds a cycle in %d slices, as functions nest"):format(SLICES)
  report.print_table(title, { "Change", "From", "To", "Times" }, rows)
end
