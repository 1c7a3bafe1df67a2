-- Runs before the specs, in place of spec/setup.lua.
local stand_ins = require "spec.portable.stand_ins"
local left_out = require("spec.portable.sets").NEED_UNIX

return function(busted)
  require "spec.setup"
  stand_ins.skip = busted.pending
  -- Busted says nothing of what is pending outside a test, so each such block is named here.
  busted.subscribe({ "pending" }, function(element, _, reason)
    if element.descriptor ~= "it" then
      print(("\nleft out %s %s: %s"):format(element.descriptor, element.name or "", reason))
    end
    return nil, true
  end, { predicate = function(element) return element.descriptor ~= "it" end })
  busted.subscribe({ "test", "start" }, function(element)
    if left_out[element.name] then
      element.run = function() busted.pending(left_out[element.name]) end
    end
    return nil, true
  end)
  return true
end
