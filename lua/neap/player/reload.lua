-- Runs a function as a new generation of a piece, in place of the last.
--
-- Its commands are kept back until it ends or first sleeps. If it gets that far, they take effect
-- together, the streams of the last generation that it has not named stop, and so does whatever that
-- generation left waiting in `at` or `sleep`. If it fails, nothing changes.
local streams = require "neap.player.stream_state"

-- The streams and tasks that it starts point to it.
---@class neap.Generation
---@field reached? userdata the latest cycle for which it has given commands
---@field is_partial? boolean some of it failed, so it adopts the streams that it has not named

---@param player neap.Player
---@param last neap.Generation
---@param generation neap.Generation
local function settle_streams(player, last, generation)
  for name, given in pairs(player._given) do
    if given.owner == last and generation.is_partial then
      given.owner = generation
    elseif given.owner == last then
      streams.order(player, "silence", name)
    end
  end
end

---@param player neap.Player
---@param action fun(generation: neap.Generation)
---@return boolean ok
---@return any problem
return function(player, action)
  local timeline, last, generation = player._timeline, player._generation, {}
  -- Tasks run ahead of the music, and a command of theirs for a later cycle would outlast ours.
  if last then
    timeline:skip_to(last.reached)
  end
  -- LuaJIT makes coroutines only of Lua functions.
  local thread = coroutine.create(function()
    action(generation)
  end)
  local ok, problem = streams.draft(player, function()
    local task = { time = timeline:position(), thread = thread, owner = generation }
    local is_done, failure = timeline:try(task)
    if not is_done then
      error(failure, 0)
    end
    if last and not timeline.is_closed then
      settle_streams(player, last, generation)
    end
  end)
  if last or not ok then
    timeline:cancel(ok and last or generation)
  end
  player._generation = ok and generation or last
  return ok, problem
end
