local neap = require "neap"
local recorder = require "spec.live.recorder"
local reload = require "neap.player.reload"

describe("a piece that is loaded again in mid-cycle", function()
  local function heard(piece)
    local player, log = recorder { cycles = 7 }
    player:setcps(1)
    player:d1(neap.silence)
    player:advance(1.25)
    assert(reload(player, function() piece(player) end))
    player:advance(6)
    player:close()
    return log.heard()
  end

  local function loop(player, cycles)
    while true do
      player:once(neap.s "bd")
      player:sleep(cycles)
    end
  end

  it("starts at once, and has its sections on whole cycles", function()
    assert.equal("bd@5/4 bd@4 bd@6", heard(function(player) loop(player, 2) end))
    assert.equal("bd@5/4 bd@7/2 bd@5 bd@13/2", heard(function(player) loop(player, 1.5) end))
  end)

  it("puts a loop that was given to at back in step", function()
    assert.equal("bd@5/4 bd@7/2 bd@11/2", heard(function(player)
      player:at(0.5, function() loop(player, 2) end)
    end))
  end)

  it("leaves alone a sleep that waits for the cycle by itself", function()
    assert.equal("bd@2 bd@4 bd@6", heard(function(player)
      player:sleep(math.ceil(player:getnow()) - player:getnow())
      loop(player, 2)
    end))
  end)
end)
