-- Translates Tidal's Haskell to Lua, a block at a time.
local boot = require "neap.tidal.boot"
local code = require "neap.tidal.lua_ast"
local context = require "neap.tidal.context"
local functions = require "neap.tidal.functions"
local lex = require "neap.tidal.lexer"
local parse = require "neap.tidal.parser"
local place = require "neap.tidal.source_map"
local print_code = require "neap.tidal.printer"
local writer = require "neap.tidal.statements"

local translate = {}

---The first line of a block that works on lists.
translate.LISTS_LINE = 'local lists = require "neap.lists"\n'

---@class neap.tidal.Scope
---@field bindings neap.tidal.Bindings
---@field globals table<string, string> the Lua name of each definition
---@field taken table<string, true> those Lua names

---@return neap.tidal.Scope scope a record of what blocks have defined, as yet empty
function translate.scope()
  return { bindings = {}, globals = {}, taken = {} }
end

---@class neap.tidal.Options
---@field returns? boolean the Lua returns the value of a last expression
---@field drops_value? boolean nobody will see that value, so it gets a notice
---@field is_placed? boolean the Lua is for running and not for reading; see neap.tidal.source_map

---@param statements table[]
---@param scope neap.tidal.Scope
---@param options neap.tidal.Options
local function write_statements(statements, scope, options)
  for i, statement in ipairs(statements) do
    context.at = statement.at
    local is_result = options.returns and i == #statements
    local value
    if statement.tag == "define" or statement.tag == "bind" then
      statement.definitions = statement.definitions and boot.own_definitions(statement.definitions)
      writer.write(statement, scope.bindings, scope.globals)
    else
      -- Its locals get a block of their own, so as to hide nothing from the rest of a file.
      local frame = context.new_frame()
      context.writing(frame, function()
        value = writer.write(statement, scope.bindings)
        local finish = is_result and functions.finish or writer.perform
        if options.drops_value or value.command then
          writer.note_unused(value, statement.at)
        end
        finish(value, statement.at)
      end)
      local block, has_locals = code.new("block", "action", nil, frame.statements), false
      for _, inner in ipairs(block) do
        has_locals = has_locals or inner.tag == "local"
      end
      local emit = has_locals and not is_result and context.emit or functions.finish
      emit(block)
    end
  end
end

---Has each of a `let`'s several values made by the workspace's `_DEFINE`, which survives an error.
---@param statements neap.tidal.Code[]
local function guard_definitions(statements)
  for i, statement in ipairs(statements) do
    if statement.may_fail_alone then
      local make = code.new("lambda", "unknown", "", { code.new("return", nil, nil, statement) })
      local name = code.new("string", "string", statement.text)
      statements[i] = code.call("_DEFINE", { name, make }, "action")
    end
  end
end

---@param text string
---@param scope neap.tidal.Scope
---@param first_line integer
---@param options neap.tidal.Options
---@return string
local function translate_block(text, scope, first_line, options)
  context.start({ line = first_line, column = 1 }, scope.taken)
  local tokens, comments = lex(text, first_line)
  write_statements(parse(tokens), scope, options)
  local statements = context.frame.statements
  if options.is_placed then
    guard_definitions(statements)
  end
  local prologue = context.uses_lists and translate.LISTS_LINE or ""
  local source = options.is_placed and place(statements, prologue, tokens, first_line)
    or prologue .. print_code(statements, comments)
  local _, refusal = load(source, "=Lua")
  if refusal then
    context.fail("this is more than Lua can hold (%s)", refusal:match "^[^\n]*")
  end
  return source
end

---@param scope neap.tidal.Scope
---@return neap.tidal.Scope trial which sees the scope, and keeps new definitions to itself
local function trial_scope(scope)
  return {
    bindings = setmetatable({}, { __index = scope.bindings }),
    globals = setmetatable({}, { __index = scope.globals }),
    taken = scope.taken,
  }
end

---@param trial neap.tidal.Scope
---@param scope neap.tidal.Scope
local function commit(trial, scope)
  for haskell, lua in pairs(trial.globals) do
    scope.bindings[haskell], scope.globals[haskell] = trial.bindings[haskell], lua
    scope.taken[lua] = true
  end
end

---A block that cannot be read leaves the scope as it was.
---@param text string
---@param scope? neap.tidal.Scope
---@param first_line? integer
---@param options? neap.tidal.Options
---@return string? source statements for an environment with neap's names
---@return neap.tidal.Fault? fault
---@return neap.tidal.Fault[]? notices what the user should know of a block that can be read
function translate.block(text, scope, first_line, options)
  scope = scope or translate.scope()
  local trial = trial_scope(scope)
  local ok, result = pcall(translate_block, text, trial, first_line or 1, options or {})
  if ok then
    commit(trial, scope)
    return result, nil, context.notices
  elseif type(result) == "table" then
    return nil, result
  end
  return nil, { line = context.at.line, column = context.at.column, message = tostring(result) }
end

return translate
