-- What waits for a grid, and what `all` leaves as it is.
local each_test = require "spec.live.each_test"
local assert_fails = require("spec.helper").assert_fails

-- Fails from that cycle on.
local function failing(sound, cycle)
  return s(sound):gain(mini(("<1!%d oops!64>"):format(cycle)))
end

describe("a command", function()
  local player, log
  each_test(function(...)
    player, log = ...
    player:setcps(1)
    player:d1(s "a*2")
    player:sleep(0.25)
  end)

  for _, grid in ipairs { "cycle", 1, frac(1), { grid = "cycle" }, { grid = 1 } } do
    it("waits for a grid that is a " .. type(grid), function()
      player:hush(grid)
      player:sleep(2)
      assert.equal("a@0 a@1/2", log.heard())
    end)
  end

  it("sets the tempo on its grid", function()
    player:setbpm(480, "cycle")
    assert.same({ 240, 480 }, { player:getbpm(), player:getbpm "cycle" })
    player:advance(1.75)
    assert.near(3, player:now(), 1e-6)
    player:setcpm(30)
    assert.equal(0.5, player:getcps())
  end)

  it("that takes streams reads a number, or the name of a stream, as a stream", function()
    player:d2(s "b*2")
    player:p("beat", s "c*2")
    player:mute(1, "cycle")
    player:mute(2, "beat")
    player:sleep(1.75)
    player:unmute(1, 2)
    player:sleep(0.25)
    assert.equal("a@0 a@1/2 a@2 b@2", log.heard())
  end)

  it("refuses a bad grid, and further arguments", function()
    assert_fails("hush: argument 'grid': expected 'beat', 'cycle' or", player.hush, player, "bar")
    assert_fails("setcps: argument 'grid'", player.setcps, player, 1, 0)
    assert_fails("expected setcps(cps), and perhaps a grid", player.setcps, player, 1, 1, 1)
    assert_fails("pause: this acts at once", player.pause, player, "cycle")
    player:sleep(0.75)
    assert.equal("a@0 a@1/2", log.heard())
  end)

  it("cancels a hush that waits, for the stream that it plays", function()
    player:d2(s "b")
    player:hush "cycle"
    player:d1(s "c")
    player:sleep(1.75)
    assert.equal("a@0 c@1", log.heard())
  end)

  it("counts its grid from a jump that comes first", function()
    player:setCycle(3, "cycle")
    player:d1(s "b", 4)
    player:sleep(2.75)
    assert.equal("a@0 a@1/2 a@3 a@7/2 b@4", log.heard())
  end)

  it("is not undone by a jump that was waiting", function()
    player:resetCycles "cycle"
    player:d1(s "b")
    player:sleep(1.75)
    assert.equal("a@0 b@0", log.heard())
  end)

  it("waits with all the others that only's function gives", function()
    player:only(function()
      player:d2(s "b*2")
    end, "cycle")
    player:sleep(1.75)
    assert.equal("a@0 a@1/2 b@1 b@3/2", log.heard())
  end)

  it("says so when it solos a stream that is not there", function()
    player:solo(7)
    player:sleep(0.75)
    assert.equal("a@0 a@1/2", log.heard())
    assert.same({ "solo: stream 7 is not playing, so it is not soloed" }, log.warnings)
  end)
end)

for kind, transform in pairs {
  controls = speed(2),
  ["a function"] = function(p) return p:speed(2) end,
  ["a function that queries"] = function(p) return #p:query(0, 1) >= 0 and p:speed(2) end,
  ["a function with a callback"] = function(p) return p:fmap(function(v) return v end):speed(2) end,
} do
  describe("all, with " .. kind .. ",", function()
    local player, log
    each_test(function(...)
      player, log = ...
    end)

    -- As log.heard, with a mark on each event that went through the transform.
    local function heard(cycles)
      collectgarbage()
      player:sleep(cycles)
      local words = {}
      for i, event in ipairs(log.events) do
        words[i] = event.sound .. (log.control(event, "speed") and "+" or "@") .. event.cycle
      end
      return table.concat(words, " ")
    end

    it("leaves a change waiting for its grid", function()
      player:d1(s "a")
      player:sleep(1)
      player:d1(s "b", 3)
      player:all(transform)
      assert.equal("a@0 a+1 a+2 b+3", heard(3))
    end)

    it("lets a qtrigger phrase go on", function()
      player:sleep(1)
      player:d1(qtrigger(s "<a b c d>"))
      player:sleep(2)
      player:all(transform)
      assert.equal("a@1 b@2 c+3 d+4", heard(2))
    end)

    it("lets a transition go on, and so does taking it away", function()
      player:d1(s "a")
      player:jumpIn(1, 3, s "b")
      player:sleep(1)
      player:all(transform)
      player:sleep(1)
      player:all()
      assert.equal("a@0 a+1 a@2 b@3", heard(2))
    end)

    it("keeps the fallback", function()
      player:d1(s "good")
      player:d1(failing("bad", 3))
      player:sleep(1)
      player:all(transform)
      assert.equal("bad@0 bad+1 bad+2 good+3 good+4", heard(4))
    end)

    it("waits for its own grid, also for a pattern that is given meanwhile", function()
      player:d1(s "a")
      player:sleep(1)
      player:all(transform, 3)
      player:d1(s "b")
      player:d2(s "c", 2)
      assert.equal("a@0 b@1 b@2 c@2 b+3 c+3", heard(3))
    end)

    it("revives nothing that was hushed before its grid", function()
      player:d1(s "a")
      player:sleep(1)
      player:all(transform, 3)
      player:hush()
      assert.equal("a@0", heard(4))
    end)
  end)
end

describe("all", function()
  local player, log
  each_test(function(...)
    player, log = ...
  end)

  it("is taken off a stream that it makes fail", function()
    player:d1(s "a")
    player:all(gain(mini "<1 oops oops>"))
    player:sleep(3)
    assert.equal("a@0 a@1 a@2", log.heard())
    assert.matches("^stream 1 is back on its last good pattern", log.warnings[1])
  end)

  it("does not speed up a transition's own time", function()
    player:d1(s "a")
    player:jumpIn(1, 2, s "b")
    player:all(fast(2))
    player:sleep(2.25)
    assert.equal("a@0 a@1/2 a@1 a@3/2 b@2", log.heard())
  end)
end)

describe("a wash", function()
  local player, log
  each_test(function(...)
    player, log = ...
  end)

  for cause, stop in pairs {
    hushStream = function() player:d1(s "old") player:sleep(1) player:hushStream(1) end,
    mortal = function() player:mortal(1, 1, 0, s "old") player:sleep(1) end,
    ["a failure"] = function() player:d1(failing("old", 1)) player:sleep(2) end,
  } do
    it("does not revive a stream that was silenced by " .. cause, function()
      stop()
      player:washIn(1, fast(2), 2, s "new")
      player:sleep(3)
      assert.matches("^old@0 new@%d$", log.heard())
    end)
  end
end)
