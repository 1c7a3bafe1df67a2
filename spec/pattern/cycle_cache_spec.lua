-- Cycles that are kept between queries give the answers that a new pattern does.
local helper = require "spec.helper"
local recorder = require "spec.live.recorder"

-- Each takes a pattern, and a pattern of numbers that may be a control value.
local STEPS = {
  function(p) return p:jumble(1, "1 0 0 <0 1>") end,
  function(p) return p:jumble("<1 2>", "0") end,
  function(p) return p:swingtime(1 / 12, "0 1 0 1") end,
  function(p) return p:rhythmask "1 1 0 1 1" end,
  function(p) return p:gracenotes(1 / 16, "1 0 0") end,
  function(p) return p:arrhythmiaUnsafe(1 / 3) end,
  function(p) return p:sometimes(rev):sometimes(late(1 / 8)):sometimes(rev) end,
  function(p) return p:every("<2 3>", function(q) return q:jumble(1, "0"):rot(1) end) end,
  function(p) return p:slow(3 / 2) end,
  function(p, knob) return p:n(knob) end,
  function(p, knob) return p:late(knob / 8) end,
  function(p, knob) return p:jumble(knob, "1 0 0 0") end,
}

-- Returns a function that builds the same chain of steps each time.
local function random_chain(random, last)
  local chain = {}
  for i = 1, 2 + random(4) do
    chain[i] = STEPS[random(#STEPS)]
  end
  return function(knob)
    local p = s("a [b c] <d [e, f]> g"):n(knob)
    for _, step in ipairs(chain) do
      p = step(p, knob)
    end
    setseed(1)
    return last(p:jumble(1, "0"))
  end
end

describe("kept cycles", function()
  it("answer slices in any order as a new pattern does", function()
    local random, count = helper.generator(7), 0
    for _ = 1, 60 do
      local build = random_chain(random, random(2) == 1 and jitter(0.1) or function(p) return p end)
      local kept = build(pure(2))
      for _ = 1, 20 do
        local from = (random(96) - 16) / 16
        local to = from + random(24) / 16
        assert.same(helper.parts(build(pure(2)), from, to), helper.parts(kept, from, to))
        count = count + #kept:onsets(from, to)
      end
    end
    assert.is_true(count > 2000)
  end)

  it("are dropped when a control value changes", function()
    local random, count = helper.generator(8), 0
    for _ = 1, 40 do
      local build = random_chain(random, function(p) return p end)
      local player, log = recorder()
      local expected, knob, at = {}, 0, 0
      player:d1(build(cF(0, "knob")))
      for _ = 1, 24 do
        if random(2) == 1 then
          knob = random(3)
          player:setF("knob", knob)
        end
        local length = random(6) / 16
        for _, event in ipairs(build(pure(knob)):onsets(at, at + length)) do
          local value = event.value
          expected[#expected + 1] = ("%s %s %d"):format(event.whole.start, value.s, value.n)
        end
        player:sleep(length)
        at = at + length
      end
      local heard = {}
      for i, event in ipairs(log.events) do
        heard[i] = ("%s %s %s"):format(event.cycle, event.sound, log.control(event, "n"))
      end
      player:close()
      assert.same(expected, heard)
      count = count + #heard
    end
    assert.is_true(count > 500)
  end)

  it("never hide what a callback now returns", function()
    local number
    local p = n("0 0"):fmap(function() return { n = number } end):jumble(1, "0"):swingtime(0.1, "0")
    for each = 1, 3 do
      number = each
      assert.equal(each, p:onsets(0, 1)[1].value.n)
    end
  end)

  it("leave a slice of a very dense cycle as cheap as it was", function()
    assert.equal(10, #s("a*100000000"):swingtime(1 / 2, "1"):onsets(0, frac(1, 10000000)))
  end)

  it("raise an error only for the slice that has it", function()
    local q = gain(mini "1 oops"):swingtime(0.1, "0")
    assert.equal(1, #q:onsets(1 / 8, 1 / 4) + #q:query(1 / 8, 1 / 4))
    assert.has_error(function() q:onsets(0, 1) end)
  end)
end)
