local assert_fails = require("spec.helper").assert_fails
local each_test = require "spec.live.each_test"

describe("undo", function()
  local player, log
  each_test(function(...)
    player, log = ...
  end)

  it("goes back 16 steps, and then says that it cannot", function()
    for number = 0, 20 do
      player:d1(s("x" .. number))
    end
    for _ = 1, 16 do
      player:undo(1)
      player:sleep(1)
    end
    assert_fails("undo: stream 1 has no earlier pattern", player.undo, player, 1)
    player:sleep(1)
    assert.matches("^x19@0 x18@1 .* x5@14 x4@15 x4@16$", log.heard())
  end)

  it("only cancels a pattern that is waiting", function()
    player:d1(s "a")
    player:d1(s "b")
    player:sleep(1)
    player:d1(s "c", 2)
    player:undo(1)
    player:sleep(2)
    assert.equal("b@0 b@1 b@2", log.heard())
  end)

  it("takes back a transition, and `silence`", function()
    player:d1(s "a")
    player:d1(silence)
    player:xfade(1, s "b")
    player:undo(1)
    player:sleep(1)
    player:undo(1)
    player:sleep(1)
    assert.equal("a@1", log.heard())
  end)

  it("plays the earlier pattern through the present `all`, with its functions alive", function()
    player:d1(s("a"):fmap(function(value) return value end))
    player:d1(s "b")
    player:all(fast(2))
    player:sleep(1)
    collectgarbage()
    collectgarbage()
    player:undo(1)
    player:sleep(1)
    assert.equal("b@0 b@1/2 a@1 a@3/2", log.heard())
  end)

  it("does not go back to a pattern that has failed", function()
    player:d1(s "a")
    player:d1(s "b")
    player:d1(s "c":gain(mini "<1 oops>"))
    player:sleep(2)
    player:undo(1)
    player:sleep(1)
    assert.equal("c@0 b@1 a@2", log.heard())
  end)

  it("has nothing to go back to after hush", function()
    player:d1(s "a")
    player:d1(s "b")
    player:hush()
    assert_fails("no earlier pattern", player.undo, player, 1)
  end)

  it("has its Tidal name", function()
    local lua = require("spec.program.process").run({ "translate", "-" }, "undo 1").out
    assert.matches("undo%(1%)", lua)
  end)
end)
