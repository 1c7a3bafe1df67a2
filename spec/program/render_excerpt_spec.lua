local Folder = require "spec.program.folder"

describe("neap render of a part of a piece", function()
  local RATE = 8000
  local ECHOES = ":room(0.5):size(0.7):delay(0.4):delaytime(0.3):delayfeedback(0.5)"
  local folder = Folder.for_each_test()

  local function render(code, name, cycles, ...)
    local result = folder:render(code, name, cycles, "--seed", "1", ...)
    assert.equal(0, result.status, result.err)
    return result.err
  end

  local function sound(code, name, cycles, ...)
    return render(code, name, cycles, "--rate", tostring(RATE), ...)
  end

  local function left_channel(name)
    local bytes, frames = folder:shell(("sox -D '%s' -t s16 -L - remix 1"):format(name)), {}
    for i = 1, #bytes / 2 do
      local low, high = bytes:byte(2 * i - 1, 2 * i)
      frames[i] = (low + 256 * high + 32768) % 65536 - 32768
    end
    return frames
  end

  -- In decibels, how far `frames`, repeated, are from `count` of `whole` after `skipped`.
  local function difference(frames, whole, skipped, count)
    local signal, residue = 0, 0
    for i = 1, count do
      signal = signal + whole[skipped + i] ^ 2
      residue = residue + (whole[skipped + i] - frames[(i - 1) % #frames + 1]) ^ 2
    end
    assert.is_true(signal / count > 100 ^ 2)
    return 10 * math.log(residue / signal, 10)
  end

  for what, pattern in pairs {
    ["tails longer than itself"] = 's"bd hh sn cp"' .. ECHOES,
    ["the limiter at work"] = 's"bd sn*2":gain(1.6)' .. ECHOES,
    ["a tail that the next round cuts"] = 's"cr bd cr":cut"1 0 1"',
    ["a tail that the next round ducks"] = 's"bd":duck(2)) d2(s"~ cr"',
    ["an event nudged to before its start"] = 's"bd sn":nudge"-0.1 0.3"',
  } do
    it("makes a loop that is like the middle of a long render, with " .. what, function()
      local code = ("setcps(2) d1(%s)"):format(pattern)
      sound(code, "long.wav", 20)
      sound(code, "loop.wav", 1, "--loop")
      local loop = left_channel "loop.wav"
      assert.equal(RATE / 2, #loop)
      assert.is_true(difference(loop, left_channel "long.wav", 8 * RATE, RATE) < -40)
    end)
  end

  it("leaves out of a loop what came before it, and makes stems of one length", function()
    local loop = 'd1(s"bd sn":room(0.4)) d2(s"~ cp")'
    sound("setcps(0.7) " .. loop, "a.wav", 1, "--loop", "--stems")
    sound('setcps(2) d1(s"cr*4") sleep(2) setcps(0.7) ' .. loop, "b.wav", 1, "--loop", "--stems",
      "--from", "2")
    for _, stem in ipairs { "-1.wav", "-2.wav" } do
      local frames = left_channel("b" .. stem)
      assert.equal(11429, #frames)
      assert.is_true(difference(frames, left_channel("a" .. stem), 0, #frames) < -40)
    end
  end)

  it("writes loop points, and the same bytes each time", function()
    local code = 'setcps(4) d1(s"bd sn")'
    for ending, marks in pairs {
      wav = { "smpl", "\0\0\0\0\207\7\0\0" }, -- the first frame and the last, 1999
      flac = { "\11\0\0\0LOOPSTART=0", "\15\0\0\0LOOPLENGTH=2000" },
      ogg = { "\11\0\0\0LOOPSTART=0", "\15\0\0\0LOOPLENGTH=2000" },
      opus = { "OpusHead", "\11\0\0\0LOOPSTART=0", "\16\0\0\0LOOPLENGTH=12000" },
      mp3 = { "LAME" },
    } do
      local warning = sound(code, "x." .. ending, 1, "--loop")
      assert.equal(ending == "mp3", warning:find "padded" ~= nil)
      sound(code, "y." .. ending, 1, "--loop")
      local bytes = folder:shell("cat x." .. ending)
      assert.is_true(bytes == folder:shell("cat y." .. ending), ending)
      for _, mark in ipairs(marks) do
        assert.truthy(bytes:find(mark, 1, true), ending)
      end
    end
  end)

  it("says which rates Opus and MP3 have", function()
    assert.matches("24000 or 48000", folder:render("", "x.opus", 1, "--rate", "44100").err)
    assert.matches("44100 or 48000", folder:render("", "x.mp3", 1, "--rate", "96000").err)
    assert.equal("", folder:names())
  end)

  it("starts with --from on the very frames of the whole render", function()
    local code = 'setcps(2) d1(s"bd sn*3"' .. ECHOES .. ") at(2.25, function() setcps(1) end)"
    sound(code, "whole.wav", 4)
    sound(code, "part.wav", 1.5, "--from", "5/2")
    local whole, part = left_channel "whole.wav", left_channel "part.wav"
    assert.equal(#whole - 1.375 * RATE, #part)
    assert.equal(-math.huge, difference(part, whole, 1.375 * RATE, #part))
  end)

  it("keeps the piece's own times in .jsonl and .svg", function()
    render('d1(s"<bd sn cp hh>")', "x.jsonl", 1, "--from", "2")
    assert.matches('^{"stream":"1","start":2,[^\n]*"cp"}}\n$', folder:shell "cat x.jsonl")
    render('d1(s"<bd sn cp hh>") d2(s"pad":slow(4))', "x.svg", 1, "--from", "2")
    local words = folder:shell([[grep -o '[^>]*</text' x.svg | cut -d'<' -f1 | tr '\n' ,]])
    assert.equal("stream 1,cp,stream 2,pad,2,3,", words)
  end)

  it("starts a MIDI file with the tempo, the fader and the notes that are held there", function()
    render([[setcps(1) d1(n"<0 1 2 3>":s"piano") d2(n"7":s"piano":slow(4)) d3(s"bd":slow(4))
      fade(1, 0, 4) sleep(1) setcps(2)]], "part.mid", 2, "--from", "2")
    render([[setcps(2) d1(n"<2 3>":s"piano") d2(n"7":s"piano":slow(2))
      fade(1, 0.5) fade(1, 0, 2)]], "same.mid", 2)
    assert.is_true(folder:shell "cat part.mid" == folder:shell "cat same.mid")
  end)
end)
