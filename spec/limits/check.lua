-- The work of scripts/check-limits. With no argument it starts itself for each trial, under caps.
require("neap").import()
local cases = require "spec.limits.cases"
local trials = require "spec.limits.trials"

-- The seconds are the processor's, so that a busy machine fails nothing.
local CAPS, SECONDS = "ulimit -v 1048576; ulimit -t %d; timeout 120 %s 2>&1 </dev/null", 5
local MAX_GROWTH = 25 -- for ten times the size; what is quadratic grows a hundredfold

-- Each has a usual size, and is measured at that and at ten times that.
local GROWING = {
  { "events in a cycle", 10000, function(size) return s("bd*" .. size):query(0, 1) end },
  { "cycles in a query", 2000, function(size) return jux(rev, s "bd sn"):query(0, size) end },
  { "words of notation", 10000, function(size) return s(("bd "):rep(size)):query(0, 1) end },
  { "steps of a range", 10000, function(size) return n("1 .. " .. size):query(0, 1) end },
  { "steps of euclid", 20000, function(size) return euclid(size / 2 - 1, size, "a"):query() end },
  { "repeats of ply", 100, function(size) return ply(size, s "bd*100"):query(0, 1) end },
  { "layers of a stack", 10000, function(size)
    return stack(require("neap.lists").replicate(size, s "bd")):query(0, 1)
  end },
  { "wraps of a pattern", 190, function(size)
    local wrapped = s "bd*5000"
    for _ = 1, size do
      wrapped = wrapped:rev()
    end
    return wrapped:query(0, 1)
  end },
  { "functions given to at and on", 5000, function(size)
    local player = require("neap").player { clock = "stepped", out = "none" }
    for i = 1, size do
      player:at(i / size, os.clock)
      player:on("beat", os.clock)
    end
    player:sleep(1)
  end },
}

local function peak_kib()
  local status <close> = assert(io.open "/proc/self/status")
  return tonumber(status:read "a":match "VmHWM:%s*(%d+)")
end

-- Only once: a second run of the small size would reuse memory that the large one must fault in.
local function measure(work, size)
  local kib, start = peak_kib(), os.clock()
  work(size)
  print(os.clock() - start, peak_kib() - kib)
end

if arg[1] == "growth" then
  local _, size, work = table.unpack(GROWING[tonumber(arg[2])])
  return measure(work, size * tonumber(arg[3]))
elseif arg[1] then
  (arg[1] == "case" and trials.case or trials.non_finite)(cases[tonumber(arg[2])])
  return print(("%.2f s, %d MiB"):format(os.clock(), peak_kib() // 1024))
end

local failures = 0

local function report(ok, what, detail)
  failures = failures + (ok and 0 or 1)
  print(("%-6s %s: %s"):format(ok and "ok" or "FAILED", what, detail))
end

local function capped(command)
  local process = assert(io.popen(CAPS:format(SECONDS, command)))
  local output = process:read "a":gsub("%s+$", "")
  local _, _, status = process:close()
  return status, output
end

local function trial(arguments)
  local status, output = capped(("%s %s %s"):format(arg[-1], arg[0], arguments))
  return status == 0, status == 0 and output or ("status %d %s"):format(status, output)
end

for i, case in ipairs(cases) do
  local ok, output = trial("case " .. i)
  report(ok, case[1], output)
end

local is_refused, detail = trial "non-finite"
report(is_refused, "NaN and infinity as each argument", detail)

for _, render in ipairs { "1e15 .wav", "1e15 .mid", "1e15 .jsonl", "1e15 .svg", "1e6 .svg" } do
  local cycles, ending = render:match "(%S+) (%S+)"
  local command = "build/neap render -e 'd1(s[[bd*16]])' --cycles %s -o build/limits%s"
  local status, output = capped(command:format(cycles, ending))
  report(status > 0 and status <= 2 and output:find "the limit", "render " .. render,
    output:match "[^\n]*")
end

for i, growing in ipairs(GROWING) do
  local _, usual = trial(("growth %d 1"):format(i))
  local _, tenfold = trial(("growth %d 10"):format(i))
  local s1, kib1, s10, kib10 = (usual .. " " .. tenfold):match "^(%S+)\t(%d+) (%S+)\t(%d+)$"
  -- Smaller figures say more about the clock's tick and the allocator than about the work.
  local time = s1 and s10 / math.max(tonumber(s1), 0.01)
  local memory = s1 and kib10 / math.max(tonumber(kib1), 1024)
  report(time and time < MAX_GROWTH and memory < MAX_GROWTH, "ten times the " .. growing[1],
    time and ("%.1f times the time, %.1f times the memory"):format(time, memory) or tenfold)
end

print(failures .. " failed")
os.exit(failures == 0)
