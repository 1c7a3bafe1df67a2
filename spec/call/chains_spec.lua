-- Debian 12's Lua 5.4.4 crashes if the stack moves during `..`: see
-- bindings/runtime/lua544_concat_workaround.c.
local alone = require "spec.call.alone"
local process = require "spec.program.process"

-- Works out `chain` at each depth of calls, in what `start` makes of a function.
local function at_each_depth(chain, start)
  return ([[
    local a, b, c = s "bd", n "1", gain "0.5"
    local function descend(depth)
      local p = depth == 0 and %s or descend(depth - 1)
      return p
    end
    local right = 0
    for depth = 0, 49 do
      (%s)(function()
        local value = descend(depth):query(0, 1)[1].value
        right = right + (value.s == "bd" and value.n == 1 and value.gain == 0.5 and 1 or 0)
      end)
    end
    print(right)
  ]]):format(chain, start)
end

local COROUTINE = "function(f) coroutine.wrap(f)() end"

describe("a chain of controls is right at each depth of calls", function()
  it("in the program, and in its coroutines", function()
    for _, start in ipairs { "function(f) f() end", COROUTINE } do
      local result = process.run { "--out", "none", "-e", at_each_depth("a .. b .. c", start) }
      assert.same({ status = 0, out = "50\n", err = "" }, result)
    end
  end)

  it("in a function given to at", function()
    local player = "local player = neap.player { clock = 'stepped', out = 'none' }"
    local start = "function(f) player:at(0, f) player:advance(0.1) end"
    assert.equal("50", alone(player .. at_each_depth("a .. b .. c", start)))
  end)

  it("in a host's coroutine, when a link is made on the spot", function()
    assert.equal("50", alone(at_each_depth("s 'bd' .. b .. c", COROUTINE)))
  end)
end)

-- scripts/check-packages tries `..` likewise in the packaged program, whose Lua has no such fault.
describe("a chain is right thousands of calls deep in a host's threads", function()
  local chains = { "a:set(b):set(c)", jit and "a .. b .. c" or "a | b | c" }
  for _, chain in ipairs(chains) do
    it("as " .. chain, function()
      local source = ("CHAIN = %q dofile 'spec/call/deep_chains.lua'"):format(chain)
      assert.equal("bd sn hh cp", alone(source))
    end)
  end
end)

describe("the collector", function()
  it("does not shrink the stack in the middle of a chain", function()
    local output = alone [[
      local a, b, c = s "bd", n "1", gain "0.5"
      local function descend(depth) return depth > 0 and 1 + descend(depth - 1) or 0 end
      pcall(collectgarbage, "incremental", 200, 100, 40) -- a step is a whole cycle
      collectgarbage()
      collectgarbage "stop"
      descend(5000)
      collectgarbage "restart"
      local p = a .. b .. c
      print(p:query(0, 1)[1].value.gain)
    ]]
    assert.equal("0.5", output)
  end)

  it("still runs in a loop of nothing but chains", function()
    local output = alone [[
      local a, b, watched = s "bd", n "1", setmetatable({}, { __mode = "v" })
      watched[1] = {}
      for _ = 1, 50000 do
        local _ = a .. b
      end
      print(watched[1])
    ]]
    assert.equal("nil", output)
  end)
end)
