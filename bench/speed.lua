-- Prints the tables of docs/performance.md. Run it with scripts/bench.
package.path = "bench/?.lua"

local ORDER = { "peers", "scaling", "nesting", "streams", "heavy", "footprint", "sound" }
local PARTS = {}
for _, name in ipairs(ORDER) do
  PARTS[name] = require("speed." .. name)
end

local chosen = ... and { ... } or ORDER
for _, name in ipairs(chosen) do
  if not PARTS[name] then
    error(("no part is called %s: choose from %s"):format(name, table.concat(ORDER, ", ")), 0)
  end
end
for _, name in ipairs(chosen) do
  PARTS[name]()
end
