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

-- Busted's own report cannot take what is pending outside a test, so that is named here instead.
local function name_pending_block(element, parent, reason)
  print(("\nleft out a test or more of %s: %s"):format(element.name or parent.name, reason))
  return nil, false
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
  for block in ("file describe strict_setup strict_teardown before_each after_each"):gmatch "%S+" do
    busted.subscribe({ "pending", block }, name_pending_block)
  end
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
