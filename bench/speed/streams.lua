-- Sixteen streams, through the scheduler, to OSC packets on a socket.
local neap = require "neap"
local probe = require "probe"
local report = require "speed.report"
local timing = require "speed.timing"

local STREAMS, SLICES, CYCLES = 16, 32, 12
local LIVE_CPS, LIVE_SECONDS, UPDATES_A_SECOND = 4, 8, 60

---Plays the workloads, each on as many streams as it takes.
---@param clock "real"|"stepped"
---@param cps number
---@return neap.Player
local function open_busy(clock, cps)
  local player = neap.player { clock = clock, out = "dirt", dirt = probe.listen() }
  local workloads = timing.workloads()
  player:setcps(cps)
  for stream = 1, STREAMS do
    player:p(stream, workloads[(stream - 1) % #workloads + 1].pattern)
  end
  return player
end

---@return number microseconds a cycle
---@return number events a cycle
local function time_stepped()
  local player, best, events = open_busy("stepped", 1), math.huge, 0
  for _ = 1, timing.ROUNDS do
    local took = 0
    for _ = 1, CYCLES * SLICES do
      local began = probe.cpu_seconds()
      player:advance(1 / SLICES)
      took = took + probe.cpu_seconds() - began
      events = events + probe.receive(0)
    end
    best = math.min(best, took)
  end
  player:close()
  return 1e6 * best / CYCLES, events / CYCLES / timing.ROUNDS
end

---Updates a player for a while, as its host would.
---@param player neap.Player
---@return integer events
local function attend(player)
  local events = 0
  for _ = 1, LIVE_SECONDS * UPDATES_A_SECOND do
    events = events + probe.receive(1 / UPDATES_A_SECOND)
    player:update()
  end
  return events
end

---@return integer engine, integer liblo, integer events
local function count_live_allocations()
  local player = open_busy("real", LIVE_CPS)
  attend(player)
  collectgarbage "stop" -- a collection may shrink Lua's stack, which then has to grow again
  local engine, liblo, events = probe.count_allocations(attend, player)
  collectgarbage "restart"
  player:close()
  return engine, liblo, events
end

return function()
  local time, events = time_stepped()
  local engine, liblo, live_events = count_live_allocations()
  assert(events > 0 and live_events > 0, "no events arrived")
  report.print_table("Sixteen streams to OSC", { "Figure", "Measured" }, {
    { "Events a cycle", events },
    { "Microseconds a cycle", time },
    { "Microseconds an event", time / events },
    { "Allocations an event, in liblo", liblo / live_events },
    { "Allocations in the engine, in steady play", engine },
  })
  local what = ("Allocations in the engine, in %d events of steady play"):format(live_events)
  report.check(what, engine, "at most", 0)
end
