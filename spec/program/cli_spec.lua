local process = require "spec.program.process"

local run, with_file, words_in = process.run, process.with_file, process.words_in

local function run_code(code)
  return run { "--out", "none", "-e", code }
end

local function run_file(bytes)
  return with_file(bytes, function(path) return run { "--out", "none", path } end)
end

describe("the neap program", function()
  it("has neap's names as globals, and as a module", function()
    local result = run_code [[print(s == require("neap").s, #s"bd sn":query(0, 1), neap.s == s)]]
    assert.same({ status = 0, out = "true\t2\ttrue\n", err = "" }, result)
  end)

  it("runs each -e in order, then the file with its arguments", function()
    local result = with_file("print(x, arg[-1], #arg, ...)", function(path)
      return run { "-e", "x = 1", "-e", "x = x + 1", "--", path, "--help", "b c" }
    end)
    assert.same({ status = 0, out = "2\t--\t2\t--help\tb c\n", err = "" }, result)
  end)

  it("reads a script from standard input", function()
    assert.equal("a\t3\n", run({ "-", "a" }, "local x = 3\nprint(..., x)").out)
  end)

  it("lets a script require the files beside it", function()
    local result = with_file("print(require(arg[0]:match('[^/]*$')).name)", function(path)
      local module = assert(io.open(path .. ".lua", "w"))
      module:write("return { name = 'drums' }")
      module:close()
      finally(function() os.remove(path .. ".lua") end)
      return run { path }
    end)
    assert.equal("drums\n", result.out)
  end)

  it("runs a script that was saved as UTF-16 with CRLF and a #! line", function()
    local text = "#!/usr/bin/env neap\r\nprint(#[[a\r\nb]])\r\nerror('here')\r\n"
    local result = run_file("\255\254" .. text:gsub(".", "%0\0"))
    assert.equal("3\n", result.out)
    assert.matches(":4: here\n$", result.err)
  end)

  it("shows its help and its version", function()
    local help = run { "--help" }
    assert.equal(0, help.status)
    assert.matches("^Usage: neap .*%-%-cycles N +stop after", help.out)
    assert.matches("^neap %d+%.%d+%.%d+\n$", run { "--version" }.out)
  end)

  it("makes the same choices with the same seed", function()
    for _, code in ipairs { "print(jitter(s'bd*8', 0.01))", "print(math.random(1e9))" } do
      local function choices(seed)
        return run { "--seed", seed, "-e", code }.out
      end
      assert.equal(choices("7"), choices("7"))
      assert.not_equal(choices("7"), choices("8"))
    end
  end)

  it("exits with the status that a script gives", function()
    assert.equal(7, run_code("d1(s'bd'); os.exit(7)").status)
    assert.equal(1, run_code("os.exit(false)").status)
    assert.matches("^neap: %(command line%):1: bad argument", run_code("os.exit 'soon'").err)
  end)

  describe("playing", function()
    local function play(cycles, code)
      local result = run { "--out=print", "--cycles=" .. cycles, "-e", "setcps(8)", "-e", code }
      assert.equal(0, result.status, result.err)
      return words_in(result.out, "bd sn hh cp late")
    end

    it("stops after --cycles", function()
      local jumbled = 'd1(jumble(1, "1 0 1 0", s"bd sn hh cp"))'
      assert.equal("bd cp hh sn bd cp hh sn", play("2", jumbled))
      assert.equal("bd sn bd", play("3/2", 'd1(s"bd sn")'))
    end)

    it("ends a script that sleeps past --cycles", function()
      assert.equal("bd bd", play("2", 'd1(s"bd"); sleep(1000); print("late")'))
    end)

    it("points out an option that came after the file", function()
      local result = with_file("setcps(8); d1(s'bd')", function(path)
        return run { "--out", "none", "--cycles", "1", path, "--seed", "1" }
      end)
      assert.matches("%-%-seed went to the script", result.err)
    end)

    it("tells how to write notation over several lines", function()
      assert.matches("[=[ and ]=]", run { "-e", 'd1(note"<[c e]\n g>")' }.err, 1, true)
      assert.not_matches("[=[", run { "-e", 'd1(note"<[c e] g>)\n' }.err, 1, true)
    end)

    it("says so at once if the script never returns, unless it reads its arguments", function()
      with_file("while true do d1(s'bd') sleep(1) end", function(path)
        local neap = process.start { "--out", "none", path, "--beats", "3" }
        neap:expect("--beats went to the script", "err")
        neap:signal "TERM"
        neap:wait()
      end)
      local result = with_file("print(...)", function(path) return run { path, "--help" } end)
      assert.same({ status = 0, out = "--help\n", err = "" }, result)
    end)

    for signal, status in pairs { INT = 130, TERM = 143 } do
      it("goes on until SIG" .. signal, function()
        local neap = process.start { "--out", "print", "-e", 'setcps(8); d1(s"<bd sn cp>")' }
        neap:expect("cp")
        neap:signal(signal)
        assert.equal(status, neap:wait().status)
      end)
    end
  end)

  describe("Ctrl-C", function()
    for name, code in pairs {
      ["a loop"] = "spin()",
      ["a loop that catches errors"] = "while true do pcall(spin) end",
      ["a sleep that catches errors"] = "print('ready') while true do pcall(sleep, 1000) end",
      ["a wrapped coroutine"] = "coroutine.wrap(spin)()",
      ["a resumed coroutine"] = "coroutine.resume(coroutine.create(spin)) while true do end",
      ["a callback"] = "s'bd':modifyTime(spin):query(0, 1)",
    } do
      it("interrupts " .. name, function()
        local spin = "function spin() print('ready') while true do end end"
        local neap = process.start { "--out", "none", "-e", spin, "-e", code }
        neap:expect("ready")
        neap:signal("INT")
        assert.equal(130, neap:wait().status)
      end)
    end

    it("leaves coroutines working as they do in Lua", function()
      local result = run_code [[
        local twice = coroutine.wrap(function(a) return coroutine.yield(a * 2, nil) * 2 end)
        print(twice(1))
        print(twice(5), (pcall(twice)), coroutine.resume(coroutine.create(error), "no"))]]
      assert.equal("2\tnil\n10\tfalse\tfalse\tno\n", result.out)
    end)
  end)

  describe("on an error", function()
    it("names the line and its callers, and exits with 1", function()
      local result = run_file("local function f()\n  fast(print, s'bd')\nend\nd1(s'bd')\nf()")
      assert.equal(1, result.status)
      assert.matches("^neap: [^\n]*:2: fast.*\n  called from [^\n]*:5\n$", result.err)
    end)

    it("runs nothing if any part has a syntax error", function()
      local result = run { "-e", "print(1)", "-e", "x = “bd”" }
      assert.same({ 1, "" }, { result.status, result.out })
      assert.matches("^neap: %(command line%):1: .*curly quote", result.err)
    end)

    it("says why it cannot read a file", function()
      local missing = "neap: cannot open no/such.lua: No such file or directory\n"
      assert.same({ status = 1, out = "", err = missing }, run { "no/such.lua" })
      assert.equal("neap: cannot read spec: Is a directory\n", run { "spec" }.err)
    end)

    for _, case in ipairs {
      { "unknown option '--cycle'", "--cycle", "4" },
      { "--cycles needs a number above 0", "--cycles" },
      { "not 'four'", "--cycles", "four" },
      { "not '-1'", "--cycles", "-1" },
      { "not '1/0'", "--cycles=1/0" },
      { "--seed needs a whole number, not '1.5'", "--seed", "1.5" },
      { "--seed needs a whole number", "--seed", "99999999999999999999" },
      { "--out needs a list", "--out", "," },
      { "'speakers'", "--out", "print,speakers" },
      { "99999", "--dirt", "127.0.0.1:99999" },
      { "--help takes no value", "--help=me" },
      { "-e needs some Lua code", "-e" },
    } do
      local message = table.remove(case, 1)
      it("refuses " .. table.concat(case, " "), function()
        local result = run(case)
        assert.same({ 2, "" }, { result.status, result.out })
        assert.matches(message, result.err, 1, true)
      end)
    end
  end)
end)
