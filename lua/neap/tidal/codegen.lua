-- Turns the parser's expressions into Lua code. neap.tidal.statements adds the rule for `do`.
local builtin = require "neap.tidal.prelude"
local code = require "neap.tidal.lua_ast"
local context = require "neap.tidal.context"
local core = require "neap.core"
local define = require "neap.tidal.definitions"
local functions = require "neap.tidal.functions"
local names = require "neap.tidal.names"
local operators = require "neap.tidal.operators"
local rows = require "neap.help.rows"

local MAX_WRITTEN_RANGE = 16

---Each name that the user has defined, as a function that gives its value.
---@alias neap.tidal.Bindings table<string, fun(): neap.tidal.Value>

-- How to translate each kind of expression.
local rules = {}

---@param node table
---@param bindings neap.tidal.Bindings
---@return neap.tidal.Value
local function value_of(node, bindings)
  return context.working_at(node.at, rules[node.tag], node, bindings)
end

---@param nodes table[]
---@param bindings neap.tidal.Bindings
---@return neap.tidal.Value[]
local function values_of(nodes, bindings)
  local values = {}
  for i, node in ipairs(nodes) do
    values[i] = value_of(node, bindings)
  end
  return values
end

---@param bindings neap.tidal.Bindings
---@return neap.tidal.Bindings
local function inside(bindings)
  return setmetatable({}, { __index = bindings })
end

---Binds the names in a parameter.
---@param target table
---@param value neap.tidal.Value
---@param bindings neap.tidal.Bindings
---@param tests neap.tidal.Code[] gains what must hold for the value to match
local function match(target, value, bindings, tests)
  if target.tag == "name" and names.is_variable(target.text) then
    bindings[target.text] = function()
      return value
    end
  elseif target.tag == "tuple" or target.tag == "list" and #target.items > 0 then
    for i, item in ipairs(target.items) do
      match(item, code.item(functions.code(value), i), bindings, tests)
    end
  elseif target.tag == "apply" or target.tag == "list" then
    context.working_at(target.at, context.fail, "matching on a constructor is not supported")
  else
    tests[#tests + 1] = operators.binary["=="](value, value_of(target, bindings))
  end
end

---@param work fun(): neap.tidal.Value
---@return neap.tidal.Code expression which holds any locals that it needs
local function enclosed(work)
  local frame = context.new_frame()
  return context.writing(frame, function()
    local value = work()
    if #frame.statements == 0 then
      return value
    end
    functions.finish(value)
    return code.new("block", value.apply and "unknown" or value.kind, nil, frame.statements)
  end)
end

---@param condition neap.tidal.Code
---@param yes neap.tidal.Value
---@param no? neap.tidal.Value
---@return neap.tidal.Value
local function either(condition, yes, no)
  code.used_as(condition, "boolean")
  if no and (yes.apply or no.apply) then
    local function apply(argument)
      return either(condition, functions.apply(yes, argument), functions.apply(no, argument))
    end
    return { kind = "function", hint = yes.hint or no.hint, apply = apply }
  end
  no = no or code.call("error", { code.new("string", "string", "no case matches") }, yes.kind)
  local kind = (yes.kind == no.kind or yes.kind == "action") and yes.kind or "unknown"
  return code.new("choice", kind, nil, functions.codes { condition, yes, no })
end

---@param branches { condition?: neap.tidal.Code, value: neap.tidal.Value }[]
---@return neap.tidal.Value
local function first_that_holds(branches)
  local value
  for i = #branches, 1, -1 do
    local condition = branches[i].condition
    local is_certain = not condition or condition.tag == "atom" and condition.text == "true"
    value = is_certain and branches[i].value or either(condition, branches[i].value, value)
  end
  return value
end

---@param clause table
---@param args neap.tidal.Value[]
---@param bindings neap.tidal.Bindings
---@param is_only boolean
---@return table branch
local function branch_of(clause, args, bindings, is_only)
  if #clause.params ~= #args then
    context.fail "the equations of this function have different numbers of arguments"
  end
  local inner, tests = inside(bindings), {}
  for i, param in ipairs(clause.params) do
    match(param, args[i], inner, tests)
  end
  local branch = { condition = tests[1] }
  for i = 2, #tests do
    branch.condition = operators.binary["&&"](branch.condition, tests[i])
  end
  branch.value = is_only and value_of(clause.body, inner) or enclosed(function()
    return value_of(clause.body, inner)
  end)
  return branch
end

---@param node table
---@param bindings neap.tidal.Bindings
---@return neap.tidal.Value
function rules.lambda(node, bindings)
  local params, hints = node.clauses[1].params, {}
  for _, clause in ipairs(node.clauses) do
    for i, param in ipairs(clause.params) do
      hints[i] = hints[i] or param.tag == "name" and param.text:match "^%l.*" or nil
    end
  end
  local function build(...)
    local branches = {}
    for i, clause in ipairs(node.clauses) do
      branches[i] = branch_of(clause, { ... }, bindings, #node.clauses == 1)
    end
    return first_that_holds(branches)
  end
  return functions.curry { arity = #params, hints = hints, build = build }
end

---@param node table
---@param bindings neap.tidal.Bindings
---@return neap.tidal.Value
function rules.choice(node, bindings)
  local branches = {}
  for i, branch in ipairs(node.branches) do
    branches[i] = {
      condition = branch.condition and functions.code(value_of(branch.condition, bindings)),
      value = enclosed(function()
        return value_of(branch.body, bindings)
      end),
    }
  end
  return first_that_holds(branches)
end

---@param node table
---@param bindings neap.tidal.Bindings
---@return neap.tidal.Value
function rules.name(node, bindings)
  local value = bindings[node.text] and bindings[node.text]() or builtin(node.text)
  if value then
    return value
  elseif not names.is_word(node.text) then
    context.fail("unknown operator '%s'", node.text)
  end
  local known = {}
  for name in pairs(rows.by_name) do
    known[#known + 1] = name:find "^%w+$" and name or nil
  end
  table.sort(known)
  local nearest = core.nearest(node.text, known)
  local advice = nearest and ("; did you mean '%s'?"):format(nearest) or ""
  context.fail("unknown name '%s'%s", node.text, advice)
end

---@param node table
---@return neap.tidal.Value
function rules.number(node)
  local is_huge = node.text:find "^%d+$" and #node.text > 15
  return code.atom(is_huge and node.text .. ".0" or node.text, "number")
end

---@param node table
---@return neap.tidal.Value
function rules.string(node)
  return code.literal(node.text, node.at)
end

---@param node table
---@param bindings neap.tidal.Bindings
---@return neap.tidal.Value
function rules.apply(node, bindings)
  local first = node.args[1]
  if node.fn.text == "return" and first.tag == "tuple" and #first.items == 0 then
    return code.new("block", "action")
  end
  local value = value_of(node.fn, bindings)
  for _, argument in ipairs(node.args) do
    value = functions.apply(value, value_of(argument, bindings))
  end
  return value
end

---@param node table
---@param bindings neap.tidal.Bindings
---@return neap.tidal.Value
function rules.section(node, bindings)
  return operators.section(value_of(node.fn, bindings), value_of(node.right, bindings))
end

---@param node table
---@param bindings neap.tidal.Bindings
---@return neap.tidal.Value
function rules.negate(node, bindings)
  return operators.negate(value_of(node.operand, bindings))
end

---@param node table
---@param bindings neap.tidal.Bindings
---@return neap.tidal.Value
function rules.list(node, bindings)
  return code.table(values_of(node.items, bindings), node.tag)
end
rules.tuple = rules.list

---@param node table
---@param bindings neap.tidal.Bindings
---@return neap.tidal.Value
function rules.range(node, bindings)
  local given = functions.codes(values_of(node.items, bindings))
  local first = given[1] or context.fail "a range needs a first value"
  local from, second = code.constant(first), given[2] and code.constant(given[2])
  local step = given[2]
    and (from and second and code.number(second - from) or operators.binary["-"](given[2], first))
  if not node.last then
    local function take(count)
      return code.helper("series", { count, first, step })
    end
    return { kind = "endless", take = take }
  end
  local last = functions.code(value_of(node.last, bindings))
  local to, by = code.constant(last), code.constant(step or code.number(1))
  if from and to and by and math.abs((to - from) / by) < MAX_WRITTEN_RANGE then
    local items = require("neap.lists").range(from, to, by)
    for i, number in ipairs(items) do
      items[i] = code.number(number)
    end
    return code.table(items, "list")
  end
  local list = code.helper("range", { first, last, step })
  list.item = "number"
  return list
end

---@param node table
---@param bindings neap.tidal.Bindings
---@return neap.tidal.Value
function rules.comprehension(node, bindings)
  local at, body = node.at, { tag = "list", at = node.at, items = node.items }
  for i = #node.clauses, 1, -1 do
    local clause = node.clauses[i]
    if clause.tag == "bind" then
      local is_last = i == #node.clauses
      local equation = { params = { clause.target }, body = is_last and node.items[1] or body }
      local fn = { tag = "lambda", at = at, clauses = { equation } }
      local mapping = { tag = "builtin", at = at, text = is_last and "map" or "concatMap" }
      body = { tag = "apply", at = at, fn = mapping, args = { fn, clause.source } }
    elseif clause.tag == "define" then
      body = { tag = "let", at = at, definitions = clause.definitions, body = body }
    else
      local otherwise = { body = { tag = "list", at = at, items = {} } }
      local branches = { { condition = clause, body = body }, otherwise }
      body = { tag = "choice", at = at, branches = branches }
    end
  end
  return value_of(body, bindings)
end

---@param node table
---@return neap.tidal.Value
function rules.builtin(node)
  return builtin(node.text)
end

---@param node table
---@param bindings neap.tidal.Bindings
---@return neap.tidal.Value
function rules.item(node, bindings)
  return code.item(functions.code(value_of(node.whole, bindings)), node.position)
end

---@param node table
---@param bindings neap.tidal.Bindings
---@return neap.tidal.Value
function rules.let(node, bindings)
  local inner = inside(bindings)
  define(node.definitions, value_of, inner)
  return value_of(node.body, inner)
end

---@param node table a definition that the parser gave up on
function rules.unreadable(node)
  error(node.fault, 0)
end

return { rules = rules, value_of = value_of, enclosed = enclosed, inside = inside }
