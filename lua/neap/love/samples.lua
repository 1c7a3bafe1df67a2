-- Lists and reads a folder of samples through LÖVE, which also sees inside a .love file. The
-- engine names and numbers the banks, as it does for any other folder.
local core = require "neap.core"

-- The engine reads the other formats, and whatever LÖVE fails on, with libsndfile.
local DECODED_BY_LOVE = { wav = true, ogg = true, oga = true, flac = true, mp3 = true }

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
  local problem = engine:add_sample_source(root, system_path(root), list, read)
  if problem then
    core.fail(("addsamples: cannot use the folder '%s': %s"):format(folder, problem))
  end
end
