local cases = require "spec.conformance.cases"
local exceptions = require "spec.conformance.exceptions"
local helper = require "spec.helper"

local function fault_of(case)
  local ok, fault = pcall(function()
    return cases.fault(case, helper.evaluate(case.source))
  end)
  return ok and fault or not ok and "error: " .. tostring(fault) or nil
end

describe("the recorded cases", function()
  for _, name in ipairs(cases.FILES) do
    it("of " .. name .. ".tsv", function()
      local recorded, faults = cases.read("spec/conformance/" .. name .. ".tsv"), {}
      assert.is_true(#recorded > 0)
      for _, case in ipairs(recorded) do
        local fault = fault_of(case)
        if exceptions[case.source] then
          fault = not fault and "passes, though listed as an exception" or nil
        end
        faults[#faults + 1] = fault and case.source .. ": " .. fault
      end
      assert.same({}, faults)
    end)
  end
end)
