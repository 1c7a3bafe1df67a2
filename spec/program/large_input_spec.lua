-- At these sizes, work that grew with their square would outlast the patience of `process`.
local process = require "spec.program.process"

local function piped(input, ...)
  return process.run({ "--out", "none", ... }, input)
end

local function answers(out)
  return { status = 0, out = out, err = "" }
end

describe("the Lua REPL", function()
  it("takes an entry of many lines, and then the next", function()
    local rows = ('  { ")", "\\"(", [[ if ]] }, -- do\n'):rep(20000)
    assert.same(answers "20000\n7\n", piped("t = {\n" .. rows .. "}\n#t\n7\n"))
    assert.same(answers "1\n2\n", piped("--[==[\n" .. ("if (\n"):rep(200) .. "]==]\n1\n2\n"))
  end)

  it("counts the lines of a long input from a round number", function()
    local result = piped(("-- a comment\n"):rep(20006) .. "error 'here'\n")
    assert.equal("stdin+20000:7: here\n", result.err)
  end)

  it("shows a table that holds itself many times, or has no end", function()
    assert.is_true(#piped("t = {} for i = 1, 100 do t[i] = t end\nt").out < 1000000)
    assert.equal("{}\n", piped("setmetatable({}, { __index = function() return 1 end })").out)
    assert.matches("  100,\n  ... 5 more\n}", piped("require('neap.lists').range(1, 105)").out)
  end)

  it("gives up on a line that has no end", function()
    local result = piped(("x"):rep(17 * 1024 * 1024) .. "\n1\n")
    assert.same({ 1, "stdin: a line is too long; the limit is 16 MiB\n" },
      { result.status, result.err })
  end)
end)

describe("a script", function()
  it("that has no end is refused", function()
    local result = piped("", "/dev/zero")
    assert.equal("neap: cannot read /dev/zero: it is too long; the limit is 16 MiB\n", result.err)
  end)
end)

describe("Tidal code", function()
  local BLANKS = (" "):rep(300000)

  it("may have long runs of blanks and of comment marks", function()
    local result = process.run({ "translate", "-" }, "1" .. BLANKS .. "x -- " .. ("{- "):rep(1e5))
    assert.matches("^neap: stdin:1:300002: unknown name 'x'", result.err)
    assert.matches("^fast%(", piped(":t fast" .. BLANKS .. "x", "--tidal").out)
  end)

  it("may have a block of many lines in the REPL", function()
    assert.same(answers "3\n", piped("1\n" .. ("  -- a comment\n"):rep(40000) .. " + 2", "--tidal"))
  end)

  it("has no block cut in two when its lines take long to read", function()
    local slow_repl = [[local system, now = require "neap.program.system", 0
      function system.seconds() now = now + 1 return now end
      require("neap.cli.repl").run({}, "", require("neap.cli.languages").tidal)]]
    local block = "id 1\n" .. ("  -- a comment\n"):rep(10000) .. " + 2\n"
    assert.same(answers "3\n3\n", piped(block .. block, "-e", slow_repl))
  end)
end)
