local Folder = require "spec.program.folder"
local process = require "spec.program.process"

describe("--record", function()
  local folder = Folder.for_each_test()

  local function record(name, code)
    return process.run { "--out", "none", "--cycles", "1", "--record", folder.path .. "/" .. name,
      "-e", code }
  end

  it("writes the built-in sound without a device, to the end of its tail", function()
    local result = record("set.wav", "setcps(16) d1(s'bd')")
    assert.equal(0, result.status)
    assert.truthy(result.err:find("recording to", 1, true))
    local bytes = folder:shell "cat set.wav"
    local a, b, c = bytes:byte(41, 43)
    assert.equal(#bytes - 44, a + 256 * (b + 256 * c))
    local sound = bytes:sub(45):gsub("%z", "")
    assert.is_true(#sound > 6 * 48000 / 16)
    assert.equal(("\0"):rep(6), bytes:sub(-6))
  end)

  it("refuses a file that exists before anything runs", function()
    folder:save("set.wav", "last night")
    local result = record("set.wav", "print 'ran'")
    assert.same({ 1, "" }, { result.status, result.out })
    assert.truthy(result.err:find("exists already", 1, true))
    assert.equal("last night", folder:shell "cat set.wav")
  end)

  it("leaves no file in the way after a script that fails", function()
    assert.equal(1, record("set.wav", "d1(").status)
    assert.equal("", folder:names())
  end)

  it("is refused by render, as is --midi-sync", function()
    for _, flag in ipairs { "--record", "--midi-sync" } do
      assert.equal(2, folder:render("d1(s'bd')", "a.wav", 1, flag, folder.path .. "/b.wav").status)
    end
    assert.equal("", folder:names())
  end)
end)
