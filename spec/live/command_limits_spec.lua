local each_test = require "spec.live.each_test"
local recorder = require "spec.live.recorder"
local commands = require "neap.player.commands"
local Tasks = require "neap.player.task_heap"

describe("a runaway loop", function()
  local player, log
  each_test(function(...)
    player, log = ...
    player:setcps(1)
    player:d1(s "a")
  end)

  local function count_until_refused(command, why)
    for count = 0, 30000 do
      local ok, problem = pcall(command, count)
      if not ok then
        assert.matches(why, problem)
        return count
      end
    end
  end

  local function once()
    player:once(silence)
  end

  it("of once is stopped at 1,024 streams, and those that play can still be changed", function()
    assert.equal(1023, count_until_refused(once, "once: too many streams: the limit is 1024"))
    player:d1(s "b")
    player:sleep(2)
    player:once(s "c")
    player:sleep(1)
    assert.equal("b@0 b@1 b@2 c@2", log.heard())
  end)

  it("of new streams is counted while they are kept back, each name once", function()
    assert(commands.transaction(player, function()
      assert.equal(2 * 1023, count_until_refused(function(count)
        player:p("x" .. math.floor(count / 2), silence)
      end, "too many streams"))
    end))
  end)

  it("of mutes is stopped at 10,000, and they can be taken back", function()
    local function mute(count)
      player:mute(count)
    end
    assert.equal(10000, count_until_refused(mute, "too many commands at once: the limit is 10000"))
    player:sleep(1)
    player:unmuteAll()
    player:sleep(3)
    player:d1(s "b")
    player:sleep(1)
    assert.equal("a@1 a@2 a@3 b@4", log.heard())
  end)

  it("of unmutes leaves room for hush and panic", function()
    local _, ending = commands.transaction(player, function()
      count_until_refused(function(count)
        player:unmute(count)
      end, "too many commands at once")
      player:hush()
      player:panic()
      error("both were taken", 0)
    end)
    assert.equal("both were taken", ending)
  end)

  it("of commands that are kept back is stopped, and leaves no trace", function()
    assert.error_matches(function()
      player:only(function()
        for _ = 1, 30000 do
          player:setcps(2)
        end
      end)
    end, "too many commands at once")
    player:d2(s "b")
    player:sleep(1)
    assert.equal("a@0 b@0", log.heard())
  end)

  it("of commands that overrule each other is no crowd", function()
    for _ = 1, 11000 do
      player:unmute(1)
      player:mute(1)
      player:nudgeAll(0)
    end
    player:sleep(1)
    player:unmute(1)
    player:sleep(1)
    assert.equal("a@1", log.heard())
  end)
end)

describe("streams that are each within the limit", function()
  it("are stopped past 500,000 events a cycle together, but for light ones", function()
    local player, log = recorder { out = "none" }
    player:setcps(1)
    for number = 1, 26 do
      player:p(number, s "a*20000")
    end
    player:p("light", s "b*4")
    player:sleep(1)
    local heard = #player:upcoming(1, "light")
    player:close()
    assert.equal(4, heard)
    assert.equal(1, #log.warnings)
    assert.matches("^stream 26 has stopped: .* together is 500000 events a cycle", log.warnings[1])
  end)
end)

describe("waiting tasks", function()
  it("come out by time, and those of one time in the order given", function()
    for count = 1, 40 do
      local tasks, expected, found, cancelled = Tasks.new(), {}, {}, {}
      for index = 1, count do
        local time = index * 7919 % 11
        tasks:add { time = time, rank = 100 * time + index, owner = index % 5 == 0 and cancelled }
        expected[#expected + 1] = index % 5 ~= 0 and 100 * time + index or nil
      end
      table.sort(expected)
      tasks = tasks:without(cancelled)
      while #tasks > 0 do
        found[#found + 1] = tasks:take_first().rank
      end
      assert.same(expected, found)
    end
  end)
end)
