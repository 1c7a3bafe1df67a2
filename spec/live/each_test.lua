-- Gives `take` a new recorder and its log before each test of a block, and closes it afterwards.
local busted = require "busted"
local recorder = require "spec.live.recorder"

return function(take)
  local player, log
  busted.before_each(function()
    player, log = recorder()
    take(player, log)
  end)
  busted.after_each(function()
    player:close()
  end)
end
