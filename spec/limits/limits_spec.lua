local trials = require "spec.limits.trials"

describe("at a limit", function()
  for _, case in ipairs(require "spec.limits.cases") do
    if not case.costly then
      it(case[1], function()
        trials.case(case)
      end)
    end
  end

  it("NaN and infinity are refused as any argument", function()
    assert.is_true(trials.non_finite() > 2000)
  end)

  it("a query that only just fits is not foreseen to fail", function()
    assert.equal(5000, #s "bd*5000":query(0, 1))
    assert.equal(6000, #ply(3, s "[bd sn]*1000"):query(0, 1))
    -- Of each of these events only a sliver is asked for, so they have few repeats between them.
    local crowd = stack(require("neap.lists").replicate(2000, s "bd"))
    assert.equal(2000, #ply(1e9, crowd):query(0, 1e-9))
  end)
end)
