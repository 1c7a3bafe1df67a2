-- Paths as a user writes them. Every system takes "/" between folders, so that is what neap's own
-- code uses; where Lua says that the separator is a backslash, there are drives too.

---@param separator string
---@return table paths
local function with_separator(separator)
  local paths = { with_separator = with_separator }
  local has_drives = separator == "\\"

  ---@param path string
  ---@return string # with "/" for each separator
  function paths.with_slashes(path)
    return (path:gsub(separator, "/"))
  end

  ---@param path string
  ---@return string drive such as "C:" or "//server/share", or else ""
  ---@return string rest with slashes
  function paths.split_drive(path)
    path = paths.with_slashes(path)
    local drive = has_drives and (path:match "^%a:" or path:match "^//[^/]+/[^/]+") or ""
    return drive, path:sub(#drive + 1)
  end

  ---@param path string
  ---@return string? folder to which "/name" can be added; nil if the path is a bare name
  function paths.folder_of(path)
    local drive, rest = paths.split_drive(path)
    local folder = rest:match "^(.*)/"
    return folder and drive .. folder or drive:find ":$" and rest ~= "" and drive .. "." or nil
  end

  ---@param path string
  ---@return string # with the user's home folder for a "~" before the first separator
  function paths.expand_home(path)
    local home = paths.with_slashes(path:sub(1, 2)) == "~/"
      and (has_drives and os.getenv "USERPROFILE" or os.getenv "HOME")
    return home and home .. path:sub(2) or path
  end

  return paths
end

return with_separator(package.config:sub(1, 1))
