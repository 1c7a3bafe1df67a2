-- neap --out none spec/portable/run.lua short|full|SPEC...
--
-- Runs specs inside the neap program, where there is no Unix and no C module for busted: on
-- Windows, or under an emulator. Start it in the project's root. NEAP_BUSTED names the folder that
-- holds busted's Lua files. A test that asks for a Unix tool or a socket is counted as pending.
local BUSTED = os.getenv "NEAP_BUSTED" or "/usr/share/lua/5.1"
package.path = ("./?.lua;%s/?.lua;%s/?/init.lua"):format(BUSTED, BUSTED)
package.cpath = ""

local sets = require "spec.portable.sets"
local stand_ins = require "spec.portable.stand_ins"
stand_ins.install(arg[-3])

-- Busted says nothing of what is pending outside a test, so each such block is named here.
local function name_pending_block(element, _, reason)
  if element.descriptor ~= "it" then
    print(("\nleft out %s %s: %s"):format(element.descriptor, element.name or "", reason))
  end
  return nil, true
end

local function skip_if_listed(element)
  local need = sets.NEED_UNIX[element.name]
  if need then
    element.run = function() stand_ins.skip("needs " .. need) end
  end
  return nil, true
end

local new_busted = require "busted.core"
package.loaded["busted.core"] = function()
  local busted = new_busted()
  stand_ins.skip = busted.pending
  busted.subscribe({ "pending" }, name_pending_block)
  busted.subscribe({ "test", "start" }, skip_if_listed)
  return busted
end

local words = { "--config-file=spec/portable/busted.lua", "--output=plainTerminal" }
for _, word in ipairs(arg) do
  for _, path in ipairs(sets[word] and sets[word]() or { word }) do
    words[#words + 1] = path
  end
end
_G.arg = words
require "busted.runner" { standalone = false }
