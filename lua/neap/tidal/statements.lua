-- Turns the parser's statements, and the `do` blocks that hold them, into Lua code.
local code = require "neap.tidal.lua_ast"
local codegen = require "neap.tidal.codegen"
local context = require "neap.tidal.context"
local controls = require "neap.tidal.controls"
local define = require "neap.tidal.definitions"
local functions = require "neap.tidal.functions"
local names = require "neap.tidal.names"

local rules, value_of = codegen.rules, codegen.value_of
local enclosed, inside = codegen.enclosed, codegen.inside

local statements = {}

---@param node table
---@param bindings neap.tidal.Bindings
---@param globals? table<string, string>
local function bind(node, bindings, globals)
  if node.target.tag ~= "name" then
    context.fail "only a single name is supported before <-"
  end
  local haskell, value = node.target.text, functions.code(value_of(node.source, bindings))
  local name = globals and globals[haskell] or names.fresh(haskell)
  if globals then
    globals[haskell] = name
  end
  context.emit(code.new(globals and "global" or "local", nil, name, { value }))
  bindings[haskell] = function()
    return code.atom(name, "unknown")
  end
end

---@param node table
---@param bindings neap.tidal.Bindings
---@param globals? table<string, string>
---@return neap.tidal.Value? value if it is an expression
function statements.write(node, bindings, globals)
  if node.tag == "define" then
    return define(node.definitions, value_of, bindings, globals)
  elseif node.tag == "bind" then
    return context.working_at(node.at, bind, node, bindings, globals)
  end
  local value = value_of(node, bindings)
  local is_tempo = value.is_control and value[1].text == "cps" and value[2].kind == "number"
  return is_tempo and code.call("setcps", { value[2] }, "action") or value
end

---Says so if a statement's value would be dropped without doing anything.
---@param value neap.tidal.Value
---@param at neap.tidal.Place
function statements.note_unused(value, at)
  if value.apply then
    context.notify(at, ("%s lacks an argument, so this does nothing"):format(
      value.command or "a function"))
  elseif value.kind == "pattern" or value.kind == "string" then
    context.notify(at, "this pattern is not played: give it to a stream, as in d1 $ ...")
  elseif value.yields or value.kind == "number" or value.kind == "list" then
    context.notify(at, "this value is not used: to see it, write print $ ...")
  end
end

---Writes an expression as a statement.
---@param value neap.tidal.Value
---@param at neap.tidal.Place
function statements.perform(value, at)
  statements.note_unused(value, at)
  local is_call = value.tag == "call" and value.kind == "unknown"
  if value.tag == "block" and value.kind == "action" then
    functions.finish(value)
  elseif value.kind == "action" or is_call then
    context.emit(value)
  else
    context.emit(code.new("local", nil, "_", { functions.code(value) }))
  end
end

---@param statement table
---@param bindings neap.tidal.Bindings
---@return boolean does whether it draws on a pattern, and so is no command
local function draws_on_pattern(statement, bindings)
  if statement.tag == "define" then
    return false
  end
  local value = enclosed(function()
    return value_of(statement.source or statement, bindings)
  end)
  return value.kind == "pattern" or value.kind == "string"
    or statement.tag == "bind" and value.parameter ~= nil
end

---`do {x <- p; rest}` is `p >>= \x -> do {rest}`.
---@param list table[]
---@param position integer of the statement that draws on a pattern
---@return table expression
local function as_bind(list, position)
  local first, rest = list[position], {}
  for i = position + 1, #list do
    rest[#rest + 1] = list[i]
  end
  local at = first.at
  local equation = {
    params = { first.target or { tag = "name", at = at, text = "_" } },
    body = { tag = "do", at = at, statements = rest, is_over_patterns = true },
  }
  local args = { first.source or first, { tag = "lambda", at = at, clauses = { equation } } }
  return { tag = "apply", at = at, fn = { tag = "builtin", at = at, text = ">>=" }, args = args }
end

---@param node table
---@param bindings neap.tidal.Bindings
---@return neap.tidal.Value? pattern that the block gives, unless it is a command
local function write_do(node, bindings)
  for i, statement in ipairs(node.statements) do
    local is_last = i == #node.statements
    local may_draw = not is_last and (statement.tag == "bind" or node.is_over_patterns)
    local draws = may_draw and draws_on_pattern(statement, bindings)
    local value = statements.write(draws and as_bind(node.statements, i) or statement, bindings)
    if value and (draws or is_last and (value.kind == "pattern" or node.is_over_patterns)) then
      functions.finish(value)
      return value
    elseif value then
      statements.perform(value, statement.at)
    end
  end
end

---@param node table
---@param bindings neap.tidal.Bindings
---@return neap.tidal.Value
rules["do"] = function(node, bindings)
  local last = node.statements[#node.statements]
  if node.is_over_patterns and not rules[last.tag] then
    context.fail "a do block over patterns must end in a pattern"
  elseif #node.statements == 1 and rules[last.tag] then
    return value_of(last, bindings)
  end
  local frame = context.new_frame()
  local pattern = context.writing(frame, function()
    return write_do(node, inside(bindings))
  end)
  local block = code.new("block", pattern and "pattern" or "action", nil, frame.statements)
  return pattern and controls.like(block, pattern) or block
end

return statements
