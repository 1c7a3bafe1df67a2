local Folder = require "spec.program.folder"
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

-- ALSA is given devices that are shell scripts, and no others.
describe("on a device that is no sound card", function()
  local folder = Folder.for_each_test()

  -- It takes frames at about their rate, and fails while there is a file called "broken".
  local CARD = [[
    cd "$(dirname "$0")"
    while [ ! -e broken ] && [ "$(head -c 16384 | wc -c)" -gt 0 ]; do sleep 0.04; done
  ]]
  local DEVICES = [[
    pcm.default { type null }
    pcm.card { type file; slave.pcm default; file "|sh %s"; format raw }
  ]]

  local function play_on(device, latency)
    local devices = folder:save("alsa.conf", DEVICES:format(folder:save("card.sh", CARD)))
    return process.start_with(
      ("ALSA_CONFIG_PATH=%s JACK_DEFAULT_SERVER=neap-spec-none"):format(devices),
      { "--out", "audio", "--device", device, "--audio-latency", latency or "0.5",
        "-e", 'd1(s"bd*4") print "playing"' }
    )
  end

  it("says once that the device has failed, however often it is tried, and then is back", function()
    local running = play_on "card"
    running:expect "playing"
    folder:save("broken", "")
    running:expect("gone away", "err")
    os.remove(folder.path .. "/broken")
    running:expect("is back", "err")
    running:signal "TERM"
    assert.equal(
      "the device 'card' has gone away, so the built-in sound is silent\n"
        .. "the built-in sound is back, on the device 'card'\n",
      running:finish().err
    )
  end)

  it("says once which option to raise when the sound drops out", function()
    local running = play_on("card", "0.05")
    running:expect "playing"
    for _ = 1, 2 do
      os.execute "sleep 0.6"
      running:signal "STOP"
      os.execute "sleep 0.2"
      running:signal "CONT"
    end
    running:expect("dropped out", "err")
    running:signal "TERM"
    assert.matches(
      "^the sound dropped out [^\n]* raise %-%-audio%-latency [^\n]* from 0.05 to 0.1\n$",
      running:finish().err)
  end)

  it("finds a device again that has come back in another place", function()
    local running = play_on "card"
    running:expect "playing"
    folder:save("broken", "")
    running:expect("gone away", "err")
    folder:save("alsa.conf", "pcm.default { type null } pcm.card2 { type null }")
    running:expect("is back, on the device 'card2'", "err")
    running:signal "TERM"
    assert.equal(143, running:finish().status)
  end)
end)
