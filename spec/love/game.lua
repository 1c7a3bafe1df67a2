-- A game in a temporary folder, run in real LÖVE with a virtual screen and recorded sound.
local Folder = require "spec.program.folder"
local ffi = require "ffi"

local RATE, FRAME_BYTES, PATIENCE_SECONDS = 48000, 8, 90
local MODULE = (os.getenv "NEAP_BUILD" or "build") .. "/luajit/neap.so"

local OPENAL_SETTINGS = [[
[general]
frequency = 48000
channels = stereo
sample-type = float32
stereo-mode = speakers
[wave]
file = %s/heard.wav
]]

-- LÖVE would show an error in its window, and wait there.
local CONF = [[
function love.errorhandler(problem)
  print(debug.traceback(problem))
  os.exit(1)
end
]]

local Game = {}
Game.__index = Game

function Game.new()
  local self = setmetatable({ folder = Folder.new() }, Game)
  self.path = self.folder.path
  self.folder:shell "mkdir game"
  self:write("../openal.conf", OPENAL_SETTINGS:format(self.path))
  self:copy(MODULE, "neap.so")
  return self
end

function Game:write(name, text, mode)
  local file = assert(io.open(self.path .. "/game/" .. name, mode or "wb"))
  file:write(text)
  file:close()
end

function Game:copy(from, name)
  assert(os.execute(("cp -r %s %s/game/%s"):format(from, self.path, name)))
end

-- Returns what the game printed. It is run from outside its folder; with `options.is_zipped`, as a
-- .love file that has the module beside it.
function Game:run(options)
  options = options or {}
  self:write("conf.lua", CONF, "ab")
  if options.is_zipped then
    self.folder:shell "mv game/neap.so . && cd game && zip -qr ../game.love . && rm -r ../game"
  end
  local output = self.folder:shell(table.concat({
    "env -u LUA_PATH -u LUA_CPATH -u WAYLAND_DISPLAY XDG_DATA_HOME=$PWD RECORDING=$PWD/heard.wav",
    "ALSOFT_CONF=$PWD/openal.conf ALSOFT_DRIVERS=" .. (options.driver or "wave"),
    "xvfb-run -a timeout -s KILL " .. PATIENCE_SECONDS,
    options.is_zipped and "love game.love" or "love game",
    '2>&1; echo "status $?"',
  }, " "))
  assert(output:find "status 0\n$", output)
  return output
end

-- The times at which the left side, or the right, passes `level` after 50 ms below it, and the
-- peak that follows each.
function Game:onsets(level, is_right)
  self.recording = self.folder:shell "cat heard.wav" -- kept, as a pointer into it is used
  local bytes = self.recording
  local header = bytes:find("data", 1, true) + 7
  local samples = ffi.cast("const float *", ffi.cast("const char *", bytes) + header)
  local onsets, peaks, last_loud = {}, {}, -math.huge
  for frame = 0, (#bytes - header) / FRAME_BYTES - 1 do
    local size = math.abs(samples[2 * frame + (is_right and 1 or 0)])
    if size > level then
      onsets[#onsets + 1] = frame - last_loud > 0.05 * RATE and frame / RATE or nil
      peaks[#onsets], last_loud = math.max(peaks[#onsets] or 0, size), frame
    end
  end
  return onsets, peaks
end

function Game.seconds_in(bytes)
  return bytes / FRAME_BYTES / RATE
end

return Game
