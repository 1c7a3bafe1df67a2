local Folder = require "spec.program.folder"
local process = require "spec.program.process"

local unpack = table.unpack or unpack

describe("the program", function()
  local folder = Folder.for_each_test()

  local function assert_says_once(text, status, args)
    local result = process.run(args)
    assert.equal(status, result.status, result.err)
    assert.equal(1, select(2, result.err:gsub(text:gsub("%p", "%%%0"), "")), result.err)
  end

  for code, advice in pairs {
    ['x = ("0 2"):fast(2)'] = 'mini"0 2":fast(',
    ['x = "0 2":rev()'] = 'mini"0 2":rev(',
    ['x = "0 2" + 12'] = 'mini"0 2" + 12',
    ['local n = 3 d1(n"0 1")'] = "write neap.n",
    ['speed = 2 d1(speed(2))'] = "write neap.speed",
    ["stop()"] = "did you mean 'hush'?",
    ["bpm(120)"] = "did you mean 'setbpm'?",
  } do
    it("advises on " .. code, function()
      assert_says_once(advice, 1, { "--out", "none", "-e", code })
    end)
  end

  it("warns of notation before there is a player, and not again afterwards", function()
    assert_says_once("0.8", 0, { "--out=none", "--cycles=0.01", "-e",
      'd1(s"bd":gain"1 .8") d2(s"sn":gain"1 .8")' })
  end)

  it("leads from other tools' names of sounds to its own", function()
    for name, meant in pairs { hihat = "hh", banjo = "mandolin" } do
      assert_says_once(("did you mean '%s'?"):format(meant), 0, { "render", "--cycles=0.1", "-o",
        folder.path .. "/a.wav", "-e", ("d1(s'%s')"):format(name) })
    end
  end)

  it("warns once of each flag that has no effect, and goes on", function()
    folder:save("a.lua", 'd1(s"bd")')
    folder:save("a.tidal", 'd1 $ s "bd"')
    local lua, tidal = folder.path .. "/a.lua", folder.path .. "/a.tidal"
    for warning, args in pairs {
      ["--dirt has no effect"] = { "--dirt", "127.0.0.1:9", lua },
      ["--device has no effect"] = { "--device", "pulse", lua },
      ["--midi-latency has no effect"] = { "--midi-latency", "0.1", lua },
      ["--seed takes one value"] = { "--seed=1", "--seed=2", lua },
      ["-ghci-script is run only"] = { "--tidal", "-ghci-script", tidal, tidal },
      ["--tidal has no effect"] = { "--tidal", lua },
      ["takes no arguments"] = { tidal, tidal },
    } do
      assert_says_once(warning, 0, { "--out=none", "--cycles=0.01", unpack(args) })
    end
    process.run { "render", lua, "-o", folder.path .. "/a.wav", "--cycles=0.1" }
    local out = folder.path .. "/a.jsonl"
    assert_says_once("--samples has no effect", 0,
      { "render", lua, "-o", out, "--cycles=1", "--samples", folder.path })
    assert_says_once("a render sends no OSC", 0,
      { "render", lua, "-o", out, "--cycles=1", "-e", "osctarget { to = 9 }" })
  end)
end)
