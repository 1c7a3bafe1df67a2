local neap = require "neap"

describe("update", function()
  it("makes no garbage with 16 streams and callbacks on the beat", function()
    local player, beats = neap.player { clock = "pulled", rate = 8000 }, 0
    finally(function()
      collectgarbage "restart"
      local _ = jit and jit.on()
      player:close()
    end)
    if jit then -- compiling makes garbage of its own
      jit.off()
      jit.flush()
    end
    player:setcps(2)
    for stream = 1, 16 do
      player:p(stream, neap.s("hh*4"):every(3, neap.rev))
    end
    player:on("beat", function() beats = beats + 1 end)
    player:off(player:on("event", print))
    collectgarbage "stop"
    local garbage = 0
    for frame = 1, 100 do
      player:pull(160)
      local before = collectgarbage "count"
      player:update(0.02)
      garbage = garbage + (frame > 20 and collectgarbage "count" - before or 0)
    end
    assert.equal(0, garbage)
    assert.equal(16, beats)
  end)
end)
