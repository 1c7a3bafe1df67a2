-- Plays random performances in real time, and checks that each renders from its journal to the same
-- events. Run it with scripts/check-journal.
local generator = require("spec.helper").generator
local performance = require "spec.program.random_performance"

local ENTRIES, SECONDS_BETWEEN_ENTRIES, MAX_SHOWN = 1000, 0.04, 10

local has_failed = false
for _, seed in ipairs(arg) do
  local journal = os.tmpname()
  os.remove(journal)
  local random = generator(tonumber(seed))
  local played, out = performance.play(journal, random, ENTRIES, SECONDS_BETWEEN_ENTRIES)
  local rendered, said = performance.render(journal)
  local unshared = performance.between_outputs(out, played)
  local differences = performance.differences(played, rendered)
  table.move(unshared, 1, #unshared, #differences + 1, differences)
  print(("seed %s: %d entries, %d events played, %d rendered, %d differences")
    :format(seed, ENTRIES, #played, #rendered, #differences))
  if differences[1] or said:find(journal, 1, true) then
    has_failed = true
    print(said .. table.concat(differences, "\n", 1, math.min(#differences, MAX_SHOWN)))
    print("its journal is " .. journal)
  else
    os.remove(journal)
  end
end
os.exit(not has_failed)
