-- Runs Tidal code, a block at a time, by running its translation.
local blocks = require "neap.tidal.blocks"
local control_forms = require "neap.pattern.control_forms"
local neap = require "neap"
local session = require "neap.player.session"
local source = require "neap.util.source_encoding"
local translate = require "neap.tidal"

local run = {}

local INTERRUPTED = "interrupted" -- the error that Ctrl-C raises in the neap program

---What a file, a REPL or a call of `neap.tidal` has defined so far.
---@class neap.Workspace
---@field scope neap.tidal.Scope
---@field globals table
local Workspace = {}
Workspace.__index = Workspace

---@param _ table
---@param name string
---@return any
local function find_global(_, name)
  return name == "neap" and neap
    or rawget(neap, name)
    or control_forms.find(name, "as_function")
    or rawget(_G, name)
end

---@return neap.Workspace
function run.workspace()
  local globals = setmetatable({}, { __index = find_global })
  return setmetatable({ scope = translate.scope(), globals = globals }, Workspace)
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
  local options = { returns = true, is_placed = true }
  local lua, problem = translate.block(block.text, self.scope, block.line, options)
  if not lua then
    return nil, run.describe(name:sub(2), block, problem)
  end
  lua, name = source.at_line(block.line, lua, name)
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
    elseif not ok and (session.is_end(result) or result == INTERRUPTED) then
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
