local process = require "spec.program.process"

describe("the REPL, reading a pipe,", function()
  local function run(input)
    return process.run({ "--out", "none" }, input)
  end

  it("prints results, and no prompt", function()
    local result = run("1 + 1\nx = 5\n\nx, nil, 'a'\nfrac(6, 8) -- exact")
    assert.same({ status = 0, out = "2\n5\tnil\ta\n3/4\n", err = "" }, result)
  end)

  it("prints a pattern as print does, and a table with its contents", function()
    assert.equal(run('print(s"bd sn")').out, run('s"bd sn"').out)
    assert.equal('{1, "a", [5] = {}, b = 1/2}\n', run('{1, "a", b = frac(1, 2), [5] = {}}').out)
    assert.equal("{{{{{...}}}}}\n", run("t = {} t[1] = t\nt").out)
  end)

  it("continues incomplete statements and expressions", function()
    local result = run("function f(x)\nreturn x *\n2\nend\nf(\n4) +\n1\n#[[a\n\nb]]\n")
    assert.same({ status = 0, out = "9\n4\n", err = "" }, result)
  end)

  it("carries on after an error, names its line, and exits with 1", function()
    local result = run("1\nfast({}, s'bd')\nx = 'open\n2\n'a' .. 'b' )\nif x then\n")
    assert.same({ 1, "1\n2\n" }, { result.status, result.out })
    assert.matches("^stdin:2: fast", result.err)
    assert.matches("\nstdin:3: unfinished string", result.err)
    assert.matches("\nstdin:5: [^\n]* near '%)'", result.err)
    assert.matches("'end' expected %(to close 'if' at line 6%)", result.err)
  end)

  it("reads UTF-16 with CRLF", function()
    assert.equal("3\n", run("\255\254" .. ("1 +\r\n2\r\n"):gsub(".", "%0\0")).out)
  end)

  it("plays while it waits, even a pattern that needs Lua", function()
    local neap = process.start { "--out", "print" }
    neap:send('setcps(8)\nd1(s"<bd cp>":modifyTime(function(t) return t end))\nprint(')
    neap:expect("cp")
    neap:expect("cp")
    neap:send("6 * 7000)\n")
    neap:expect("42000")
    assert.equal(0, neap:finish().status)
  end)

  it("plays to the end of --cycles, whether or not the input ends", function()
    for _, ending in ipairs { "finish", "wait" } do
      local neap = process.start { "--out", "print", "--cycles", "2" }
      neap:send('setcps(8)\nd1(s"bd ~")\nd2(s"~ sn")\n')
      local result = neap[ending](neap)
      assert.same({ 0, "bd sn bd sn" }, { result.status, process.words_in(result.out, "bd sn") })
    end
  end)
end)

describe("the REPL, on a terminal,", function()
  local CTRL_C, CTRL_D, UP, LEFT = "\3", "\4", "\27[A", "\27[D"
  local neap

  local function enter(keys, answer)
    neap:expect("neap> ")
    neap:send(keys .. "\r")
    neap:expect(answer)
  end

  before_each(function()
    neap = process.start_on_terminal { "--out", "print" }
  end)

  after_each(function()
    neap:expect("neap> ")
    neap:send(CTRL_D)
    assert.equal(0, neap:wait().status)
  end)

  it("edits lines and recalls them", function()
    enter("6 * 7", "42")
    enter(UP .. LEFT .. "1", "102")
  end)

  it("runs a pasted block as one chunk", function()
    enter("\27[200~local a = 111\rprint(a * 3)\27[201~", "333")
  end)

  it("keeps the line being typed while events are printed", function()
    enter('setcps(8); d1(s"<bd cp>")', "\n")
    neap:expect("neap> ")
    neap:send("hush(); print(111 *")
    neap:expect("111 *")
    neap:expect("cp")
    neap:expect("neap> hush(); print(111 *")
    neap:send(" 3)\r")
    neap:expect("333")
  end)

  it("interrupts a chunk on Ctrl-C, and the music goes on", function()
    enter('setcps(8); d1(s"<bd cp>"); print(111 * 3); while true do end', "333")
    neap:send(CTRL_C)
    neap:expect("interrupted")
    neap:expect("cp")
    enter("hush(); print(111 * 4)", "444")
  end)

  it("interrupts a function given to at, whether it is due at once or later", function()
    for _, cycle in ipairs { 0, 4 } do
      enter(("setcps(8) at(%d, function() print(111 * 3) while 1 do end end)"):format(cycle), "333")
      neap:send(CTRL_C)
      neap:expect("interrupted")
      neap:send("111 * 4\r")
      neap:expect("444")
    end
  end)

  it("drops an unfinished entry on Ctrl-C", function()
    enter("if true then", "  ... ")
    neap:send("junk")
    neap:expect("junk")
    neap:send(CTRL_C)
    enter("111 * 3", "333")
  end)
end)
