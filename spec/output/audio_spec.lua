local neap = require "neap"
local open_receiver = require "spec.output.receiver"
local process = require "spec.program.process"

describe("without a sound device", function()
  it("the program prints the events, and says why in one line", function()
    local receiver = open_receiver()
    local result = process.run {
      "--device", "none", "--dirt", receiver.address, "--cycles", "1",
      "-e", "setcps(4) d1(s'bd sn')",
    }
    receiver:close()
    assert.equal(0, result.status)
    assert.equal("bd sn", process.words_in(result.out, "bd sn"))
    assert.equal(
      ("printing the events until SuperDirt at %s answers; "):format(receiver.address)
        .. "no built-in sound: the sound device is set to none\n",
      result.err
    )
  end)

  it("asking for the audio output is an error", function()
    assert.error_matches(function()
      neap.player { out = "print,audio", device = "none" }
    end, "cannot play the built%-in sound: the sound device is set to none")
  end)
end)
