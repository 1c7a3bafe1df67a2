-- Lists and reads a folder of samples through LÖVE, which also sees inside a .love file. The
-- engine names and numbers the banks, as it does for any other folder.
local core = require "neap.core"

-- The engine reads the other formats, and whatever LÖVE fails on, with libsndfile.
local DECODED_BY_LOVE = { wav = true, ogg = true, oga = true, flac = true, mp3 = true }

-- A file with more than either of these is not decoded until it is played.
local LONG_SECONDS, LONG_BYTES = 10, 2 * 1024 * 1024
local PIECE_BYTES = 65536

---@param path string
---@return string? path outside LÖVE, which is of no use for what is in an archive
local function system_path(path)
  local base = love.filesystem.getRealDirectory(path)
  return base and base .. "/" .. path
end

---@param folder string
---@return string[] names
---@return (boolean|string)[] kinds whether each is a folder, or for a link its path in the system
local function list(folder)
  local names, kinds = love.filesystem.getDirectoryItems(folder), {}
  for i, name in ipairs(names) do
    local path = folder .. "/" .. name
    local kind = (love.filesystem.getInfo(path) or { type = "symlink" }).type
    if kind == "symlink" then
      kinds[i] = system_path(path) or system_path(folder) .. "/" .. name
    else
      kinds[i] = kind == "directory"
    end
  end
  return names, kinds
end

---@param path string
---@return string bytes of the file
---@return string? frames, if LÖVE can decode it
---@return number? rate
---@return integer? channels
---@return integer? bits
local function read(path)
  local bytes, problem = love.filesystem.read(path)
  if not bytes then
    error(problem, 0)
  elseif not DECODED_BY_LOVE[path:lower():match "%.(%w+)$"] then
    return bytes
  end
  local is_decoded, sound = pcall(love.sound.newSoundData, path)
  if not is_decoded then
    return bytes
  end
  local frames, rate = sound:getString(), sound:getSampleRate()
  local channels, bits = sound:getChannelCount(), sound:getBitDepth()
  sound:release()
  return bytes, frames, rate, channels, bits
end

---@param path string
---@return boolean
---@return string? path outside LÖVE
local function is_long(path)
  if love.filesystem.getInfo(path).size > LONG_BYTES then
    return true, system_path(path)
  elseif not DECODED_BY_LOVE[path:lower():match "%.(%w+)$"] then
    return false
  end
  local data = assert(love.filesystem.newFileData(path))
  local decoder = love.sound.newDecoder(data)
  local seconds = decoder:getDuration()
  decoder:release()
  data:release()
  return seconds > LONG_SECONDS, system_path(path)
end

---@param path string
---@return fun(): string? pieces of the file's bytes
local function open(path)
  local file = assert(love.filesystem.newFile(path, "r"))
  return function()
    local bytes = assert(file:read(PIECE_BYTES))
    if #bytes > 0 then
      return bytes
    end
    file:release()
  end
end

---@param path string
---@return fun(): string? pieces of its frames
---@return number rate
---@return integer channels
---@return integer bits
---@return string bytes of the file
local function decode(path)
  local data = assert(love.filesystem.newFileData(path))
  local decoder, bytes = love.sound.newDecoder(data, PIECE_BYTES), data:getString()
  data:release()
  local function next_piece()
    local piece = decoder:decode()
    if piece then
      local frames = piece:getString()
      piece:release()
      return frames
    end
    decoder:release()
  end
  return next_piece, decoder:getSampleRate(), decoder:getChannelCount(), decoder:getBitDepth(),
    bytes
end

---@param engine userdata a player's
---@param folder any
return function(engine, folder)
  if type(folder) ~= "string" then
    core.fail("addsamples: expected the name of a folder, got a " .. type(folder))
  end
  local root = folder:gsub("^%./", ""):gsub("/+$", "")
  local info = love.filesystem.getInfo(root)
  if not info or info.type == "file" then
    core.fail(("addsamples: the game has no folder '%s'"):format(folder))
  end
  local problem =
    engine:add_sample_source(root, system_path(root), list, read, is_long, open, decode)
  if problem then
    core.fail(("addsamples: cannot use the folder '%s': %s"):format(folder, problem))
  end
end
