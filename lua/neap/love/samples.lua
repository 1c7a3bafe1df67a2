-- Reads a folder of samples through LÖVE, which also sees inside a .love file.
local core = require "neap.core"

local ENDINGS = { wav = true, ogg = true, flac = true, mp3 = true }

---@param path string
---@return boolean
local function is_folder(path)
  local info = love.filesystem.getInfo(path)
  return info ~= nil and info.type ~= "file"
end

---@param folder string
---@return string[] paths of what is in it and not hidden, in byte order
local function list(folder)
  local paths = {}
  for _, name in ipairs(love.filesystem.getDirectoryItems(folder)) do
    if name:sub(1, 1) ~= "." then
      paths[#paths + 1] = folder .. "/" .. name
    end
  end
  table.sort(paths)
  return paths
end

---@param path string
---@return table sample as `addsample` takes it
local function decode(path)
  local is_read, sound = pcall(love.sound.newSoundData, path)
  if not is_read then
    core.fail(("addsamples: cannot read '%s': %s"):format(path, sound))
  end
  local sample = {
    data = sound:getString(),
    rate = sound:getSampleRate(),
    channels = sound:getChannelCount(),
    bits = sound:getBitDepth(),
  }
  sound:release()
  return sample
end

---@param banks table[]
---@param folder string
local function add_bank(banks, folder)
  local bank = { name = folder:match "[^/]+$" }
  for _, path in ipairs(bank.name and list(folder) or {}) do
    if ENDINGS[path:lower():match "%.(%w+)$"] then
      bank[#bank + 1] = decode(path)
    end
  end
  banks[#banks + 1] = bank[1] and bank
end

---@param folder any
---@return table[] banks each a list of samples, with a `name`
return function(folder)
  if type(folder) ~= "string" then
    core.fail("addsamples: expected the name of a folder, got a " .. type(folder))
  end
  local root, banks = folder:gsub("^%./", ""):gsub("/+$", ""), {}
  if not is_folder(root) then
    core.fail(("addsamples: the game has no folder '%s'"):format(folder))
  end
  add_bank(banks, root)
  for _, path in ipairs(list(root)) do
    if is_folder(path) then
      add_bank(banks, path)
    end
  end
  if #banks == 0 then
    local where = "is in '%s', or in a folder just inside it"
    core.fail("addsamples: no wav, ogg, flac or mp3 file " .. where:format(folder))
  end
  return banks
end
