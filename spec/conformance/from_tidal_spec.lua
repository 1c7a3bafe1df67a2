local cases = require "spec.conformance.cases"
local exceptions = require "spec.conformance.exceptions"
local neap = require "neap"

describe("the recorded cases, from Tidal's Haskell,", function()
  for _, name in ipairs(cases.FILES) do
    it("of " .. name .. ".tsv", function()
      local faults = {}
      for _, case in ipairs(cases.read("spec/conformance/" .. name .. ".tsv")) do
        if case.tidal ~= "" and not exceptions[case.source] then
          local _, fault = pcall(function()
            return cases.fault(case, neap.tidal(case.tidal), { 1 })
          end)
          faults[#faults + 1] = fault and case.tidal .. ": " .. tostring(fault)
        end
      end
      assert.same({}, faults)
    end)
  end
end)
