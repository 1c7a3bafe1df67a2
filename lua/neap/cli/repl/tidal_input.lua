-- Groups the REPL's lines as GHCi does, and answers what Tidal's editor plugins send to it.
local blocks = require "neap.tidal.blocks"
local boot = require "neap.tidal.boot"
local journal = require "neap.cli.journal"
local neap = require "neap"
local run = require "neap.tidal.run"
local paths = require "neap.util.paths"
local source = require "neap.util.source_encoding"
local lines_of, trim = require("neap.util.text").lines, require("neap.util.text").trim

local MAX_NESTED_SCRIPTS = 8

local HELP = [[
:{ and :}     enclose a block of several lines
:script FILE  runs a file, as :load does
:type NAME    explains a function, as :info and :doc do
:quit         leaves]]

---Serves the REPL as neap.LuaInput does for Lua.
---@class neap.TidalInput
---@field workspace neap.Workspace
---@field name string a chunk name, as for `load`
---@field counts_lines boolean whether an error names its line of the whole input
---@field path string? of the script that it reads
---@field parent neap.TidalInput? that which reads this one as a script
---@field lines_read integer
---@field open string[]? the lines so far of an entry that is not complete
---@field first_line integer of the open entry
---@field comments integer how many {- comments are open at its end
---@field is_braced boolean? the open entry began with `:{`
local TidalInput = { lack = "the input ended after :{ with no :}" }
TidalInput.__index = TidalInput

---@param counts_lines boolean
---@param parent? neap.TidalInput
---@return neap.TidalInput
function TidalInput.new(counts_lines, parent)
  local self = { counts_lines = counts_lines, name = "=stdin", lines_read = 0, first_line = 1 }
  self.parent, self.workspace = parent, parent and parent.workspace or run.workspace()
  return setmetatable(self, TidalInput)
end

---@param path string of a script that is about to be read
function TidalInput:check_nesting(path)
  local reader, depth = self, 0
  while reader.parent do
    if reader.path == path then
      error(path .. ": the script loads itself", 0)
    end
    reader, depth = reader.parent, depth + 1
  end
  if depth >= MAX_NESTED_SCRIPTS then
    error(("%s: scripts may be nested %d deep"):format(path, MAX_NESTED_SCRIPTS), 0)
  end
end

---@param path string
function TidalInput:run_script(path)
  path = path:match '^"(.*)"$' or path
  if path == "" then
    error("the name of a file is missing, as in :script BootTidal.hs", 0)
  end
  self:check_nesting(path)
  local text, unreadable = journal.answer("file " .. path, source.read, paths.expand_home(path))
  local script, problems = TidalInput.new(true, self), {}
  script.name, script.path = "@" .. path, path
  for _, entry in ipairs(script:take { text or error(unreadable, 0) }) do
    for _, fn in ipairs(entry.fns) do
      local ok, problem = pcall(fn)
      problems[#problems + 1] = not ok and tostring(problem) or nil
    end
  end
  problems[#problems + 1] = script.open and path .. ": " .. script.lack
  if problems[1] then
    error(table.concat(problems, "\n"), 0)
  end
end

---@param _ neap.TidalInput
---@param topic string
local function explain(_, topic)
  local name = (topic:match "[%a_\128-\255][%w_'\128-\255]*" or topic):gsub("'", "_")
  neap.help(name)
end

local function ignore() end

local function list_commands()
  print(HELP)
end

-- A command may be cut short, and then means the first that it fits.
local COMMANDS = {
  { "set", ignore }, { "seti", ignore }, { "unset", ignore }, { "module", ignore },
  { "browse", function() neap.help() end },
  { "script", TidalInput.run_script }, { "load", TidalInput.run_script },
  { "type", explain }, { "info", explain }, { "doc", explain },
  { "help", list_commands }, { "?", list_commands }, { "quit", function() os.exit(0) end },
}

---@param line string that starts with a colon
---@return neap.Entry
function TidalInput:command(line)
  local word, argument = trim(line):match "^:(%S*)%s*(.*)"
  local function obey()
    for _, command in ipairs(COMMANDS) do
      if word ~= "" and command[1]:sub(1, #word) == word then
        return command[2](self, argument)
      end
    end
    error(("neap has no command :%s; try :help"):format(word), 0)
  end
  return { text = line, fns = { obey } }
end

---A block is translated only when its turn comes, as a script before it may define what it uses.
---@return neap.Entry entry the open one
function TidalInput:close()
  local text, fns = table.concat(self.open, "\n"), {}
  local offset = self.counts_lines and self.first_line - 1 or 0
  local function notify(line, message)
    self.workspace.say(("%s:%d: %s"):format(self.name:sub(2), line, message))
  end
  for _, block in ipairs(blocks.split(":{\n" .. text .. "\n:}")) do
    block.line = block.line + offset - 1
    fns[#fns + 1] = function()
      local fn, problem = self.workspace:compile(boot.without_startup(block, notify), self.name)
      return (fn or error(problem, 0))()
    end
  end
  text = self.is_braced and ":{\n" .. text .. (self.open[1] and "\n:}" or ":}") or text
  self:drop()
  return { text = text, fns = fns }
end

---GHCi would refuse such a line, but it is what a pasted or piped block looks like.
---@param line string
---@return boolean
function TidalInput:is_continued_by(line)
  if self.comments > 0 then
    return true
  end
  local indent, first = line:match "^(%s*)([^%s:])"
  local is_deeper = first and #indent > #self.open[1]:match "^%s*"
  return is_deeper or (line:find "^%s*[#$|.,<>+*~%])]" or line:find "^%s*%-%-") ~= nil
end

---@param line string
function TidalInput:extend(line)
  self.comments = select(2, blocks.code_of_line(line, self.open[1] and self.comments or 0))
  table.insert(self.open, line)
end

---@param line string
---@param entries neap.Entry[] gets those that the line completes
function TidalInput:add(line, entries)
  self.lines_read = self.lines_read + 1
  if self.is_braced and line:find "^%s*:}%s*$" then
    entries[#entries + 1] = self:close()
    return
  elseif self.is_braced or (self.open and self:is_continued_by(line)) then
    return self:extend(line)
  end
  entries[#entries + 1] = self.open and self:close()
  if line:find "^%s*:{%s*$" then
    self.open, self.first_line, self.is_braced = {}, self.lines_read + 1, true
  elseif line:find "^%s*:" then
    entries[#entries + 1] = self:command(line)
  elseif line:find "%S" then
    self.open, self.first_line = {}, self.lines_read
    self:extend(line)
  end
end

---@param lines string[] that came together
---@return neap.Entry[] entries those that they complete
function TidalInput:take(lines)
  local entries = {}
  for _, pasted in ipairs(lines) do
    for line in lines_of(pasted) do
      self:add(line, entries)
    end
  end
  entries[#entries + 1] = self.open and not self.is_braced and self:close() or nil
  return entries
end

---Forgets the entry that is not complete.
function TidalInput:drop()
  self.open, self.is_braced = nil, nil
end

return TidalInput
