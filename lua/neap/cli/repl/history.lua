-- The REPL's saved history: an entry a line, added as it is entered so that a crash loses none.
-- The REPL works without it, so a file that cannot be read or written is passed over.
local system = require "neap.program.system"

local ENTRIES_KEPT = 1000

local ESCAPED = { ["\\"] = "\\\\", ["\n"] = "\\n" }
local UNESCAPED = { ["\\\\"] = "\\", ["\\n"] = "\n" }

local history = {}

---@return string? path
local function find_file()
  local folder = system.state_folder()
  return folder and folder .. "/neap/history"
end

---@param path string
---@param mode "wb"|"ab"
---@param entries string[]
---@return boolean? is_written
local function write(path, mode, entries)
  for slash in path:gmatch "()/" do
    system.make_folder(path:sub(1, slash))
  end
  local file = io.open(path, mode)
  if file then
    local text = {}
    for i, entry in ipairs(entries) do
      text[i] = entry:gsub("[\\\n]", ESCAPED) .. "\n"
    end
    local is_written = file:write(table.concat(text))
    return file:close() and is_written ~= nil
  end
end

---@return string[] entries the oldest first
function history.load()
  local path, entries = find_file(), {}
  local file = path and system.modified(path) and io.open(path, "rb")
  if not file then
    return entries
  end
  for line in (file:read "a" or ""):gmatch "[^\n]+" do
    entries[#entries + 1] = line:gsub("\\.", UNESCAPED)
  end
  file:close()
  if #entries > 2 * ENTRIES_KEPT then
    entries = table.move(entries, #entries - ENTRIES_KEPT + 1, #entries, 1, {})
    if write(path .. ".new", "wb", entries) then
      system.replace(path, path .. ".new")
    end
  end
  return entries
end

---@param entry string
function history.save(entry)
  local path = find_file()
  if path then
    write(path, "ab", { entry })
  end
end

return history
