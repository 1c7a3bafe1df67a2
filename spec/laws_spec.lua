local helper = require "spec.helper"
local random_patterns = require "spec.random_patterns"

-- NEAP_LAW_ROUNDS=100 searches further than a usual run has time for.
local ROUNDS = tonumber(os.getenv "NEAP_LAW_ROUNDS") or 2
local MAX_EVENTS = 400

-- Random arguments are often refused, which is no breach of a law.
local function try(source, from)
  local ok, p = pcall(helper.evaluate, source)
  local is_playable, events = pcall(ok and p.query, p, from - 1, from + 3)
  return is_playable and #events <= MAX_EVENTS and p or nil
end

-- Each function is outermost in turn. Returns how many of the patterns had onsets.
local function check_each_function(seed, depth, from)
  local writer, sounding = random_patterns(seed), 0
  setseed(seed)
  for _, row in ipairs(writer.rows) do
    local source = writer:call(row, depth)
    local p = try(source, from)
    if p then
      local ok, result = pcall(helper.assert_laws, p, from - 1, from + 2)
      assert(ok, source .. "\n" .. tostring(type(result) == "table" and result.message or result))
      sounding = sounding + math.min(result, 1)
    end
  end
  assert.is_true(sounding > #writer.rows / 4, "too few of the random patterns had onsets")
end

describe("random patterns have the same onsets in any slices, and parts inside wholes,", function()
  for round = 1, ROUNDS do
    it("near cycle 0, round " .. round, function()
      check_each_function(round, 1 + round % 3, frac(0))
    end)
  end

  for round = 1, math.ceil(ROUNDS / 2) do
    it("beyond 64 bits, round " .. round, function()
      check_each_function(-round, 2, frac(round % 2 == 0 and 10 or -10) ^ 21)
    end)
  end
end)

describe("time is exact", function()
  local p = every(3, rev, s "bd [sn sn sn] <hh cp>@2 lt(3,7)"):fast(7 / 5):late(1 / 3)
  local PERIOD = 30

  for _, exponent in ipairs { 9, 17, 18, 19, 100 } do
    for _, sign in ipairs { 1, -1 } do
      it(("at cycle %d * 10^%d"):format(sign * PERIOD, exponent), function()
        local far = frac(10) ^ exponent * PERIOD * sign
        local near_events, far_events = p:onsets(0, 2), p:onsets(far, far + 2)
        assert.equal(#near_events, #far_events)
        for i, event in ipairs(near_events) do
          assert.equal(event.whole.start + far, far_events[i].whole.start)
          assert.equal(event.whole.stop + far, far_events[i].whole.stop)
          assert.same(event.value, far_events[i].value)
        end
      end)
    end
  end
end)

describe("a query's cost follows the events that it touches", function()
  it("so a sliver of a pattern far past the limits can be asked for", function()
    local from = frac(10) ^ 15
    assert.equal(4, #s("[bd sn]*1e12"):onsets(from, from + frac(2, 10 ^ 12)))
  end)

  it("and a step is found without passing the earlier ones", function()
    -- Passing them would take 5 * 10^8 steps, far beyond a query's budget.
    local long = mini(("1@2 2 "):rep(50000))
    assert.equal(5000, #segment(100000, long):onsets(0.95, 1))
  end)
end)
