-- The public module: the vocabulary from C, and what is better said in Lua.
local core = require "neap.core"

local neap = { _VERSION = core.version, frac = core.frac, setseed = core.setseed }

for name, value in pairs(core.functions) do
  neap[name] = value
end

require("neap.forms").add_to(neap)
require("neap.register").add_to(neap)
require("neap.session").add_to(neap)

---Copies neap's names into the globals, or into `target`. None of them is one of Lua's own.
---@param target? table
function neap.import(target)
  target = target or _G
  require("neap.register").export_to(target)
  for name, value in pairs(neap) do
    if name ~= "import" and name ~= "_VERSION" then
      target[name] = value
    end
  end
end

return neap
