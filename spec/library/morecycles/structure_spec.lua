-- jitter keeps a rhythm's structure: whatever chooses events by time chooses the same with it.
local recorder = require "spec.live.recorder"
local random_patterns = require "spec.random_patterns"
local helper = require "spec.helper"

local MOVE, CYCLES, SEEDS = 0.02, 100, 20
-- The engine is the same under both Luas, so only one of them tries each row with every seed.
local ROW_SEEDS = jit and 1 or SEEDS

-- The starts of the onsets, as plain numbers, under each value.
local function starts_by_value(events)
  local starts = {}
  for _, event in ipairs(events) do
    local key = ("%s %s"):format(event.value.s, event.value.n)
    starts[key] = starts[key] or {}
    table.insert(starts[key], event.start)
  end
  return starts
end

-- Returns how many onsets have moved. Those near the end may have crossed it, and are not counted.
local function assert_loosened(plain, loose, within, what)
  local moved = 0
  local expected, actual = starts_by_value(plain:onsets(0, CYCLES + 1)),
    starts_by_value(loose:onsets(0, CYCLES + 2))
  for key, starts in pairs(expected) do
    for i, start in ipairs(starts) do
      local got = (actual[key] or {})[i]
      if start < CYCLES and not (got and math.abs(got - start) <= within) then
        error(("%s: onset %d of %s is at %s, not near %s"):format(what, i, key, got, start))
      end
      moved = moved + (got ~= start and 1 or 0)
    end
  end
  for key in pairs(actual) do
    assert(expected[key] or actual[key][1] > CYCLES, what .. ": " .. key .. " is new")
  end
  return moved
end

describe("with jitter inside it, the same events are chosen by", function()
  local other = s "x y"
  for name, around in pairs {
    cat = function(p) return cat(p, other) end,
    fastcat = function(p) return fastcat(p, other) end,
    arrange = function(p) return arrange({ 2, p }, { 1, other }) end,
    every = function(p) return p:every(3, rev) end,
    within = function(p) return p:within(0, 0.5, n(1)) end,
    chunk = function(p) return p:chunk(4, n(1)) end,
    mask = function(p) return p:mask "1 0 <1 0> 1" end,
    degradeBy = function(p) return p:degradeBy(0.4) end,
    sometimes = function(p) return p:sometimes(late(1 / 8)) end,
    jumble = function(p) return p:jumble(1, "1 0 1 0") end,
    swingtime = function(p) return p:swingtime(1 / 8, "0 1 0 1") end,
    gracenotes = function(p) return p:gracenotes(1 / 8, "1 0 1 0") end,
    rhythmask = function(p) return p:rhythmask "1 0 1" end,
    arrhythmia = function(p) return p:arrhythmia(1 / 4) end,
    cyclewise = function(p) return p:cyclewise(function(es) return { es[1], es[#es] } end) end,
    withEvent = function(p)
      return p:withEvent(function(e) e.value.n = e.start % 1 return e end)
    end,
  } do
    it(name, function()
      local p = s "a b c d"
      for seed = 1, SEEDS do
        setseed(seed)
        assert.is_true(assert_loosened(around(p), around(p:jitter(MOVE)), MOVE, name) > CYCLES / 2)
      end
    end)
  end

  it("every function of the table", function()
    local checked = 0
    local writer = random_patterns(1)
    for _, row in ipairs(writer.rows) do
      -- A row's other arguments may be jittered too; each call draws the same for them.
      function writer.expression() return "P" end
      local source = "return function(P) return " .. writer:call(row, 1) .. " end"
      local make = assert((loadstring or load)(source))()
      local p, seed = s "a b c d", 0
      local function around(inner)
        setseed(seed)
        return make(inner)
      end
      local is_valid, events = pcall(function() return around(p):onsets(0, CYCLES + 2) end)
      local is_tried = is_valid and #events < 20 * CYCLES and not source:find "itter"
      for each = 1, is_tried and ROW_SEEDS or 0 do
        seed = each
        setseed(each)
        assert_loosened(around(p), around(p:jitter(2 ^ -14)), 2 ^ -9, source)
        checked = checked + 1
      end
    end
    assert.is_true(checked > 100 * ROW_SEEDS)
  end)
end)

describe("jitter, as a transform", function()
  for name, around in pairs {
    every = function(f) return s("a*4"):every(3, f) end,
    ["every, by a pattern"] = function(f) return s("a*4"):every("<2 3>", f) end,
    chunk = function(f) return s("a*4"):chunk(4, f) end,
    within = function(f) return s("a*4"):within(0, 0.5, f) end,
    someCycles = function(f) return s("a*4"):someCycles(f) end,
  } do
    it("loses and doubles nothing under " .. name, function()
      for seed = 1, SEEDS do
        setseed(seed)
        assert.is_true(assert_loosened(s "a*4", around(jitter(MOVE)), MOVE, name) > CYCLES / 2)
      end
    end)
  end
end)

describe("a jittered onset", function()
  it("moves as far as time is stretched", function()
    local p = s("a*4"):jitter(MOVE)
    local slowed, onsets = p:slow "<3 3>":onsets(0, 29), p:onsets(0, 10)
    assert.equal(39, #slowed)
    for i, event in ipairs(slowed) do
      assert.equal(onsets[i].whole.start * 3, event.whole.start)
    end
  end)

  it("sounds at the start of a piece if it would fall before", function()
    local at_start = 0
    for seed = 1, SEEDS do
      setseed(seed)
      local onsets = s("a b c d"):jitter(0.1):onsets(0, 1 / 8)
      assert.equal(1, #onsets)
      at_start = at_start + (onsets[1].start == 0 and 1 or 0)
    end
    assert.is_true(at_start > 2 and at_start < SEEDS - 2)
  end)

  it("obeys the laws inside other functions", function()
    helper.assert_laws(cat(s("a [b, c] d/2"):jitter(0.3), s "x"):chop(2):rev(), -1, 4)
  end)
end)

describe("a change of pattern on a jittered stream", function()
  local function sounds(log)
    return (log.heard():gsub("@[%d/]+", ""))
  end

  for name, given in pairs {
    ["by a script"] = function(p) return p end,
    ["that calls Lua"] = function(p) return p:fmap(function(value) return value end) end,
  } do
    it(name .. " plays each cycle's own events", function()
      for seed = 1, SEEDS do
        setseed(seed)
        local player, log = recorder()
        for _ = 1, 5 do
          player:d1(given(s("a b c d"):jitter(0.1)))
          player:sleep(1)
          player:d1(given(s("w x y z"):jitter(0.1)))
          player:sleep(1)
        end
        player:hush()
        player:sleep(1)
        player:close()
        assert.equal(("a b c d w x y z "):rep(5), sounds(log) .. " ")
      end
    end)
  end

  local first, second = s "a b c d", s "w x y z"
  for name, case in pairs {
    mute = { "a b c d", function(player) player:mute(1) end },
    undo = { "a b c d x x", function(player) player:undo(1) end },
    all = { "a b c d z y x w", function(player) player:all(rev) end },
    resetCycles = { "a b c d a b c d", function(player) player:resetCycles() end },
    jump = { "a b c d x x", function(player) player:jump(1, s "x x") end },
  } do
    it("by " .. name .. " falls between the same two events", function()
      for seed = 1, SEEDS do
        setseed(seed)
        local player, log = recorder()
        player:d1(s "x x")
        player:d1(cat(first, second):jitter(0.1))
        player:sleep(1)
        case[2](player)
        player:sleep(1)
        player:hush()
        player:sleep(1)
        player:close()
        assert.equal(case[1], sounds(log))
      end
    end)
  end

  it("at short notice loses and doubles nothing", function()
    for seed = 1, SEEDS do
      setseed(seed)
      local player, log = recorder()
      player:setcps(1)
      for _ = 1, 10 do
        player:d1(s("a b c d"):jitter(0.1))
        player:advance(seed % 2 == 0 and 1 or 0.51)
      end
      player:advance(seed % 2 == 0 and 0.875 or 0.775)
      player:close()
      assert.equal(("a b c d "):rep(seed % 2 == 0 and 11 or 6), sounds(log) .. " ")
    end
  end)
end)
