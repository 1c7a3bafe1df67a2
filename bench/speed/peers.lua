-- neap beside Tidal and Strudel.
local probe = require "probe"
local report = require "speed.report"
local timing = require "speed.timing"

local PEER_ROUND_SECONDS = 0.1 -- longer than neap's, to take in their garbage collections
local PASSES = 3 -- the sides take turns, so that a slow spell does not fall on one alone
local NONE = "–"
-- How many times the faster peer's speed every workload must reach, by slices.
local MIN_SPEEDUPS = { [32] = { c = 100, lua = 15 }, [1] = { c = 75, lua = 6 } }

---@alias Result { time: number, onsets: integer }

---@param command string
---@return table<string, Result> # by workload and slices, as in "beat 32"
local function run_peer(command)
  local method = { timing.COUNTED, timing.BATCH, timing.ROUNDS, PEER_ROUND_SECONDS }
  local pipe, results = assert(io.popen(command .. " " .. table.concat(method, " "))), {}
  for line in pipe:lines() do
    local name, slices, time, onsets = line:match "^(%S+)\t(%d+)\t(%S+)\t(%d+)$"
    if name then
      results[name .. " " .. slices] = { time = tonumber(time) + 0.0, onsets = tonumber(onsets) }
    end
  end
  assert(pipe:close() and next(results), command .. " failed")
  return results
end

---@param pattern neap.Pattern
---@param slices integer
---@param first integer
---@param cycles integer
---@return integer
local function count_in_lua(pattern, slices, first, cycles)
  local onsets = 0
  for slice = first * slices, (first + cycles) * slices - 1 do
    local events = pattern:onsets(slice / slices, (slice + 1) / slices)
    for i = 1, #events do
      onsets = onsets + (events[i].value.s and 1 or 0)
    end
  end
  return onsets
end

---@param count_onsets function as probe.count_onsets
---@return table<string, Result> # as run_peer
local function run_neap(count_onsets)
  local results = {}
  for _, workload in ipairs(timing.workloads()) do
    for _, slicing in ipairs(timing.SLICINGS) do
      local key = workload.name .. " " .. slicing.slices
      results[key] = timing.measure(count_onsets, workload.pattern, slicing.slices)
    end
  end
  return results
end

---@param best table<string, Result>
---@param results table<string, Result>
local function keep_faster(best, results)
  for key, result in pairs(results) do
    if not best[key] or result.time < best[key].time then
      best[key] = result
    end
  end
end

---@param numbers number[]
---@return number
local function geometric_mean(numbers)
  local sum = 0
  for _, number in ipairs(numbers) do
    sum = sum + math.log(number)
  end
  return math.exp(sum / #numbers)
end

---@param ratios number[]
---@param names string[]
---@return number ratio, string name
local function worst(ratios, names)
  local at = 1
  for i, ratio in ipairs(ratios) do
    at = ratio < ratios[at] and i or at
  end
  return ratios[at], names[at]
end

---Prints the times, and adds a column of counts to each row of `counts`.
---@param slicing { slices: integer, name: string }
---@param sides table<string, table<string, Result>> tidal, strudel, c and lua
---@param counts table[]
local function compare(slicing, sides, counts)
  local rows, names, c_ratios, lua_ratios = {}, {}, {}, {}
  for i, workload in ipairs(timing.workloads()) do
    local key = workload.name .. " " .. slicing.slices
    local c, lua = sides.c[key], sides.lua[key]
    assert(c.onsets == lua.onsets, "C and Lua count different onsets in " .. workload.name)
    local t, s = sides.tidal[key] or {}, sides.strudel[key] or {}
    rows[i] = { workload.name, t.time or NONE, s.time or NONE, c.time, lua.time, NONE, NONE }
    local fastest = math.min(t.time or math.huge, s.time or math.huge)
    if fastest < math.huge then
      rows[i][6], rows[i][7] = fastest / c.time, fastest / lua.time
      table.insert(names, workload.name)
      table.insert(c_ratios, fastest / c.time)
      table.insert(lua_ratios, fastest / lua.time)
    end
    counts[i] = counts[i] or { workload.name }
    table.insert(counts[i], table.concat({ c.onsets, t.onsets or NONE, s.onsets or NONE }, " / "))
  end
  local c_mean, lua_mean = geometric_mean(c_ratios), geometric_mean(lua_ratios)
  rows[#rows + 1] = { "geometric mean", "", "", "", "", c_mean, lua_mean }
  local c_worst, c_name = worst(c_ratios, names)
  local lua_worst, lua_name = worst(lua_ratios, names)
  rows[#rows + 1] = { "worst workload", "", "", "", "", c_worst, lua_worst }
  report.print_table(
    "Microseconds a cycle, in " .. slicing.name,
    { "Workload", "Tidal", "Strudel", "neap, C", "neap, Lua", "Times faster, C", "Lua" },
    rows
  )
  local title, least = "Times faster in %s, %s, worst workload (%s)", MIN_SPEEDUPS[slicing.slices]
  report.check(title:format(slicing.name, "C", c_name), c_worst, "at least", least.c)
  report.check(title:format(slicing.name, "Lua", lua_name), lua_worst, "at least", least.lua)
end

return function()
  local sides = { tidal = {}, strudel = {}, c = {}, lua = {} }
  for _ = 1, PASSES do
    keep_faster(sides.tidal, run_peer "build/bench/tidal/driver")
    keep_faster(sides.c, run_neap(probe.count_onsets))
    keep_faster(sides.strudel, run_peer "node build/bench/strudel/strudel.mjs")
    keep_faster(sides.lua, run_neap(count_in_lua))
  end
  local heads, counts = { "Workload" }, {}
  for _, slicing in ipairs(timing.SLICINGS) do
    compare(slicing, sides, counts)
    heads[#heads + 1] = slicing.name
  end
  local title = ("Onsets in the first %d cycles: neap / Tidal / Strudel"):format(timing.COUNTED)
  report.print_table(title, heads, counts)
end
