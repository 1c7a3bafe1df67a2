-- Works out a chain of controls at every depth of calls up to DEPTH, in the main thread and in
-- coroutines, so that Lua's stack has to grow in the middle of some. Prints the sounds if all are
-- right. With `a .. b .. c`, this crashes Debian 12's Lua: see docs/embedding.md.
--
-- Usage: neap deep_chains.lua, or any Lua that finds the module. The global CHAIN may name another.
local neap = require "neap"

local DEPTH = 2000
local source = [[
  local a, b, c = ...
  local function descend(depth)
    local p = depth == 0 and %s or descend(depth - 1)
    return p
  end
  return descend
]]
local make = assert(load(source:format(rawget(_G, "CHAIN") or "a .. b .. c")))
local descend = make(neap.s "bd sn hh cp", neap.n "1", neap.gain "0.5")

local sounds = {}
local function check(depth)
  for i, event in ipairs(descend(depth):query(0, 1)) do
    assert(event.value.n == 1 and event.value.gain == 0.5, "a control was lost")
    sounds[i] = event.value.s
  end
end

for depth = 0, DEPTH do
  check(depth)
  coroutine.wrap(check)(depth)
end
print(table.concat(sounds, " "))
