local neap = require "neap"
local process = require "spec.program.process"

describe("a name that is newer than the first release", function()
  it("is imported only where the program has none of its own", function()
    local target = { getbpm = "mine", setcps = "old", nTake = "old" }
    neap.import(target)
    assert.same({ "mine", neap.setcpm, neap.setcps, neap.nTake },
      { target.getbpm, target.setcpm, target.setcps, target.nTake })
  end)

  it("can still be registered", function()
    local code = "register('getbpm', {}, rev) print(#getbpm(s'a b'):query())"
    assert.equal("2\n", process.run { "-e", code }.out)
  end)
end)
