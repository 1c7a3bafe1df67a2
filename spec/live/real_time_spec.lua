local socket = require "socket"
local neap = require "neap"
local session = require "neap.player.session"
local calling = require "spec.live.calling"
local recorder = require "spec.live.recorder"
local wait_until = require "spec.live.wait_until"

describe("a player in real time", function()
  it("starts by itself, and plays while Lua does nothing", function()
    local player, log = recorder { clock = "real", cycles = 2 }
    player:setcps(20)
    player:d1(s "a b")
    wait_until(function()
      return player:now() > 2
    end)
    wait_until(function()
      player:update()
      return #log.events >= 4
    end)
    player:close()
    assert.equal("a@0 b@1/2 a@1 b@3/2", log.heard())
  end)

  it("warns once when a stream needs update and does not get it", function()
    local player, log = recorder { clock = "real" }
    player:setcps(20)
    player:d1(calling(s "a"))
    wait_until(function()
      return player:now() > 8
    end)
    wait_until(function()
      player:update()
      return #log.events > 3
    end)
    player:close()
    assert.equal(1, #log.warnings)
    assert.matches("^stream 1 .*update", log.warnings[1])
  end)
end)

describe("a session", function()
  local lines
  before_each(function()
    lines = {}
    session.on_message(function(text)
      lines[#lines + 1] = text:gsub(" +", " ")
    end, { events = true })
  end)
  after_each(function()
    session.close()
    session.on_message(nil)
    session.configure { out = "none" }
  end)

  it("holds the clock for a slow script, and plays its cycles to the end", function()
    session.configure { out = { "print" }, cycles = 3 }
    session.hold()
    neap.setcps(20)
    assert.is_false(session.has_started())
    neap.d1(s "a")
    socket.sleep(0.1)
    neap.d2(calling(s "<~ ~ b>"))
    neap.at(1, function()
      neap.d1(s "c")
    end)
    session.release()
    assert.is_true(session.has_started())
    session.wait()
    assert.is_true(session.is_over())
    assert.same({ "0 1 {s=a}", "1 1 {s=c}", "2 1 {s=c}", "2 2 {s=b}" }, lines)
  end)

  it("ends a script that sleeps past the last cycle", function()
    session.configure { out = { "print" }, cycles = 1 }
    session.hold()
    local _, problem = pcall(function()
      neap.setcps(10)
      while true do
        neap.once(s "a")
        neap.sleep(1 / 3)
      end
    end)
    assert.is_true(session.is_end(problem))
    assert.same({ "0 once {s=a}", "1/3 once {s=a}", "2/3 once {s=a}" }, lines)
  end)
end)
