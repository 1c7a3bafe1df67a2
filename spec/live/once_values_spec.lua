local neap = require "neap"
local each_test = require "spec.live.each_test"

describe("once reads control values as they are when it is heard:", function()
  local s, player, log = neap.s, nil, nil
  each_test(function(...)
    player, log = ...
    player:setS("x", "<a b c d>")
  end)

  it("in a later cycle, while it plays its own cycle 0", function()
    player:sleep(10)
    player:once(neap.fastcat(s "<e f g>", s(neap.cS("z", "x"))))
    player:sleep(2)
    assert.equal("e@10 c@21/2", log.heard())
  end)

  it("across the start of a cycle", function()
    player:sleep(5.5)
    player:once(neap.struct("t*4", s "^x"))
    player:sleep(2)
    assert.equal("b@11/2 b@23/4 c@6 c@25/4", log.heard())
  end)

  it("on a grid", function()
    player:sleep(0.5)
    player:once(s "^x", 2)
    player:sleep(3)
    assert.equal("c@2", log.heard())
  end)

  it("counting cycles as the streams and `get` do", function()
    player:sleep(2)
    player:resetCycles()
    player:sleep(1)
    assert.equal("b", player:get "x")
    player:d1(s "^x")
    player:once(s "^x")
    player:sleep(1)
    assert.equal("b@1 b@1", log.heard())
  end)

  it("through another control value", function()
    player:setS("y", "^x")
    player:sleep(1)
    player:once(s "^y")
    player:sleep(1)
    assert.equal("b@1", log.heard())
  end)

  it("in the transform of `all`", function()
    player:all(s "^x")
    player:sleep(3)
    player:once(s "z")
    player:sleep(1)
    assert.equal("d@3", log.heard())
  end)

  it("each time that one pattern is played, though its cycles are kept", function()
    local pattern = neap.rot(1, neap.struct("t", s "^x"))
    for _ = 1, 3 do
      player:once(pattern)
      player:sleep(1)
    end
    assert.equal("a@0 b@1 c@2", log.heard())
  end)
end)
