-- A short run of each fuzzer that is written in Lua. scripts/fuzz runs them for longer.
local function run(fuzzer, seeds)
  local good = 0
  for seed = 1, seeds do
    local text = fuzzer.write(seed)
    local problem, count = fuzzer.try(text)
    assert(not problem, ("seed %d: %s\n%s"):format(seed, problem, text))
    good = good + count
  end
  return good
end

-- Much of the input must get through, or the run would try only the first check of each function.
describe("fuzzing finds nothing wrong with", function()
  it("random programs", function()
    assert.is_true(run(require "spec.fuzz.programs", 1000) > 2000)
  end)

  it("random Tidal code", function()
    assert.is_true(run(require "spec.fuzz.tidal", 1000) > 100)
  end)
end)
