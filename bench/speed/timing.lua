-- How a pattern is timed. The drivers in bench/peers are given these numbers, and do likewise.
local neap = require "neap"
local probe = require "probe"

local timing = {
  COUNTED = 60, -- the first cycles, which warm a side up, and whose onsets are compared
  BATCH = 12, -- cycles between looks at the clock, a multiple of the usual periods of `every`
  ROUNDS = 3,
  SLICINGS = { { slices = 32, name = "32 slices" }, { slices = 1, name = "whole cycles" } },
}

local ROUND_SECONDS, MIN_BATCH_SECONDS = 0.03, 0.001

---The least microseconds for one unit of work, in some rounds.
---@param work fun(first: integer, count: integer) is never given the same unit twice
---@param first integer
---@return number
function timing.best(work, first)
  local best, batch = math.huge, timing.BATCH
  for _ = 1, timing.ROUNDS do
    local began, done, took = probe.cpu_seconds(), 0, 0
    while took < ROUND_SECONDS do
      work(first + done, batch)
      done, took = done + batch, probe.cpu_seconds() - began
      if took < MIN_BATCH_SECONDS then -- or reading the clock would be much of the cost
        batch = batch * 2
      end
    end
    best, first = math.min(best, 1e6 * took / done), first + done
  end
  return best
end

---@param count_onsets function as probe.count_onsets
---@param pattern neap.Pattern
---@param slices integer
---@param first? integer the cycle to start from
---@return { time: number, onsets: integer } # microseconds a cycle; onsets in the counted cycles
function timing.measure(count_onsets, pattern, slices, first)
  first = first or 0
  local onsets = count_onsets(pattern, slices, first, timing.COUNTED)
  local time = timing.best(function(cycle, cycles)
    count_onsets(pattern, slices, cycle, cycles)
  end, first + timing.COUNTED)
  return { time = time, onsets = onsets }
end

---@return { name: string, pattern: neap.Pattern }[]
function timing.workloads()
  local workloads = {}
  neap.setseed(1)
  for line in io.lines "bench/workloads.tsv" do
    local name, code = line:match "^([^\t]+)\t([^\t]+)"
    if name ~= "name" then
      local build = assert(load("return " .. code, name, "t", neap))
      workloads[#workloads + 1] = { name = name, pattern = build() }
    end
  end
  return workloads
end

return timing
