-- Sample folders and SoundFonts, as a user names them.
local core = require "neap.core"
local paths = require "neap.util.paths"

local samples = {}

---@param caller string
---@param folder any
---@param try fun(path: string): string? returns what is wrong with the folder
---@param noun? string what it is, if not a folder
function samples.use(caller, folder, try, noun)
  noun = noun or "folder"
  if type(folder) ~= "string" or folder:find("\0", 1, true) then
    core.fail(("%s: expected the name of a %s, got a %s"):format(caller, noun, type(folder)))
  end
  local problem = try(paths.expand_home(folder))
  if problem then
    core.fail(("%s: cannot use the %s '%s': %s"):format(caller, noun, folder, problem))
  end
end

---Checks the option `samples`.
---@param given any
---@return string[] folders
function samples.read(given)
  local folders = {}
  for i, folder in ipairs(type(given) == "table" and given or { given }) do
    samples.use("samples", folder, core.check_samples)
    folders[i] = folder
  end
  return folders
end

---Checks the option `soundfont`.
---@param given any
---@return string[] files
function samples.read_soundfonts(given)
  local files = {}
  for i, file in ipairs(type(given) == "table" and given or { given }) do
    samples.use("soundfont", file, core.check_soundfont, "SoundFont")
    files[i] = file
  end
  return files
end

return samples
