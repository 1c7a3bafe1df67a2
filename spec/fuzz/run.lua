-- LUA spec/fuzz/run.lua FUZZER SECONDS [FIRST_SEED]
--
-- Runs `programs` or `tidal` for that long, and prints each finding with its seed and its text.
-- The cases run in batches, each in a process of its own, so as to go on after a crash or a hang.
-- With 0 seconds it tries that one seed, in this process.
local BATCH, MAX_BATCH_SECONDS = 1000, 60

local name, seconds, first = arg[1], tonumber(arg[2]), tonumber(arg[3] or 1)
require "neap"
local fuzzer = require("spec.fuzz." .. name)

local function report(seed, problem)
  print(("%s, seed %d: %s\n%s\n"):format(name, seed, problem, fuzzer.write(seed)))
end

-- Tells its parent of each seed before trying it.
local function run_batch()
  io.stdout:setvbuf "line"
  for seed = first, first + BATCH - 1 do
    print("trying " .. seed)
    local problem = fuzzer.try(fuzzer.write(seed))
    if problem then
      print("found " .. tostring(problem):match "[^\n]*")
    end
  end
end

local function watch_batch(seed)
  local command = "ulimit -t %d; %s %s %s batch %d; echo status $?"
  local batch = assert(io.popen(command:format(MAX_BATCH_SECONDS, arg[-1], arg[0], name, seed)))
  local findings = 0
  for line in batch:lines() do
    local word, rest = line:match "^(%a+) (.*)"
    if word == "trying" then
      seed = tonumber(rest)
    elseif word == "found" or word == "status" and rest ~= "0" then
      findings = findings + 1
      report(seed, word == "found" and rest or "the batch ended here with status " .. rest)
    end
  end
  batch:close()
  return seed + 1, findings
end

if arg[2] == "batch" then
  return run_batch()
elseif seconds == 0 then
  print(fuzzer.write(first))
  return print(fuzzer.try(fuzzer.write(first)) or "nothing found")
end
local start, seed, findings = os.time(), first, 0
while os.time() - start < seconds do
  local found
  seed, found = watch_batch(seed)
  findings = findings + found
  io.stdout:flush()
end
print(("%s: %d runs in %d s, %d findings"):format(name, seed - first, os.time() - start, findings))
os.exit(findings == 0 and 0 or 1, true)
