local Folder = require "spec.program.folder"
local open_receiver = require "spec.output.receiver"
local process = require "spec.program.process"

-- No more of a locale than its decimal comma, so that none need be installed.
local MAKE_LOCALE = [[
printf 'CHARMAP\n<U002C> \\x2c\nEND CHARMAP\n' >map
printf 'LC_NUMERIC\ndecimal_point "<U002C>"\nthousands_sep ""\ngrouping -1\nEND LC_NUMERIC\n' >def
localedef -c -f ./map -i ./def ./comma 2>&1]]
local SET_LOCALE = "os.setlocale('comma', 'numeric') assert(tostring(0.5) == '0,5') "

describe("a host whose locale writes 0,5", function()
  local folder = Folder.for_each_test()

  before_each(function()
    folder:shell(MAKE_LOCALE)
  end)

  local function run(args)
    local result = process.run_with("LOCPATH=" .. folder.path, args)
    assert.same({ 0, "" }, { result.status, result.err })
    return result.out
  end

  local function output_of(code)
    return run { "-e", SET_LOCALE .. code }
  end

  it("parses and prints as any other", function()
    assert.equal("0 > 1/2  {gain=0.5, s=1.5}\n", output_of 'print(gain"0.5 ~" .. s(pure(1.5)))')
    assert.matches("got %-0%.5\n$", output_of 'print(pcall(nCountTo, "a", -0.5))')
  end)

  it("quotes numbers in errors as any other", function()
    local calls = {
      "draw, 'a', -0.5", "draw, 'a', 1, 0.5", "register, 0.5", "tidal, 'sum 0.5'", "sleep, -0.5",
      "d1, 'a', -0.5", "nudgeAll, 90000.5", "washIn, 1, rev, -0.5, 'a'",
      "player, { clock = 0.5 }", "player, { listen = 0.5 }",
      "q.advance, q, -0.5", "q.update, q, -0.5", "q.on, q, 0.5, print",
    }
    local code = "q = player { clock = 'stepped', out = 'none' } "
    for _, call in ipairs(calls) do
      code = code .. ("print(pcall(%s)) "):format(call)
    end
    local out = run { "--out", "none", "-e", SET_LOCALE .. code }
    assert.equal(#calls, select(2, out:gsub("0%.5'?\n", "")), out)
  end)

  it("translates Tidal code as any other", function()
    local lua = output_of 'print(require("neap.tidal").block "xs = [0.5, 1.0 .. 1.5]")'
    assert.matches("{0.5, 1, 1.5}", lua, 1, true)
    assert.equal("0.5\n", output_of 'print(tidal "show 0.5")')
  end)

  it("sends the same OSC", function()
    local receiver = open_receiver()
    local code = SET_LOCALE .. 'p(1.5, s"bd" .. gain"0.25")'
    run { "--out", "dirt", "--dirt", receiver.address, "--cycles", "0.1", "-e", code }
    local values = receiver:next("/dirt/play").values
    receiver:close()
    assert.same({ "1.5", 0.25 }, { values._id_, values.gain })
  end)

  it("renders the same files", function()
    local code = 'p(1.5, s"bd*3" .. gain"0.5 0.25" .. n(sine))'
    for _, ending in ipairs { "jsonl", "svg", "mid" } do
      run(folder:arguments(code, "point." .. ending, "1.5"))
      run(folder:arguments(SET_LOCALE .. code, "comma." .. ending, "1.5"))
      assert.equal("", folder:shell(("cmp point.%s comma.%s 2>&1"):format(ending, ending)))
    end
  end)
end)
