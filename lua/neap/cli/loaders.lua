-- Has `require`, `dofile` and `loadfile` read a file as the program reads a script.
local chunk = require "neap.cli.chunk"
local journal = require "neap.cli.journal"
local paths = require "neap.util.paths"
local source = require "neap.util.source_encoding"

local loaders = {}

local plain_loadfile = loadfile

---Whatever is not a file of text, such as compiled Lua, is left to Lua.
---@param path? string
---@param mode? string
---@param ... table the environment, if one is given
---@return function?
---@return string? problem
local function load_file(path, mode, ...)
  if mode ~= nil and type(mode) ~= "string" then
    error(("bad argument #2 to 'loadfile' (string expected, got %s)"):format(type(mode)), 2)
  end
  local may_be_text = type(path) == "string" and path ~= "-" and (mode or "t"):find "t"
  local text = may_be_text and journal.answer("file " .. path, source.read, path)
  if not text then
    return plain_loadfile(path, mode, ...)
  end
  local fn, problem = chunk.compile(text:gsub("^#[^\n]*", ""), "@" .. path, ...)
  if fn then
    return fn
  end
  return nil, problem
end

---@param path? string
---@return any ...
local function do_file(path)
  local fn, problem = load_file(path)
  return (fn or error(problem, 0))()
end

---@param name string
---@return function|string loader or else where it was looked for
---@return string? path
local function search(name)
  local path, places = journal.answer("module " .. name, package.searchpath, name, package.path)
  if not path then
    return places
  end
  local fn, problem = load_file(path)
  return fn or error(("error loading module '%s': %s"):format(name, problem), 0), path
end

---@param path string of a script
---@return string templates as in package.path, for the modules in its folder
function loaders.templates_beside(path)
  local folder = paths.folder_of(path) or "."
  return ("%s/?.lua;%s/?/init.lua"):format(folder, folder)
end

---@param script? string whose folder `require` is to look in first
function loaders.install(script)
  if script then
    package.path = loaders.templates_beside(script) .. ";" .. package.path
  end
  _G.loadfile, _G.dofile = load_file, do_file
  package.searchers[2] = search
end

return loaders
