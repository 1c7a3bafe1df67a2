-- Plays code through the built-in sound, and measures what comes out. Times are in seconds.
local neap = require "neap"

local RATE = 24000

local Sound = { RATE = RATE }
Sound.__index = Sound

local function float_at(bytes, at)
  local a, b, c, d = bytes:byte(at, at + 3)
  local exponent, fraction = d % 128 * 2 + math.floor(c / 128), c % 128 * 65536 + b * 256 + a
  assert(exponent < 255, "a frame is not finite")
  local sign = d < 128 and 1 or -1
  return exponent == 0 and 0 or sign * (1 + fraction / 2 ^ 23) * 2 ^ (exponent - 127)
end

-- A cycle lasts a second. `chunk` is how many frames are pulled at a time. The code may call
-- `pull(seconds)` between its commands, and `remove(path)`.
function Sound.of(code, seconds, chunk)
  local said, parts = {}, {}
  local player = neap.player { clock = "pulled", rate = RATE, on_message = function(text)
    said[#said + 1] = text
  end }
  player:setcps(1)
  local total, done = math.floor((seconds or 1) * RATE), 0
  local function pull(time)
    local goal = math.min(total, done + math.floor(time * RATE + 0.5))
    while done < goal do
      local count = math.min(chunk or total, goal - done)
      parts[#parts + 1], done = player:pull(count), done + count
    end
  end
  assert(load("local player = ...; " .. code:gsub("%f[%w]d(%d)%(", "player:d%1("), "=code", "t",
    setmetatable({ pull = pull, remove = os.remove }, { __index = neap })))(player)
  pull(total / RATE)
  player:update()
  player:close()
  local sound = { bytes = table.concat(parts), said = table.concat(said, "\n") }
  sound.left, sound.right = {}, {}
  for i = 0, total - 1 do
    sound.left[i] = float_at(sound.bytes, 8 * i + 1)
    sound.right[i] = float_at(sound.bytes, 8 * i + 5)
  end
  return setmetatable(sound, Sound)
end

local function frames(from, to)
  return math.floor(from * RATE), math.floor(to * RATE) - 1
end

function Sound:peak(from, to, side)
  local peak, wave = 0, self[side or "left"]
  local first, last = frames(from, to)
  for i = first, last do
    peak = math.max(peak, math.abs(wave[i]))
  end
  return peak
end

-- The largest difference between neighbouring frames.
function Sound:step(from, to)
  local step, first, last = 0, frames(from, to)
  for i = first + 1, last do
    step = math.max(step, math.abs(self.left[i] - self.left[i - 1]))
  end
  return step
end

-- The largest change of slope from one frame to the next. A step makes one of its own size.
function Sound:corner(from, to)
  local corner, wave, first, last = 0, self.left, frames(from, to)
  for i = first + 2, last do
    corner = math.max(corner, math.abs(wave[i] - 2 * wave[i - 1] + wave[i - 2]))
  end
  return corner
end

-- When the last frame that is not silent comes.
function Sound:ending()
  for i = #self.left, 0, -1 do
    if math.abs(self.left[i]) > 1e-6 then
      return i / RATE
    end
  end
  error "it is silent"
end

-- In semitones above middle C, from the times at which the wave rises through 0.
function Sound:pitch(from, to)
  local wave, crossings = self.left, {}
  local first, last = frames(from, to)
  for i = first, last - 1 do
    if wave[i] < 0 and wave[i + 1] >= 0 then
      crossings[#crossings + 1] = i + wave[i] / (wave[i] - wave[i + 1])
    end
  end
  assert(#crossings > 1, "it has no pitch there")
  local hertz = RATE * (#crossings - 1) / (crossings[#crossings] - crossings[1])
  return 12 * math.log(hertz / 261.6256) / math.log(2)
end

-- The amplitude of one frequency, under a Hann window.
function Sound:partial(hertz, from, to)
  local real, imaginary, first, last = 0, 0, frames(from, to)
  for i = first, last do
    local value = self.left[i] * (1 - math.cos(2 * math.pi * (i - first) / (last - first)))
    local angle = 2 * math.pi * hertz * i / RATE
    real, imaginary = real + value * math.cos(angle), imaginary + value * math.sin(angle)
  end
  return 2 * math.sqrt(real ^ 2 + imaginary ^ 2) / (last - first)
end

return Sound
