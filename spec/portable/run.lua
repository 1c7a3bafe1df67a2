-- neap --out none spec/portable/run.lua short|full|SPEC...
--
-- Runs specs inside the neap program, where there is no Unix and no C module for busted: on
-- Windows, or under an emulator. Start it in the project's root. NEAP_BUSTED names the folder that
-- holds busted's Lua files. A test that asks for a Unix tool or a socket is counted as pending.
local BUSTED = os.getenv "NEAP_BUSTED" or "/usr/share/lua/5.1"
package.path = ("./?.lua;%s/?.lua;%s/?/init.lua"):format(BUSTED, BUSTED)
package.cpath = ""

local sets = require "spec.portable.sets"
require("spec.portable.stand_ins").install(arg[-3])

local words = { "--config-file=spec/portable/busted.lua", "--output=plainTerminal" }
for _, word in ipairs(arg) do
  for _, path in ipairs(sets[word] and sets[word]() or { word }) do
    words[#words + 1] = path
  end
end
_G.arg = words
require "busted.runner" { standalone = false }
