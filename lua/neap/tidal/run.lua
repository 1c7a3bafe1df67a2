-- Runs Tidal code, a block at a time, by running its translation.
local control_forms = require "neap.control_forms"
local neap = require "neap"
local session = require "neap.session"
local source = require "neap.source"
local translate = require "neap.tidal.translate"

local run = {}

local INTERRUPTED = "interrupted" -- the error that Ctrl-C raises in the neap program

---@class neap.TidalBlock
---@field text string
---@field line integer

---What a file, a REPL or a call of `neap.tidal` has defined so far.
---@class neap.Workspace
---@field scope table for the translator
---@field globals table
local Workspace = {}
Workspace.__index = Workspace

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

---@param text string
---@return string code with its comments blanked, and its lines where they were
function run.without_comments(text)
  local function line_ends(comment)
    return (comment:gsub("[^\n]", ""))
  end
  return (text:gsub("{%-.-%-}", line_ends):gsub("%-%-[^\n]*", ""))
end

---@param block neap.TidalBlock
---@return integer? line where its code begins; nil if it is all comments
function run.first_line_of_code(block)
  local before = run.without_comments(block.text):match "^(%s*)%S"
  return before and block.line + select(2, before:gsub("\n", ""))
end

---@param lua string
---@param at integer where a quote, a bracket or a dash is
---@return integer last the end of the string or comment that starts there, or else `at`
---@return boolean? is_comment
local function end_of_token(lua, at)
  local is_comment = lua:find("^%-%-", at) ~= nil
  local level, quote = lua:match("^%[(=*)%[", is_comment and at + 2 or at), lua:match("^[\"']", at)
  if level then
    return select(2, lua:find("]" .. level .. "]", at, true)) or #lua, is_comment
  elseif is_comment then
    return lua:find("\n", at, true) or #lua, true
  end
  while quote and at < #lua do
    at = at + (lua:sub(at, at) == "\\" and 2 or 1)
    quote = lua:sub(at, at) ~= quote and quote
  end
  return at
end

---A translation's lines are not the original's. On one line, it can be put where the block begins,
---so that errors and warnings name a line of the user's own file, even those that come later.
---@param lua string
---@return string
local function on_one_line(lua)
  local pieces, from = {}, 1
  while from <= #lua do
    local at = lua:find("[\"'%[%-]", from) or #lua + 1
    local last, is_comment = end_of_token(lua, at)
    pieces[#pieces + 1] = lua:sub(from, at - 1):gsub("\n", " ")
    pieces[#pieces + 1] = is_comment and " " or lua:sub(at, last)
    from = last + 1
  end
  return table.concat(pieces)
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

---A tail call would cost an error its line.
---@param lua string
---@return string
local function without_tail_call(lua)
  local before, result = ("\n" .. lua):match "^(.*\n)return (.*)$"
  local guarded = before
    and ("%sreturn (function(...) return ... end)(%s\n)"):format(before, result)
  return guarded and load(guarded) and guarded or lua
end

---@param block neap.TidalBlock
---@param name string a chunk name, as for `load`
---@return function? fn which returns the block's value
---@return string? problem
function Workspace:compile(block, name)
  local lua, problem = translate.block(block.text, self.scope, block.line, { returns = true })
  if not lua then
    return nil, run.describe(name:sub(2), block, problem)
  end
  local padding = ("\n"):rep((run.first_line_of_code(block) or 1) - 1)
  return load(padding .. on_one_line(without_tail_call(lua)), name, "t", self.globals)
end

---Runs every block that can be read, whatever becomes of the others.
---@param blocks neap.TidalBlock[]
---@param name string a chunk name, as for `load`
---@param report fun(problem: string)
---@return any value of the last block
function Workspace:run(blocks, name, report)
  local value
  for _, block in ipairs(blocks) do
    local line = run.first_line_of_code(block)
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

---Lines that are meant for GHCi itself, such as `:{` and `:set`, count as empty.
---@param text string
---@return neap.TidalBlock[]
function run.split(text)
  local code = ("\n" .. text):gsub("\n:[%a{}][^\n]*", "\n")
  return translate.split(code:sub(2))
end

---@param text string
---@return any value of the last block
---@return string? problems a line for each block that failed
function run.text(text)
  local problems = {}
  local value = run.workspace():run(run.split(source.decode(text)), "=tidal", function(problem)
    problems[#problems + 1] = problem
  end)
  return value, problems[1] and table.concat(problems, "\n")
end

return run
