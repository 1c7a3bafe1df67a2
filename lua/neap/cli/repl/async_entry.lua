-- Runs an entry at the prompt, whose `sleep` must not take the prompt away.
-- What follows the first `sleep` goes on as a function given to `at`.
local chunk = require "neap.cli.chunk"
local core = require "neap.core"
local neap = require "neap"
local session = require "neap.player.session"

local async_entry = {}

local LONG_AGO = -1e9 -- for `at`, a cycle that has passed means now

local blocking_sleep = neap.sleep

---Each coroutine that has not ended, with the cycles of its latest sleep.
---@type table<thread, neap.Time>
local sleepers = setmetatable({}, { __mode = "k" })

---@param cycles neap.Time
local function sleep(cycles)
  local thread = coroutine.running()
  local can_yield = sleepers[thread] and coroutine.isyieldable() and session.may_sleep()
  if not can_yield or core.to_cycle(cycles, "sleep", "cycles") < core.to_cycle(0) then
    return blocking_sleep(cycles) -- which also refuses a sleep that is wrong
  end
  sleepers[thread] = cycles
  coroutine.yield()
end

neap.sleep = sleep
if rawget(_G, "sleep") == blocking_sleep then
  rawset(_G, "sleep", sleep)
end

---Runs a coroutine until it sleeps or ends, and passes its error on.
---@param thread thread
local function resume(thread)
  sleepers[thread] = 0
  local was_resumed, ok, problem = coroutine.resume(thread)
  if coroutine.status(thread) == "dead" then
    sleepers[thread] = nil
    if not (was_resumed and ok) then
      error(was_resumed and problem or ok, 0)
    end
  end
end

---Runs `fn` until it first sleeps.
---@param fn function
function async_entry.run(fn)
  local thread = coroutine.create(function()
    return xpcall(fn, chunk.describe)
  end)
  resume(thread)
  if sleepers[thread] then
    neap.at(LONG_AGO, function()
      while sleepers[thread] do
        blocking_sleep(sleepers[thread])
        if sleepers[thread] then
          resume(thread)
        end
      end
    end)
  end
end

---Ends all the code that is asleep.
---@return boolean was_any
function async_entry.stop()
  local was_any = next(sleepers) ~= nil
  for thread in pairs(sleepers) do
    sleepers[thread] = nil
  end
  return was_any
end

return async_entry
