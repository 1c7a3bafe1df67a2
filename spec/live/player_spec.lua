local neap = require "neap"
local calling = require "spec.live.calling"
local each_test = require "spec.live.each_test"

describe("a stepped player", function()
  local player, log
  each_test(function(...)
    player, log = ...
  end)

  it("starts its streams together on cycle 0, and plays them in time order", function()
    player:d1(s "bd sn")
    player:p("hats", s "hh*3")
    player:sleep(1)
    assert.equal("bd@0 hh@0 hh@1/3 sn@1/2 hh@2/3", log.heard())
    assert.equal("hh@0 hh@1/3 hh@2/3", log.heard "hats")
  end)

  it("changes a stream exactly where sleep left off", function()
    player:d1(s "a*3")
    player:sleep(1 / 3)
    player:p(1, s "b*3")
    player:sleep(2 / 3)
    player:hush()
    player:sleep(1)
    player:d1(s "c")
    player:sleep(1)
    assert.equal("a@0 b@1/3 b@2/3 c@2", log.heard())
  end)

  it("plays cycle 0 of a pattern once, from now", function()
    player:sleep(1.25)
    player:once(s "<a b> c")
    player:sleep(3)
    assert.equal("a@5/4 c@7/4", log.heard())
  end)

  it("follows the tempo", function()
    player:advance(16)
    assert.equal(9, player:now())
    player:setcps(2)
    for _ = 1, 10 do
      player:advance(0.1)
    end
    assert.equal(11, player:now())
    player:setbpm(120)
    player:advance(2)
    assert.equal(12, player:now())
  end)

  it("neither drops nor doubles an onset, however it is stepped and changed", function()
    math.randomseed(7)
    local plain, with_function = s "x*7", calling(s "x*7")
    for _ = 1, 1000 do
      player:d1(math.random() < 0.5 and plain or with_function)
      player:setcps(0.2 + 3 * math.random())
      player:advance(math.random() * 0.1)
    end
    assert.equal(math.ceil(player:now() * 7), #log.events)
    for index, event in ipairs(log.events) do
      assert.equal(tostring(frac(index - 1, 7)), event.cycle)
    end
  end)

  it("runs the functions of at on their cycles, in order, even within one step", function()
    player:setcps(1)
    player:at(2, function()
      player:hush()
    end)
    player:at(2, function()
      player:setcps(2)
      player:d2(s "c")
    end)
    player:at(1 / 2, function()
      player:d1(s "b*2")
    end)
    player:advance(3)
    assert.equal("b@1/2 b@1 b@3/2 c@2 c@3", log.heard())
    assert.equal(4, player:now())
  end)

  it("lets such a function sleep alongside the script", function()
    player:at(0, function()
      for _ = 1, 3 do
        player:once(s "a")
        player:sleep(2 / 3)
      end
    end)
    player:sleep(1)
    player:once(s "b")
    player:sleep(2)
    assert.equal("a@0 a@2/3 b@1 a@4/3", log.heard())
  end)

  it("reports an error in such a function, and plays on", function()
    player:d1(s "a")
    player:at(1, function()
      error "oops"
    end)
    player:sleep(3)
    assert.equal("a@0 a@1 a@2", log.heard())
    assert.equal(1, #log.warnings)
    assert.matches("^at cycle 1: .*oops", log.warnings[1])
  end)

  it("refuses a bad pattern at the caller's line, and plays the old one on", function()
    player:d1(s "a")
    local mistakes = {
      ["bd sn"] = "expected a pattern of controls",
      [s "bd*30000"] = "20000 events a cycle",
      [s "bd*1000000000"] = "20000 events a cycle",
      [calling(s "b", function()
        while true do
          math.abs(1)
        end
      end)] = "100 ms",
      [calling(s "b", function()
        player:hush()
      end)] = "cannot give commands",
    }
    for mistake, message in pairs(mistakes) do
      local ok, problem = pcall(function()
        player:d1(mistake)
      end)
      assert.is_false(ok)
      assert.matches("^[^:]*player_spec.lua:%d+: ", problem)
      assert.matches(message, problem, 1, true)
    end
    player:sleep(2)
    assert.equal("a@0 a@1", log.heard())
  end)

  it("puts a stream that turns heavy back on its last good pattern, alone", function()
    player:d1(s "a")
    player:d2(s "z")
    player:sleep(1)
    player:d1(s "<b b b*30000>")
    for _ = 1, 530 do
      player:advance(0.01)
    end
    assert.equal("a@0 b@1 a@2 a@3", log.heard "1")
    assert.equal("z@0 z@1 z@2 z@3", log.heard "2")
    assert.equal(1, #log.warnings)
    assert.matches("^stream 1 is back on its last good pattern: too heavy", log.warnings[1])
  end)

  it("stops a stream whose function fails, if it has nothing to fall back on", function()
    player:d3(calling(s "a", function(start)
      return start < 3 or error "too far"
    end))
    player:sleep(6)
    assert.matches("^a@0 a@1", log.heard())
    assert.is_true(#log.events <= 3)
    assert.equal(1, #log.warnings)
    assert.matches("^stream 3 has stopped: .*too far", log.warnings[1])
  end)

  it("keeps a stream's function while it plays, and no longer", function()
    local alive = setmetatable({}, { __mode = "k" })
    local function start()
      local token = {}
      alive[token] = true
      player:d1(calling(s "b", function()
        token.is_used = true
      end))
    end
    start()
    collectgarbage()
    collectgarbage()
    player:sleep(3)
    assert.equal("b@0 b@1 b@2", log.heard())
    player:hush()
    player:sleep(1)
    player:d2(s "c")
    for _ = 1, 3 do
      collectgarbage()
    end
    assert.is_nil(next(alive))
  end)

  it("says what is wrong with an argument", function()
    local calls = {
      { "setcps", 0, "setcps: expected a tempo above 0" },
      { "setbpm", "fast", "setbpm: expected a number" },
      { "sleep", -1, "sleep: argument 'cycles': expected 0 or more" },
      { "sleep", 0 / 0, "sleep: argument 'cycles'" },
      { "at", 1, "at: argument 'fn'" },
      { "p", {}, "p: argument 'name'" },
      { "advance", -1, "advance: argument 'seconds'" },
      { "d1", nil, "d1: " },
    }
    for _, call in ipairs(calls) do
      assert.error_matches(function()
        player[call[1]](player, call[2])
      end, call[3], 1, true)
    end
    player:close()
    assert.error_matches(function()
      player:d1(s "a")
    end, "the player is closed")
  end)
end)

describe("neap.player", function()
  it("checks its options", function()
    local mistakes = {
      ["unknown output 'dirtt'"] = { out = "print,dirtt" },
      ["at least one output"] = { out = {} },
      ["expected HOST:PORT"] = { out = "none", dirt = "127.0.0.1:70000" },
      ["unknown option 'outs'; did you mean 'out'?"] = { out = "none", outs = "print" },
      ["'real', 'stepped' or 'pulled'"] = { out = "none", clock = "fake" },
    }
    for message, options in pairs(mistakes) do
      assert.error_matches(function()
        neap.player(options)
      end, message, 1, true)
    end
  end)

  it("leaves no thread behind, whether closed or collected", function()
    local function threads()
      local file = assert(io.open "/proc/self/status")
      local count = tonumber(file:read("*a"):match "Threads:%s*(%d+)")
      file:close()
      return count
    end
    neap.player({ out = "none" }):close()
    collectgarbage()
    local before = threads()
    local players = {}
    for index = 1, 20 do
      players[index] = neap.player { out = "none" }
      players[index]:d1(s "bd*4")
    end
    assert.is_true(threads() >= before + 19)
    for index = 1, 20 do
      if index % 2 == 0 then
        players[index]:close()
      end
      players[index] = nil
    end
    -- The system takes a moment to forget a thread that has been joined.
    local deadline = os.time() + 5
    repeat
      collectgarbage()
    until threads() <= before or os.time() > deadline
    assert.is_true(threads() <= before)
  end)
end)
