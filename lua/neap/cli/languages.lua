-- The languages that the program reads, and which of them a file is in.
local chunk = require "neap.cli.chunk"
local journal = require "neap.cli.journal"
local LuaInput = require "neap.cli.repl.lua_input"
local source = require "neap.util.source_encoding"

local languages = {}

---@class neap.Language
---@field name string
---@field compile fun(text: string, name: string, say: fun(text: string)): function?, string?
---@field entries fun(counts_lines: boolean): neap.LuaInput|neap.TidalInput for the REPL
---@field prompts string[] for an entry's first line, and for its others
---@field advice string for the REPL's greeting
---@field continues fun(line: string): boolean whether it can only belong to the line before

---@type neap.Language
languages.lua = {
  name = "lua",
  compile = function(text, name)
    return chunk.compile(text, name)
  end,
  entries = LuaInput.new,
  prompts = { "neap> ", "  ... " },
  advice = 'Try d1(s"bd sn"). hush() stops the music',
  continues = LuaInput.continues,
}

---What a script returns if some of it failed, and the rest has run.
languages.PARTLY_RUN = {}

---@type neap.Language
languages.tidal = {
  name = "tidal",
  compile = function(text, name, say)
    return function()
      local is_whole = require("neap.cli.tidal_file").play(text, name, say)
      return not is_whole and languages.PARTLY_RUN or nil
    end
  end,
  entries = function(counts_lines)
    return require("neap.cli.repl.tidal_input").new(counts_lines)
  end,
  prompts = { "tidal> ", "tidal| " },
  advice = 'Try d1 $ s "bd sn". hush stops the music',
  continues = function(line)
    return line:find "^%s*[#$|]" ~= nil
  end,
}

---@type table<string, neap.Language>
local BY_ENDING = { lua = languages.lua, tidal = languages.tidal }

---Compiles a script, which goes into the journal when it runs, or raises an error.
---@param text string
---@param name string a chunk name, as for `load`
---@param language neap.Language
---@param say fun(text: string) for the problems that do not stop the script
---@param kind? string of its line in the journal, if that is not "script"
---@return function
function languages.compile(text, name, language, say, kind)
  if journal.is_one(text) then
    error(name:sub(2) .. " is a journal, which is played only as in: neap set.lua", 0)
  end
  local fn, problem = language.compile(text, name, say)
  if not (fn and journal.writer) then
    return fn or error(problem, 0)
  end
  return function(...)
    journal.note(kind or "script", language.name, name:sub(2), text)
    return fn(...)
  end
end

---Reads and compiles a script, or raises an error.
---@param path string "-" for standard input
---@param usual neap.Language that of a file with an unknown ending
---@param say fun(text: string) for the problems that do not stop the script
---@param kind? string as for `compile`
---@return function
---@return string text
function languages.compile_file(path, usual, say, kind)
  local language = BY_ENDING[path:lower():match "%.(%w+)$"] or usual
  local text, unreadable = source.read(path)
  local name = path == "-" and "=stdin" or "@" .. path
  return languages.compile(text or error(unreadable, 0), name, language, say, kind), text
end

return languages
