-- Runs the neap command whose words a Lua file returns, and writes its exit status over that
-- file, since os.execute may give an errno in place of a status.
local words = { dofile(arg[1]) }

-- Left to itself, neap would play to SuperDirt's port and to the sound device.
local PLAYS_NOTHING = { render = true, translate = true, samples = true }
if not PLAYS_NOTHING[words[2]] and not table.concat(words, " "):find " %-%-out" then
  table.insert(words, 2, "--out=none")
end

local _, problem, status = require("neap.program.system").run(table.unpack(words))
local file <close> = assert(io.open(arg[1], "wb"))
file:write(problem or status)
