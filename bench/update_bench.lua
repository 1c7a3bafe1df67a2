-- What `update` costs a game on each frame, with 16 busy streams and no callbacks.
--
--   build/neap bench/update_bench.lua
--   LUA_CPATH="build/luajit/?.so" luajit bench/update_bench.lua
local neap = require "neap"
local nap = require("neap.core").nap

local FRAMES, DT, RATE = 300, 1 / 60, 48000

---@param options neap.PlayerOptions
---@return neap.Player
local function open_busy(options)
  local player = neap.player(options)
  for stream = 1, 16 do
    player:p(stream, neap.s("[bd hh sn hh]*4"):every(3, neap.rev):degradeBy(0.1):gain(0.5))
  end
  return player
end

-- The time is the processor's, so it includes whatever a player's thread does meanwhile.
---@param name string
---@param player neap.Player
---@param pass_frame function
local function measure(name, player, pass_frame)
  local seconds, worst, littered = 0, 0, 0
  collectgarbage "stop"
  for frame = -60, FRAMES - 1 do
    pass_frame()
    local memory, began = collectgarbage "count", os.clock()
    player:update(DT)
    local took, grew = os.clock() - began, collectgarbage "count" > memory
    if frame >= 0 then
      seconds, worst = seconds + took, math.max(worst, took)
      littered = littered + (grew and 1 or 0)
    end
  end
  collectgarbage "restart"
  player:close()
  local line = "%-7s %5.1f us a frame, %5.1f at worst; garbage on %d of %d frames"
  print(line:format(name, 1e6 * seconds / FRAMES, 1e6 * worst, littered, FRAMES))
end

-- LuaJIT counts the traces that it compiles as memory.
if rawget(_G, "jit") then
  rawget(_G, "jit").off()
end

measure("real", open_busy { out = "none" }, function()
  nap(DT)
end)

local pulled = open_busy { clock = "pulled", rate = RATE }
measure("pulled", pulled, function()
  pulled:pull(RATE / 60)
end)
