-- Seeded property tests: slicing changes nothing, parts lie inside their wholes and the query, and
-- time is exact at any cycle.
local support = require("spec.library.morecycles.support")
local lines = support.lines

local TRIALS = tonumber(os.getenv("NEAP_TRIALS")) or 40

local SOURCES = {
  "mini'1 2 3 4'",
  "mini'1 [2 3] ~ <4 5 6>'",
  "mini'[1, 2, 2] [3, 4 5]'",
  "mini'1/3, 2/3, 3 4'",
  "mini'1(3,8) 2/2'",
  "slow(2.5, '1@3 [2, 3] 4')",
  "late(0.3, '1 [2, 3]')",
  "mini'[10, 20]/2':add'1 2 3'",
  "stack(mask('1 0', '1'), '2', mask('0 1', '3/2'))",
  "rev(slow(3, '1 2'))",
  "stack(sine, '1 2 3')",
}
local MASKS = { "'1 0 1 0'", "'0'", "'1'", "'<1 0> 0 ~'", "'t(3,8)'", "'[0 1]/3'" }
local AMOUNTS = { "0.01", "1/8", "1/3", "0.9", "'<0.125 0.25>'" }
local BITS = { "'1 0'", "'1 1 0'", "{1, 0, 0, 1, 1}", "'<1 0> ~ 1'" }

-- `P` stands for the pattern, and the other capitals for a choice from the lists above.
local FAMILIES = {
  jumble = {
    "jumble(1, MASK, P)",
    "jumble('<-1 2>', MASK, P)",
    "cyclewise(function(events) table.remove(events, 1) return events end, P)",
  },
  gracenotes = {
    "gracenotes(AMOUNT, MASK, P)",
    "gracenotesRand(AMOUNT, P)",
    "gracenotesWith(AMOUNT, MASK, add(100), P)",
    "gracenotesWith(AMOUNT, MASK, rev, P)",
    "flam(AMOUNT, MASK, P)",
  },
  chordwise = {
    "chordwise(jumble(1, MASK), P)",
    "chordwise(rhythmask(BITS), P)",
    "chordwise(gracenotes(AMOUNT, MASK), P)",
    "chordwise(jitter(AMOUNT), P)",
    "chordwise(function(p) return p:slow(2):jumble(1, MASK):fast(2) end, P)",
  },
  jitter = {
    "jitter(P, AMOUNT)",
    "jitterP(P, range(0, 0.4, sine))",
    "jitterWith(function(r) return r - 0.5 end, P)",
    "modifyTime(P, function(t) return t + 0.3 end)",
  },
  arrhythmia = { "arrhythmiaUnsafe(AMOUNT, P)", "arrhythmiaUnsafe(5/3, P)" },
  rhythmask = {
    "rhythmask(P, BITS)",
    "rhythmaskWith(P, BITS, fast(2))",
    "rhythmaskProb(P, {0.2, 0.9, 0.5})",
    "rhythmaskProbWith(P, {0.5, 0.5}, rev)",
  },
  swingtime = { "swingtime(AMOUNT, MASK, P)", "swingtime(-0.4, MASK, P)" },
}
local NAMES =
  { "jumble", "gracenotes", "jitter", "arrhythmia", "rhythmask", "swingtime", "chordwise" }
local WARPS = { "P", "rev(P)", "slow(3, P)", "fast(1.5, P)", "rev(slow(2, P))", "late(1/5, P)" }
local FIRST_CYCLES = { 0, -3, 1000003, -2 ^ 40, 2 ^ 52 }

local function pick(roll, list)
  return list[roll(1, #list)]
end

local function wrap(roll, template, inner)
  local words = { P = inner }
  words.MASK, words.AMOUNT, words.BITS = pick(roll, MASKS), pick(roll, AMOUNTS), pick(roll, BITS)
  return (template:gsub("%f[%w]%u+%f[%W]", words))
end

local function build(source)
  return assert(load("return " .. source))()
end

-- The family's function on a source, or on another of the six, and then perhaps warped.
local function random_source(roll, name)
  local source = pick(roll, SOURCES)
  if roll(1, 2) == 1 then
    source = wrap(roll, pick(roll, FAMILIES[pick(roll, NAMES)]), source)
    source = wrap(roll, pick(roll, WARPS), source)
  end
  return wrap(roll, pick(roll, WARPS), wrap(roll, pick(roll, FAMILIES[name]), source))
end

local function lies_inside(span, start, stop)
  return start <= span.start and span.start < span.stop and span.stop <= stop
end

-- The onsets from `from` to `to`, asked for in ragged slices whose parts are checked on the way.
local function sliced_onsets(roll, p, from, to, source)
  local onsets = {}
  while from < to do
    local stop = from + frac(roll(1, 6), pick(roll, { 7, 16, 24 }))
    stop = stop < to and stop or to
    for _, event in ipairs(p:query(from, stop)) do
      local part, whole = event.part, event.whole or event.part
      if not (lies_inside(part, from, stop) and lies_inside(part, whole.start, whole.stop)) then
        error("a part lies outside its whole or the query in " .. source)
      end
      onsets[#onsets + 1] = event.onset and event or nil
    end
    from = stop
  end
  return onsets
end

describe("the laws", function()
  for seed, name in ipairs(NAMES) do
    it("hold for the " .. name .. " family on random patterns", function()
      local roll, total = support.dice(seed), 0
      setseed(seed)
      for _ = 1, TRIALS do
        local source = random_source(roll, name)
        local p, from = build(source), frac(pick(roll, FIRST_CYCLES), 1)
        local whole = lines(p:onsets(from, from + 3))
        local sliced = lines(sliced_onsets(roll, p, from, from + 3, source))
        assert.same(whole, sliced, source .. " from " .. tostring(from))
        total = total + #whole
      end
      assert.is_true(total > TRIALS)
    end)

    it("let signals through the " .. name .. " family unchanged", function()
      local roll = support.dice(seed)
      for _, template in ipairs(FAMILIES[name]) do
        local source = wrap(roll, template:gsub("AMOUNT", "0.5"):gsub("'<%-1 2>'", "2"), "saw")
        for _, from in ipairs({ 0.125, 1.25 }) do
          local events = build(source):query(from, from + 2)
          assert.same(lines(saw:query(from, from + 2)), lines(events), source)
        end
      end
    end)
  end

  it("keep time exact in the farthest cycles", function()
    for _, p in ipairs({
      jumble(1, "1 0", slow(2, "a b c d e f g")),
      gracenotes(1 / 7, "1 0 1", "a b c"),
      flam(1 / 7, "1 0 1", s("a b c")),
      chordwise(jumble(1, "0"), "[a, b] c [d, e]"),
      jitterWith(function()
        return -1 / 7
      end, "a b c"),
      arrhythmia(1 / 3, "a b c"),
      rhythmask("a b c d e", "1 0 1 1"),
      swingtime(1 / 11, "0 1", "a b c"),
    }) do
      local far = frac(2 ^ 52, 1) * frac(2 ^ 52, 1)
      support.same(p, early(far, p))
      support.same(p, late(far, p))
    end
  end)
end)
