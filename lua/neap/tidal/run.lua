-- Runs Tidal code, a block at a time, by running its translation.
local blocks = require "neap.tidal.blocks"
local control_forms = require "neap.pattern.control_forms"
local neap = require "neap"
local session = require "neap.player.session"
local source = require "neap.util.source_encoding"
local translate = require "neap.tidal"

local run = {}

---@type table? all that Tidal code can see, in place of neap's names and the globals
run.environment = nil

local INTERRUPTED = "interrupted" -- the error that Ctrl-C raises in the neap program

---What a file, a REPL or a call of `neap.tidal` has defined so far.
---@class neap.Workspace
---@field scope neap.tidal.Scope
---@field globals table
---@field say fun(notice: string)
---@field drops_values boolean? nothing shows the values of its blocks
---@field block neap.Block? the editor's text that is being run, whose words are to be known
local Workspace = {}
Workspace.__index = Workspace

---@param _ table
---@param name string
---@return any
local function find_global(_, name)
  if run.environment then
    return run.environment[name]
  end
  return name == "neap" and neap
    or rawget(neap, name)
    or control_forms.find(name, "as_function")
    or rawget(_G, name)
end

---@param problem any
---@return boolean does whether it ends the whole run, and not just a block
local function ends_run(problem)
  return session.is_end(problem) or problem == INTERRUPTED
end

---@param notice string
local function to_standard_error(notice)
  io.stderr:write(notice, "\n")
end

---@param say? fun(notice: string)
---@return neap.Workspace
function run.workspace(say)
  local self, failures = { scope = translate.scope(), say = say or to_standard_error }, {}
  local function find(globals, name)
    return failures[name] and error(failures[name], 0) or find_global(globals, name)
  end
  self.globals = setmetatable({}, { __index = find })
  -- Of several definitions, one that fails is an error only where it is used.
  function self.globals._DEFINE(name, make)
    local ok, result = pcall(make)
    if ok then
      self.globals[name] = result
    elseif ends_run(result) then
      error(result, 0)
    else
      local outcome = rawget(self.globals, name) and "keeps its earlier value" or "is not defined"
      failures[name] = ("%s (so '%s' %s)"):format(tostring(result), name, outcome)
      self.say(failures[name])
    end
  end
  return setmetatable(self, Workspace)
end

---@param name string of the file
---@param block neap.TidalBlock
---@param fault neap.tidal.Fault
---@return string
function run.describe(name, block, fault)
  local message = fault.message
  if message:find "unexpected character" or message:find "never closed" then
    local lookalike = source.lookalike(block.text, fault.line - block.line + 1)
    message = lookalike and ("%s (this line has %s)"):format(message, lookalike) or message
  end
  return ("%s:%d:%d: %s"):format(name, fault.line, fault.column, message)
end

---@param block neap.TidalBlock
---@param name string a chunk name, as for `load`
---@return function? fn which returns the block's value
---@return string? problem
function Workspace:compile(block, name)
  local options = { returns = true, is_placed = true, drops_value = self.drops_values }
  local lua, problem, notices = translate.block(block.text, self.scope, block.line, options)
  if not lua then
    return nil, run.describe(name:sub(2), block, problem)
  end
  for _, notice in ipairs(notices) do
    self.say(run.describe(name:sub(2), block, notice))
  end
  lua, name = source.at_line(block.line, lua, name)
  if self.block then
    return self.block:load(lua, name, "t", self.globals)
  end
  return load(lua, name, "t", self.globals)
end

---Runs every block that can be read, whatever becomes of the others.
---@param list neap.TidalBlock[]
---@param name string a chunk name, as for `load`
---@param report fun(problem: string)
---@return any value of the last block
function Workspace:run(list, name, report)
  local value
  for _, block in ipairs(list) do
    local line = blocks.first_line_of_code(block)
    local fn, problem = self:compile(block, name)
    local ok, result = false, problem
    if fn then
      ok, result = pcall(fn)
    end
    if ok and line then
      value = result
    elseif not ok and ends_run(result) then
      error(result, 0)
    elseif not ok then
      local place, message = name:sub(2) .. ":", tostring(result)
      local has_place = message:find(place:sub(-20), 1, true) -- Lua shortens a long name
      report(has_place and message or ("%s%d: %s"):format(place, line or block.line, message))
    end
  end
  return value
end

---@param text string
---@return any value of the last block
---@return string? problems a line for each block that failed
function run.text(text)
  local list, problems = blocks.split(source.decode(text)), {}
  local value = run.workspace():run(list, "=tidal", function(problem)
    problems[#problems + 1] = problem
  end)
  return value, problems[1] and table.concat(problems, "\n")
end

return run
