-- Any allocation in Lua may run the collector, and with it the finalizers of the host's objects.
local alone = require "spec.call.alone"

-- In at_each_point(prepare, the error that is allowed), prepare() gives an action and what disturbs
-- it. The action is run many times, and a finalizer disturbs it one allocation later each time.
local AT_EACH_POINT = [[
  local function collect_always(is_on)
    if newproxy then
      collectgarbage("setpause", is_on and 0 or 200)
      collectgarbage("setstepmul", is_on and 1e8 or 200)
    else
      collectgarbage("incremental", is_on and 1 or 200, 100, is_on and 40 or 13)
    end
  end

  local function disturb_at(point, action, disturb)
    local is_running = true
    local function count_down()
      point = point - (is_running and 1 or 0)
      if is_running and point == 0 then
        collect_always(false)
        pcall(disturb)
      elseif is_running then
        finalizer(count_down)
      end
    end
    collect_always(true)
    collectgarbage()
    finalizer(count_down)
    local ok, problem = pcall(action)
    is_running = false
    collect_always(false)
    return point == 0, ok or problem
  end

  function at_each_point(prepare, allowed)
    for point = 1, math.huge do
      local was_disturbed, outcome = disturb_at(point, prepare())
      assert(outcome == true or was_disturbed and outcome:find(allowed), outcome)
      if not was_disturbed then
        return assert(point > 2, "no finalizer ran")
      end
    end
  end
]]

describe("a finalizer", function()
  for _, action in ipairs {
    "player:d2(called)",
    "player:d2 { s = 'bd', n = called }",
    "player:xfadeIn(1, 2, called)",
    "player:upcoming(0.25)",
  } do
    it("may close a player during " .. action, function()
      alone(AT_EACH_POINT .. [[
        local called = n(mini "1":fmap(function(x) return x end))
        at_each_point(function()
          local player = neap.player { clock = "stepped", out = "none" }
          player:d1(called)
          return function() ]] .. action .. [[ end, function() player:close() end
        end, "the player is closed")
      ]])
    end)
  end

  it("may be the player's own, when another has brought the player back", function()
    alone(AT_EACH_POINT .. [[
      local called = n(mini "1":fmap(function(x) return x end))
      at_each_point(function()
        local player = neap.player { clock = "stepped", out = "none" }
        local engine = player._engine
        return function() player:d1(called) end, function() getmetatable(engine).__gc(engine) end
      end, "the player is closed")
    ]])
  end)

  it("may move on a render whose events are being handed over", function()
    alone(AT_EACH_POINT .. [[
      local session = require "neap.player.session"
      at_each_point(function()
        session.close()
        local seen, count = {}, 0
        session.record(100, { on_cue = function(cue)
          seen[cue.value.n], count = true, count + 1
        end })
        d1(n(run(400):slow(100)))
        return function()
          sleep(1)
          assert(#seen + 1 == count, "events were lost or doubled")
        end, function() sleep(1) end
      end, "no error is expected")
    ]])
  end)

  it("may add to a table of controls that is being read", function()
    alone(AT_EACH_POINT .. [[
      local called = mini "1":fmap(tostring)
      at_each_point(function()
        local controls = { a = called, b = called, c = print }
        local function read()
          local p, count = pure(controls), 0
          for _ in pairs(p:query(0, 1)[1].value) do count = count + 1 end
          assert(count <= 3 or count == 2003, "more were read than there was room for")
        end
        return read, function()
          for i = 1, 2000 do controls["key" .. i] = i end
        end
      end, "the table changed")
    ]])
  end)

  it("is told that a pattern has been collected before it", function()
    local output = alone [[
      do
        local kept
        finalizer(function() print(select(2, pcall(fast, 2, kept))) end)
        kept = s "bd"
      end
      collectgarbage()
    ]]
    assert.matches("the pattern has been collected", output)
  end)

  it("leaves no player's thread running when the state closes", function()
    -- Finalizers run in the reverse order of their making, so this one comes after neap's own.
    local before_loading = [[
      local function threads()
        local status = io.open "/proc/self/status"
        local count = status and status:read "*a":match "Threads:%s*(%d+)"
        return count, status and status:close()
      end
      local before = threads()
      LAST = finalizer(function()
        print(threads() == before, (pcall(neap.player, { out = "none" })))
      end)
    ]]
    local source = [[FIRST = finalizer(function() neap.player { out = "none" }:d1(s "bd") end)]]
    assert.equal("true\tfalse", alone(source, before_loading))
  end)
end)

describe("a collector that the host has stopped", function()
  it("is left alone while large patterns are built", function()
    local output = alone [[
      collectgarbage "stop"
      finalizer(function() print "collected" end)
      for _ = 1, 50 do
        s(("bd sn "):rep(1000))
      end
      print(collectgarbage "isrunning")
    ]]
    assert.equal("false\ncollected", output)
  end)
end)

describe("patterns that were kept for a while", function()
  local modes = _VERSION == "Lua 5.4" and { "generational", "incremental" } or { "restart" }
  for _, mode in ipairs(modes) do
    it("do not pile up unseen by a collector set to " .. mode, function()
      local output = alone(([[
        collectgarbage "%s"
        local notation, kept, all = ("bd sn "):rep(200), {}, setmetatable({}, { __mode = "k" })
        for i = 1, 1000 do
          local p = fast(2, s(notation))
          kept[i %% 16], all[p] = p, true
        end
        local count = 0
        for _ in pairs(all) do
          count = count + 1
        end
        print(count, _VERSION == "Lua 5.4" and collectgarbage "incremental" or "restart")
      ]]):format(mode))
      local count, mode_after = output:match "(%d+)\t(%a+)"
      assert.is_true(tonumber(count) < 100, output)
      assert.equal(mode, mode_after)
    end)
  end
end)

describe("loading the module again, as a hot reloader does,", function()
  it("keeps the patterns and callbacks that there are", function()
    local output = alone [[
      local old = mini "1":fmap(function() return "old" end)
      for name in pairs(package.loaded) do
        package.loaded[name] = not name:find "^neap" and package.loaded[name] or nil
      end
      local again = require "neap"
      local new = again.mini "1":fmap(function() return "new" end)
      local events = again.fastcat(old, new):query(0, 1)
      print(old:query(0, 1)[1].value, events[1].value, events[2].value)
    ]]
    assert.equal("old\told\tnew", output)
  end)
end)
