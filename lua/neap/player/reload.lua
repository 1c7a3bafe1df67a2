-- Runs a function as a new generation of a piece, in place of the last.
--
-- Its commands are queued until it ends or first sleeps. If it gets that far, they take effect
-- together, the streams of the last generation that it has not named stop, and so does whatever
-- that one left waiting in `at`, `sleep` or `on`. If it fails, nothing changes.
local commands = require "neap.player.commands"

-- The tasks that it starts point to it, and its streams carry its number.
---@class neap.Generation
---@field number integer
---@field owns table<integer, boolean> the numbers of the streams that are now its own
---@field reached? userdata the latest cycle for which it has given commands
---@field player? neap.Player which stands in for the default one while its tasks run
---@field is_partial? boolean some of it failed, so it adopts the streams that it has not named

local count = 0

---@param player neap.Player
---@param last neap.Generation
---@param generation neap.Generation
local function settle_streams(player, last, generation)
  for owner in pairs(last.owns) do
    if generation.is_partial then
      generation.owns[owner] = true
    else
      player._engine:forget_sections(player._timeline:position(), owner)
    end
  end
  for _, stream in ipairs(commands.streams(player)) do
    if last.owns[stream.owner] and not generation.is_partial then
      commands.give(player, "hushStream", stream.name)
    end
  end
end

---@param player neap.Player
---@param action fun(generation: neap.Generation)
---@param song? { _generation?: neap.Generation } for player:load, what keeps that file's generation
---@return boolean ok
---@return any problem
return function(player, action, song)
  count = count + 1
  local song_or_player = song or player
  local timeline, last = player._timeline, song_or_player._generation
  local generation = { number = count, owns = { [count] = true }, player = song and player }
  -- Tasks run ahead of the music, and a command of theirs for a later cycle would outlast ours.
  if last then
    timeline:skip_to(last.reached)
  end
  -- LuaJIT makes coroutines only of Lua functions.
  local thread = coroutine.create(function()
    action(generation)
  end)
  local ok, problem = commands.transaction(player, function()
    local task = { time = timeline:position(), thread = thread, owner = generation, phase = true }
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
  song_or_player._generation = ok and generation or last
  return ok, problem
end
