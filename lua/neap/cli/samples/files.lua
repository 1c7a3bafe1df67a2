-- Making, copying and removing whole folders. A failure is an error that names the path.
local paths = require "neap.util.paths"
local system = require "neap.program.system"

local BLOCK_BYTES = 1024 * 1024

local files = {}

---Like assert, but adds no place in the code to the message.
---@generic T
---@param result T?
---@param problem string?
---@return T
function files.check(result, problem)
  return result or error(problem, 0)
end

local check = files.check

---Makes those above it too.
---@param path string
function files.make_folder(path)
  if select(2, paths.split_drive(path)) ~= "" and not system.kind(path) then
    files.make_folder(paths.folder_of(path) or "")
    check(system.make_folder(path))
  end
end

---Follows no link.
---@param path string which need not exist
function files.remove(path)
  local kind = system.kind(path)
  for _, name in ipairs(kind == "folder" and check(system.names(path)) or {}) do
    files.remove(path .. "/" .. name)
  end
  if kind then
    check(system.remove(path))
  end
end

---@param from string
---@param to string
function files.copy(from, to)
  files.make_folder(paths.folder_of(to))
  local input, output = check(io.open(from, "rb")), check(io.open(to, "wb"))
  local block, problem = input:read(BLOCK_BYTES)
  while block and not problem do
    problem = select(2, output:write(block))
    if not problem then
      block, problem = input:read(BLOCK_BYTES)
    end
  end
  input:close()
  local _, closing_problem = output:close()
  problem = problem or closing_problem
  check(not problem, ("cannot copy %s: %s"):format(from, problem))
end

---Removes each link that leads out of a folder, or nowhere.
---@param top string the folder's real path
---@return string[] removed their paths from there
function files.remove_outward_links(top)
  local removed = {}
  local function visit(path)
    local kind = system.kind(path)
    if kind == "link" and (system.real_path(path) or ""):sub(1, #top + 1) ~= top .. "/" then
      check(system.remove(path))
      removed[#removed + 1] = path:sub(#top + 2)
    end
    for _, name in ipairs(kind == "folder" and check(system.names(path)) or {}) do
      visit(path .. "/" .. name)
    end
  end
  visit(top)
  return removed
end

return files
