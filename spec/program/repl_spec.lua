local Folder = require "spec.program.folder"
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

  it("names a character that only looks like the right one", function()
    local result = run('s“bd”\ns"bd”\nx = 1 – 2\n')
    assert.matches("^stdin:1: [^\n]*quote “.*:2: [^\n]*quote ”.*:3: [^\n]*dash –", result.err)
  end)

  it("names colour codes, and code in the other language", function()
    local result = run('x = \27[31m1\nd1 $ s "bd"\n')
    assert.matches("^stdin:1: [^\n]*colour codes.*\nstdin:2: [^\n]*needs %-%-tidal", result.err)
  end)

  it("continues incomplete statements and expressions", function()
    local result = run("function f(x)\nreturn x *\n2\nend\nf(\n4) +\n1\n#[[a\n\nb]]\n")
    assert.same({ status = 0, out = "9\n4\n", err = "" }, result)
  end)

  it("carries on after an error, names its line, and exits with 1", function()
    local result = run("1\nfast(io.stdin, s'bd')\nx = 'open\n2\n'a' .. 'b' )\nif x then\n")
    assert.same({ 1, "1\n2\n" }, { result.status, result.out })
    assert.matches("^stdin:2: fast", result.err)
    assert.matches("\nstdin:3: unfinished string", result.err)
    assert.matches("\nstdin:5: [^\n]* near '%)'", result.err)
    assert.matches("'end' expected %(to close 'if' at line 6%)", result.err)
  end)

  it("continues a chain on a line that starts with : or ..", function()
    local chain = 'print"once" p = s"bd"\n  :fast(2)\n\n  -- louder\n  .. gain(2)\n::label::\n'
    local result = run(chain .. "#p:query(0, 1), p:query(0, 1)[1].value.gain == 2\nerror'x'")
    assert.same({ "once\n2\ttrue\n", "stdin:8: x\n" }, { result.out, result.err })
  end)

  it("continues a chain that has already run", function()
    local neap = process.start { "--out", "none" }
    neap:send('("ab")\n')
    neap:expect("ab\n")
    neap:send(':upper()\n.. "c"\n')
    assert.same({ status = 0, out = "ab\nABc\n", err = "" }, neap:finish())
  end)

  it("takes a bracketed paste as one entry", function()
    local result = run("\27[200~local a = 2\nprint(a * 3)\27[201~\n\27[200~print(1)\n)\27[201~\n")
    assert.equal("6\n", result.out)
    assert.matches("^stdin:4: ", result.err)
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
    if neap then -- a system without `script` skips these
      neap:expect("neap> ")
      neap:send(CTRL_D)
      assert.equal(0, neap:wait().status)
    end
  end)

  it("edits lines and recalls them", function()
    enter("6 * 7", "42")
    enter(UP .. LEFT .. "1", "102")
  end)

  it("runs a pasted block as one chunk", function()
    enter("\27[200~local a = 111\rprint(a * 3)\27[201~", "333")
  end)

  it("prints each expression of a pasted block, and runs none of a broken one", function()
    enter("\27[200~x = 111\rx * 2\rx * 3\27[201~", "222\r\n333")
    enter("\27[200~x = 0\rx * * 2\27[201~", "stdin:2:")
    enter("x * 4", "444")
  end)

  it("continues a chain in a paste that is not bracketed, and keeps its tabs", function()
    enter('x\t= s"bd"\r\t:fast(111)\r\t:fast(3)\r#x:query(0, 1)', "333")
  end)

  it("completes functions, fields, methods and sounds", function()
    enter("print(rawequal(degradeB\t, neap.degradeB\t), math.flo\t(333.5))", "true\t333")
    enter('#s"bd*111":palindr\t():query(0, 3)', "333")
    enter('s"bd supermando\t":query(0, 1)[2].value.s .. 1', "supermandolin1")
    enter("type(cutoffbu\t) .. 111 * 3", "function333")
  end)

  it("puts what at functions write above the line being typed", function()
    local writer = "function() repeat sleep(1) print(111 * 3) io.write(111 * 4) until done end"
    enter(("setcps(8) at(0, %s)"):format(writer), "333")
    neap:send("done = 111 *")
    neap:expect("done = 111 *")
    neap:expect("\27[K\r333\r\n444")
    neap:expect("neap> done = 111 *")
    neap:send(" 5 print(done)\r")
    neap:expect("555")
  end)

  it("gives the prompt back during a sleep, whose commands land exactly", function()
    enter('setcps(8) d1(s"bd") sleep(3/2) d1(s"cp*2") sleep(1e6) print(0)', "3/2")
    neap:expect("cp")
    enter("hush() print(111 * 3)", "333")
    neap:expect("neap> ")
    neap:send(CTRL_C)
    neap:expect("stopped the code")
    enter("sleep(1/8) error(111 * 4 .. '')", "stdin:1: 444")
    enter("sleep(-1)", "stdin:1: sleep: argument")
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

  it("blames the entry for a bad argument of io.write", function()
    enter("io.write(1, nil)", "stdin:1: bad argument #2")
  end)

  it("drops an unfinished entry on Ctrl-C", function()
    enter("if true then", "  ... ")
    neap:send("junk")
    neap:expect("junk")
    neap:send(CTRL_C)
    enter("111 * 3", "333")
  end)
end)

describe("the REPL's history", function()
  local folder = Folder.for_each_test()

  it("brings an entry of several lines back in the next run", function()
    for _, keys in ipairs { '#"\\n" + 110 *\r3\r', "\27[A\r" } do
      local neap = process.start_on_terminal({ "--out", "none" }, folder.path .. "/state")
      neap:expect("neap> ")
      neap:send(keys)
      neap:expect("331")
      neap:signal("TERM")
      assert.equal(143, neap:wait().status)
    end
    assert.equal('#"\\\\n" + 110 *\\n3\n', folder:shell "cat state/neap/history")
  end)
end)

describe("the REPL closes the session", function()
  local SPY = 'local session = require "neap.player.session" local close = session.close '
    .. "function session.close() close() print(111 * 3) end print(111 * 2)\r"

  for way, status in pairs { ["\4"] = 0, ["os.exit(7)\r"] = 7, TERM = 143, HUP = 129 } do
    it("before it exits with " .. status, function()
      local neap = process.start_on_terminal { "--out", "none" }
      neap:expect("neap> ")
      neap:send(SPY)
      neap:expect("222")
      neap:expect("neap> ")
      neap[way:find "^%u" and "signal" or "send"](neap, way)
      neap:expect("333")
      assert.equal(status, neap:wait().status)
    end)
  end
end)
