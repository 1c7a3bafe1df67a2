-- How the limits are tried, by the specs and by scripts/check-limits. A trial raises if it fails.
local core = require "neap.core"
local helper = require "spec.helper"
local neap = require "neap"
local new_writer = require "spec.random_patterns"

local trials = {}

-- Freeing what the case built is part of the trial.
function trials.case(case)
  local run = assert(load(case[1], "=case"))
  if case.says then
    helper.assert_fails(case.says, run)
  else
    local result = run()
    assert(result == case.gives, "it gave " .. tostring(result))
  end
  assert(#neap.s "bd [sn hh]":every(2, neap.rev):query(0, 2) == 6, "the next query is wrong")
  collectgarbage()
end

local function call_with(writer, row, index, text)
  local words = {}
  for i, param in ipairs(row.params) do
    local takes_code = param.shape == "callback" or param.shape == "builder"
    words[i] = i == index and text or takes_code and "rev"
      or param.shape == "named" and "{}" or writer:argument(param, { 0 })
  end
  return ("%s(%s)"):format(row.name, table.concat(words, ", "))
end

-- Gives NaN and both infinities as each argument of each function. Returns the count of calls.
function trials.non_finite()
  local writer, count, accepted = new_writer(1), 0, {}
  for _, row in ipairs(core.catalogue()) do
    for index = 1, #row.params do
      for _, text in ipairs { "0/0", "1/0", "-1/0" } do
        local call = call_with(writer, row, index, text)
        local ok, result = pcall(assert(load("return " .. call)))
        ok = ok and (not core.ispattern(result) or pcall(result.query, result, 0, 1))
        count, accepted[#accepted + 1] = count + 1, ok and call or nil
      end
    end
  end
  assert(#accepted == 0, "no error from:\n" .. table.concat(accepted, "\n"))
  return count
end

return trials
