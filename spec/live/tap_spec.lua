local neap = require "neap"
local open_receiver = require "spec.output.receiver"
local osc_bytes = require "spec.output.osc_bytes"

describe("tap", function()
  local player

  local function open(options)
    options.clock, options.out = "stepped", "none"
    player = neap.player(options)
  end

  -- Taps, and again after each gap.
  local function tap(...)
    player:tap()
    for _, gap in ipairs { ... } do
      player:advance(gap)
      player:tap()
    end
    player:advance(0.001)
    return player:getbpm()
  end

  after_each(function() player:close() end)

  for name, case in pairs {
    ["leaves the tempo alone the first time"] = { 135 },
    ["sets the tempo from two taps"] = { 120, 0.5 },
    ["evens out a tap that is late"] = { 100, 0.6, 0.65, 0.55, 0.6 },
    ["counts only the last eight"] = { 150, 0.5, 0.5, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4 },
    ["keeps the tempo at the first tap after a pause"] = { 120, 0.5, 0.5, 1.5 },
    ["starts a new series after a pause"] = { 100, 0.5, 0.5, 1.5, 0.6 },
    ["takes no tempo from a long wait"] = { 135, 10 },
    ["follows at once when the taps are twice as fast"] = { 240, 0.5, 0.5, 0.25 },
    ["takes a bounce for one tap"] = { 120, 0, 0.5, 0.01, 0.49 },
  } do
    it(name, function()
      open {}
      assert.near(case[1], tap((table.unpack or unpack)(case, 2)), 0.01)
    end)
  end

  it("counts the player's beats", function()
    open { beats = 3 }
    tap(0.5)
    assert.near(2 / 3, player:getcps(), 1e-4)
  end)

  it("follows a script's time, and waits for a grid", function()
    open {}
    player:setcps(1)
    player:tap()
    player:sleep(0.5)
    player:tap "cycle"
    player:sleep(0.25)
    assert.equal(1, player:getcps())
    player:sleep(0.25)
    assert.near(0.5, player:getcps(), 1e-9)
  end)

  it("counts a button's press over OSC, and not its release", function()
    local spare, sender = open_receiver(), open_receiver()
    spare:close()
    open { listen = spare.port }
    for _, level in ipairs { 1, 0, 1, 0 } do
      sender.udp:sendto(osc_bytes.message("/tap", "i", osc_bytes.integer(level)), "127.0.0.1",
        spare.port)
      sender.udp:sendto(osc_bytes.message "/getcps", "127.0.0.1", spare.port)
      assert(sender:next "/neap/reply")
      player:advance(0.25)
    end
    sender:close()
    assert.near(120, player:getbpm(), 0.01)
  end)
end)
