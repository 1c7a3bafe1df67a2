local neap = require "neap"

describe("the limiter of a pulled player", function()
  local RATE, FRAMES, AHEAD = 8000, 4400, 12

  -- A steady level on the right shows the gain. Clicks fall on frames 0, 2000 and 4000.
  local function pull(click, lookahead, chunk)
    local player = neap.player { clock = "pulled", rate = RATE, lookahead = lookahead }
    player:addsample("click",
      { data = "\255" .. ("\128"):rep(99), rate = RATE, channels = 1, bits = 8 })
    player:addsample("level", { data = ("\192"):rep(RATE), rate = RATE, channels = 1, bits = 8 })
    player:setcps(1)
    player:d1(neap.s "click*4":pan(0):amp(click))
    player:d2(neap.s "level":pan(1))
    local parts = {}
    for done = 0, FRAMES - 1, chunk do
      parts[#parts + 1] = player:pull(math.min(chunk, FRAMES - done))
    end
    player:close()
    return table.concat(parts)
  end

  local function sample(bytes, frame, side)
    local at = 8 * frame + (side == "left" and 1 or 5)
    return bytes:sub(at, at + 3)
  end

  it("leaves a quiet mix as it is without looking ahead", function()
    assert.is_true(pull(0.5, 0.01, 100) == pull(0.5, 0, 100))
  end)

  it("keeps loud onsets on their frames, however the frames are pulled", function()
    for _, lookahead in ipairs { 0, 0.001 } do
      local whole, onsets = pull(8, lookahead, FRAMES), {}
      for frame = 0, FRAMES - 1 do
        if sample(whole, frame, "left"):byte(4) == 0x3F then -- from 0.5 up to 2
          onsets[#onsets + 1] = frame
        end
      end
      assert.same({ 0, 2000, 4000 }, onsets)
      for _, chunk in ipairs { 1, 7, 1000 } do
        assert.is_true(whole == pull(8, lookahead, chunk))
      end
    end
  end)

  it("turns down before a peak that starts a pull, given a lookahead", function()
    local bytes = pull("0.5 8 0.5 0.5", 0.001, 1000)
    assert.equal(sample(bytes, 1000, "right"), sample(bytes, 2000 - AHEAD - 1, "right"))
    for frame = 2000 - AHEAD, 2000 do
      assert.not_equal(sample(bytes, frame - 1, "right"), sample(bytes, frame, "right"))
    end
  end)
end)
