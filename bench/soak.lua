-- The soak: `soak.lua stepped HOURS SEED` or `soak.lua real MINUTES SEED`. See scripts/soak.
local Receiver = require "soak.receiver"
local neap = require "neap"
local Score = require "soak.score"

local MAX_STEP, TICKS_A_CHANGE = Score.TICKS // 12, Score.TICKS // 3
local READINGS, MAX_GROWTH = 8, 512 -- of memory; in KiB
-- Until then memory rises a little, as each stream comes to remember its last 16 patterns.
local SECONDS_TO_SETTLE = 300

local clock, length, seed = arg[1], assert(tonumber(arg[2]), "expected a length"), arg[3]
local is_stepped = clock == "stepped"
local seconds = length * (is_stepped and 3600 or 60)
math.randomseed(tonumber(seed))

---@param path string
---@param pattern string
---@return string
local function find_in(path, pattern)
  local file = assert(io.open(path))
  local found = file:read("a"):match(pattern)
  file:close()
  return found
end

local receiver, warnings, memory = Receiver.open(is_stepped), 0, {}
local player = neap.player {
  clock = clock,
  out = "dirt",
  dirt = receiver.address,
  on_message = function(message)
    warnings = warnings + 1
    print(message)
  end,
}
local score = Score.new(player)

---@param sound string
---@param onset soak.Onset
local function expect(sound, onset)
  receiver:expect(sound, onset)
end

local function step()
  score:play(math.random(MAX_STEP), expect)
  receiver:read(score:seconds_at(score.tick))
end

while #memory < READINGS do
  step()
  if math.random(2 * TICKS_A_CHANGE) <= MAX_STEP + 1 then
    score:change()
    receiver:give_up(score.tick / Score.TICKS - 5)
  end
  if receiver.passed >= seconds * (#memory + 1) / READINGS then
    memory[#memory + 1] = tonumber(find_in("/proc/self/status", "VmRSS:%s*(%d+)"))
  end
end

player:hush()
score.streams = {}
while receiver.passed < seconds + 2 do
  step()
end
receiver:give_up(math.huge)
player:close()

local counts = receiver.counts
print(("%s clock, %d s, seed %s: %d changes, %d onsets"):format(
  clock, math.floor(seconds), seed, score.changes, counts.heard))
print(("  lost %d, doubled or stray %d, late %d, wrong in value or time %d, warnings %d"):format(
  counts.lost, counts.extra, counts.late, counts.wrong, warnings))
local settled = math.ceil(SECONDS_TO_SETTLE / seconds * READINGS)
local has_grown = settled < READINGS and memory[READINGS] - memory[settled] > MAX_GROWTH
local verdict = has_grown and "grows" or settled < READINGS and "flat" or "too short a run to judge"
print(("  resident KiB: %s (%s)"):format(table.concat(memory, " "), verdict))
if not is_stepped then
  print(("  least notice %.0f ms, at a load of %s"):format(
    receiver.least_notice * 1000, find_in("/proc/loadavg", "%S+ %S+ %S+")))
end
local faults = counts.lost + counts.extra + counts.late + counts.wrong + warnings
os.exit(faults == 0 and counts.heard > 0 and not has_grown)
