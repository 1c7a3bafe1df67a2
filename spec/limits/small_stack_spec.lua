-- The program on a stack as small as a thread's on macOS. spec/c/small_stack_test.c has the C API.
local PROGRAM = os.getenv("NEAP_PROGRAM") or "build/neap"

local SCRIPT = [[
local p = pure(1)
print(pcall(function()
  for depth = 1, 999 do
    p = p:fmap(function(value) return value end):fast("<1 1.0 1>")
    if depth % 50 == 0 then p:query(0, 1) end
  end
end))
print(#s("bd sn"):query(0, 1), "events")]]

describe("on a small stack", function()
  it("nesting through Lua functions is refused, and neap goes on", function()
    local line = "ulimit -s 512; %s --out none -e '%s' 2>&1"
    local pipe = assert(io.popen(line:format(PROGRAM, SCRIPT)))
    local said = pipe:read "*a"
    pipe:close()
    assert.matches("nested too deeply for this thread's stack", said, 1, true)
    assert.matches("2\tevents", said, 1, true)
  end)
end)
