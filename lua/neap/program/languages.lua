-- The languages that the program reads, and which of them a file is in.
local chunk = require "neap.program.chunk"
local source = require "neap.source"

local languages = {}

---@class neap.Language
---@field compile fun(text: string, name: string): function?, string?
---@field compile_entry fun(text: string, name: string): function?, string?, boolean?
---@field is_blank fun(line: string): boolean whether it holds nothing but perhaps a comment
---@field continues fun(line: string): boolean whether it can only belong to the line before

---@type neap.Language
languages.lua = {
  compile = chunk.compile,
  compile_entry = chunk.compile_entry,
  is_blank = function(line)
    local is_comment = line:find "^%s*%-%-[^\n]*$" and not line:find "^%s*%-%-%[=*%["
    return is_comment or not line:find "%S"
  end,
  continues = function(line)
    line = line .. " "
    return (line:find "^%s*:[^:]" or line:find "^%s*%.%.[^.]") ~= nil
  end,
}

---@type table<string, neap.Language>
local BY_ENDING = { lua = languages.lua }

---Reads and compiles a script, or raises an error. A file with an unknown ending is Lua.
---@param path string "-" for standard input
---@return function
function languages.compile_file(path)
  local language = BY_ENDING[path:lower():match "%.(%w+)$"] or languages.lua
  local text, unreadable = source.read(path)
  local name = path == "-" and "=stdin" or "@" .. path
  local fn, problem = language.compile(text or error(unreadable, 0), name)
  return fn or error(problem, 0)
end

return languages
