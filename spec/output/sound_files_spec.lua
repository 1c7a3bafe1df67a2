local Folder = require "spec.program.folder"
local process = require "spec.program.process"

describe("a sample's file", function()
  local folder = Folder.for_each_test()

  -- Two seconds of noise.
  local function noise(ending)
    return folder:shell(
      ("sox -R -n -r 48000 -b 16 -c 1 x.%s synth 2 whitenoise vol 0.3 2>/dev/null; cat x.%s")
        :format(ending, ending)
    )
  end

  -- Returns the warnings, without the file's path, and how many seconds the render lasts.
  local function play(name, bytes, code)
    folder:shell "mkdir -p kit"
    local path = folder:save("kit/" .. name, bytes)
    code = (code or ""):format(path) .. ' setcps(10) d1(s"kit*2")'
    local result = folder:render(code, "out.wav", 1, "--samples", folder.path .. "/kit")
    os.remove(path)
    assert.equal(0, result.status)
    return result.err:gsub(", /%S*:", ":"), tonumber(folder:shell "soxi -D out.wav")
  end

  local function with_hole(bytes)
    local middle = math.floor(#bytes / 2)
    return bytes:sub(1, middle) .. ("\0"):rep(100) .. bytes:sub(middle + 101)
  end

  it("plays whole and without a word, also with a tag after it", function()
    for name, bytes in pairs {
      ["a.flac"] = noise "flac" .. "TAG" .. ("\0"):rep(125),
      ["a.ogg"] = noise "ogg",
    } do
      local warnings, seconds = play(name, bytes)
      assert.equal("", warnings)
      assert.near(2.05, seconds, 0.05)
    end
  end)

  it("plays as far as it can be read if it is damaged, with one warning", function()
    local flac = noise "flac"
    for name, bytes in pairs {
      ["cut.flac"] = flac:sub(1, math.floor(#flac / 2)),
      ["hole.flac"] = with_hole(flac),
      ["hole.ogg"] = with_hole(noise "ogg"),
      ["boast.flac"] = flac:sub(1, 22) .. "\8\0\0\0" .. flac:sub(27), -- of 2^27 frames
    } do
      local warnings, seconds = play(name, bytes)
      assert.equal("cannot play all of kit:0: it is damaged\n", warnings, name)
      assert.near(1.4, seconds, 0.75, name)
    end
  end)

  it("plays what there is if it was cut short, with one warning", function()
    for _, ending in ipairs { "wav", "aiff", "aifc", "w64", "au", "ogg" } do
      local bytes = noise(ending)
      assert.equal("", (play("a." .. ending, bytes)), ending)
      local warnings, seconds = play("a." .. ending, bytes:sub(1, math.floor(#bytes * 0.7)))
      assert.equal("cannot play all of kit:0: it was cut short\n", warnings, ending)
      assert.near(1.2, seconds, 0.5, ending)
    end
  end)

  it("is not taken to be cut short if it was written to a pipe", function()
    for _, ending in ipairs { "wav", "aiff", "au" } do
      local command = "sox -n -r 48000 -b 16 -t %s - synth 2 sine 440 vol 0.3 2>/dev/null | cat"
      local warnings, seconds = play("a." .. ending, folder:shell(command:format(ending)))
      assert.equal("", warnings, ending)
      assert.near(2.05, seconds, 0.05, ending)
    end
  end)

  it("is said to be damaged, in one line, if its header is", function()
    local wav = noise "wav"
    for name, bytes in pairs {
      ["no-rate.wav"] = wav:sub(1, 24) .. "\0\0\0\0" .. wav:sub(29),
      ["like-mp3.wav"] = "\255\251\144\0" .. ("junk"):rep(2000),
    } do
      assert.matches("^cannot play kit:0: it is [^\n]*\n$", (play(name, bytes)))
    end
  end)

  it("gives the system's reason if it cannot be opened", function()
    local warnings = play("a.wav", noise "wav", "soundnames() os.remove %q")
    assert.equal("cannot play kit:0: No such file or directory\n", warnings)
  end)
end)

describe("a sound file that cannot be written", function()
  local folder = Folder.for_each_test()

  it("is a .flac at a rate that the format lacks", function()
    local result = folder:render('d1(s"bd")', "x.flac", 1, "--rate", "96001")
    assert.matches("must be a multiple of 10", result.err)
    assert.same({ 1, "" }, { result.status, folder:names() })
    assert.equal(0, folder:render("", "x.flac", 0.1, "--rate", "65535").status)
  end)

  it("is a .wav or .flac on a pipe, which gets no part of it", function()
    for ending, status in pairs { wav = 1, flac = 1, ogg = 0 } do
      local name = "pipe." .. ending
      folder:shell("mkfifo " .. name)
      local running = process.start(folder:arguments('d1(s"bd")', name, 0.1))
      local bytes = folder:shell("timeout 30 cat " .. name)
      local result = running:finish()
      assert.same({ status, status == 0 }, { result.status, #bytes > 0 })
      assert.equal(status == 1, result.err:find "only .ogg can be written to a pipe" ~= nil)
    end
  end)
end)
