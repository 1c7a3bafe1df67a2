-- `neap samples add`. A pack is put together in a hidden folder beside the others, which no player
-- reads, and is then renamed. So it is there whole or not at all, even if the process is killed.
local files = require "neap.cli.samples.files"
local packs = require "neap.program.packs"
local split_drive = require("neap.util.paths").split_drive
local system = require "neap.program.system"

local DIRT_URL = "https://github.com/tidalcycles/Dirt-Samples.git"
local UNFINISHED = ".unfinished"
local SECONDS_BETWEEN_REPORTS = 1

local check = files.check

---@class neap.Installation
---@field source string as it was given
---@field say fun(text: string)
---@field unfinished string? the hidden folder, once this process holds the lock
local Installation = {}
Installation.__index = Installation

---@param source string
---@param say fun(text: string)
---@return neap.Installation
function Installation.new(source, say)
  return setmetatable({ source = source, say = say }, Installation)
end

---As git reads it, a colon before any slash makes a URL, unless it is a drive's.
---@param source string
---@return string? url unless it is a plain folder
local function url_of(source)
  if source == "dirt" then
    return DIRT_URL
  end
  local _, path = split_drive(source)
  local is_bare_repository = path:find "%.git/*$" and system.kind(source .. "/HEAD")
  return (is_bare_repository or path:find "^[^/]+:" and not system.kind(source)) and source or nil
end

---@param source string a folder's path, or a URL
---@param is_url boolean
---@return string name its last part, which cannot be a hidden one
local function name_of(source, is_url)
  local _, path = split_drive(source)
  if is_url then
    path = path:gsub("/*%.git/*$", "")
  elseif ("/" .. path):find "/%.%.?/*$" then
    path = check(system.real_path(source))
  end
  local name = path:match(is_url and "([^/:]*)/*$" or "([^/]*)/*$"):gsub("^%.+", "")
  return check(name ~= "" and name, "it has no name to give the pack")
end

---@param folder string
---@return string[] paths of its sound files
function Installation:sound_files(folder)
  local paths = packs.files(folder)
  for _, notice in ipairs(paths.notices) do
    self.say(notice)
  end
  return paths
end

---@param paths string[] of the source's sound files
---@return integer count
function Installation:copy(paths)
  local reported_at = -math.huge
  for i, path in ipairs(paths) do
    if system.seconds() - reported_at >= SECONDS_BETWEEN_REPORTS then
      self.say(("copying file %d of %d"):format(i, #paths))
      reported_at = system.seconds()
    end
    files.copy(self.source .. "/" .. path, self.unfinished .. "/" .. path)
  end
  return #paths
end

---Git shows its own progress. Only the latest files are kept.
---@param url string
---@return integer count of the sound files
function Installation:clone(url)
  self.say("fetching " .. url)
  local is_cloned, problem = system.run("git", "clone", "--depth", "1", "--no-local", "--progress",
    "--", url, self.unfinished)
  check(is_cloned, problem and ("cannot run git (%s); is it installed?"):format(problem)
    or "git could not fetch it")
  files.remove(self.unfinished .. "/.git")
  for _, link in ipairs(files.remove_outward_links(check(system.real_path(self.unfinished)))) do
    self.say(("left out %s, a link that leads out of the pack"):format(link))
  end
  return #self:sound_files(self.unfinished)
end

---Takes the lock, under which whatever a killed installation left can be removed.
---@param folder string of the packs
function Installation:begin(folder)
  files.make_folder(folder)
  local is_locked, problem = system.lock(folder)
  check(is_locked, problem or "another `neap samples add` is running")
  self.unfinished = folder .. "/" .. UNFINISHED
  files.remove(self.unfinished)
end

function Installation:install()
  local url, folder = url_of(self.source), packs.folder()
  local paths = not url and self:sound_files(self.source)
  local place = folder .. "/" .. name_of(url or self.source, url ~= nil)
  self:begin(folder)
  check(not system.kind(place), place .. " is installed already; delete that folder to replace it")
  local count = url and self:clone(url) or self:copy(paths)
  check(os.rename(self.unfinished, place))
  print(("Installed %d sound%s in %s\n`neap samples` lists their banks.")
    :format(count, count == 1 and "" or "s", place))
end

function Installation:perform()
  local ok, problem = pcall(self.install, self)
  check(ok, ("cannot add '%s': %s"):format(self.source, tostring(problem)))
end

---To be called however `perform` ended.
function Installation:clean_up()
  if self.unfinished then
    local ok, problem = pcall(files.remove, self.unfinished)
    if not ok then
      self.say("cannot remove " .. problem)
    end
  end
end

return Installation
