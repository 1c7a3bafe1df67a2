-- What the program costs to start and to keep running.
local probe = require "probe"
local report = require "speed.report"

local STARTS, PATIENCE, SETTLING_SECONDS, IDLE_SECONDS = 9, 5, 1, 3
local PLAYING = 'd1(s"bd [sn sn] hh*4 <cp oh>")'
local HUSHED = PLAYING .. " sleep(1/8) hush() sleep(100)"

---Runs the program for as long as `observe` takes.
---@param code string
---@param observe fun(pid: integer, started: number): number
---@return number
local function watch(code, observe)
  local address, started = probe.listen(), probe.wall_seconds()
  local pid = probe.start("build/neap", "--out", "dirt", "--dirt", address, "-e", code)
  local is_ok, result = pcall(observe, pid, started)
  assert(probe.stop(pid), "neap ended early")
  assert(is_ok, result)
  return result
end

---@param _ integer
---@param started number
---@return number milliseconds
local function first_event(_, started)
  assert(probe.receive(PATIENCE, 1) == 1, "no event arrived")
  return 1000 * (probe.wall_seconds() - started)
end

---@param pid integer
---@return number MiB
local function peak_resident(pid)
  probe.receive(2 * SETTLING_SECONDS)
  local file = assert(io.open("/proc/" .. pid .. "/status"))
  local status = file:read "a"
  file:close()
  return status:match "VmHWM:%s*(%d+) kB" / 1024
end

---@param pid integer
---@return number percent
local function idle_load(pid)
  probe.receive(SETTLING_SECONDS)
  local before = probe.cpu_seconds(pid)
  probe.receive(IDLE_SECONDS)
  return 100 * (probe.cpu_seconds(pid) - before) / IDLE_SECONDS
end

return function()
  local starts = {}
  for i = 1, STARTS do
    starts[i] = watch(PLAYING, first_event)
  end
  table.sort(starts)
  local median = starts[math.ceil(STARTS / 2)]
  local start = { "Milliseconds from starting to the first event", median }
  local memory = { "MiB resident at the peak, playing", watch(PLAYING, peak_resident) }
  local idle = { "Percent of a core, idle", watch(HUSHED, idle_load) }
  report.print_table("Footprint", { "Figure", "Measured" }, { start, memory, idle })
  report.check(start[1], start[2], "at most", 30)
  report.check(memory[1], memory[2], "under", 15)
  report.check(idle[1], idle[2], "under", 0.5)
end
