-- What `let` and `where` define, as Lua variables and functions.
local code = require "neap.tidal.lua_ast"
local context = require "neap.tidal.context"
local controls = require "neap.tidal.controls"
local functions = require "neap.tidal.functions"
local names = require "neap.tidal.names"

---Writes a call of a user's function, whose arguments become what its parameters are used as.
---@param name string in Lua
---@param lambda neap.tidal.Code the function, written out
---@param args neap.tidal.Code[]
---@param wants_controls? boolean of its result
---@return neap.tidal.Code
local function call_of(name, lambda, args, wants_controls)
  local result, given, sources = lambda.result, {}, {}
  for i, parameter in ipairs(lambda.parameters) do
    local is_source = result.origins and result.origins[parameter]
    local is_controls = parameter.takes == "controls" or is_source and wants_controls
    given[i] = code.used_as(is_controls and controls.expected(args[i]) or args[i], parameter.takes)
    given[i] = parameter.refuses_notation and code.without_notation(given[i]) or given[i]
    sources[#sources + 1] = is_source and given[i] or nil
  end
  local node = code.call(name, given, result.kind)
  node.gives_controls = wants_controls and #sources > 0 or controls.are_in(result)
  controls.inherit(node, sources, function()
    return call_of(name, lambda, args, true)
  end)
  node.is_notation = result.is_notation -- whatever else goes into it may be controls
  return node
end

---Writes a definition.
---@param name string in Lua
---@param value neap.tidal.Value
---@param tag "local"|"global"
---@param is_one_of_several boolean
---@return fun(): neap.tidal.Value reference
local function store(name, value, tag, is_one_of_several)
  local short = value.short and value.short()
  local is_called = not short and (value.apply or value.kind == "action")
  local written = short or is_called and functions.expand(value) or functions.code(value)
  local statement = code.new(tag, nil, name, { written })
  local may_fail = written.tag ~= "lambda" and written.tag ~= "string"
  statement.may_fail_alone = is_one_of_several and tag == "global" and may_fail
  context.emit(statement)
  if not (short or is_called) then
    local kind, item = value.kind, value.item
    local is_notation = controls.is_notation(value) or kind == "list" and item == "string"
    local notation, gives_controls = controls.words_of(value), controls.are_in(value)
    return function()
      local variable = code.atom(name, kind)
      variable.item, variable.gives_controls = item, gives_controls
      variable.is_notation, variable.notation = is_notation, notation
      return variable
    end
  end
  local shape = short and functions.expand(value) or written
  return function()
    local fn = functions.named(name, #shape.parameters, shape.result.kind, function(args)
      return call_of(name, shape, args)
    end)
    local bare = fn.short
    fn.short = bare and function()
      local node = bare()
      node.gives_controls = controls.are_in(shape)
      return node
    end
    return fn
  end
end

---@param definitions table[]
---@return { name: string, at: neap.tidal.Place, body: table }[] one for each name
local function by_name(definitions)
  local list = {}
  local function add(target, body)
    if target.tag == "name" then
      list[#list + 1] = { name = target.text, at = target.at, body = body }
    end
    for i, item in ipairs(target.items or {}) do
      add(item, { tag = "item", at = item.at, whole = body, position = i })
    end
  end
  for _, definition in ipairs(definitions) do
    local last, at = list[#list], definition.at
    if #definition.params == 0 then
      add(definition.target or { tag = "name", at = at, text = definition.name }, definition.body)
    elseif last and last.name == definition.name and last.body.clauses then
      table.insert(last.body.clauses, definition)
    else
      local body = { tag = "lambda", at = at, clauses = { definition } }
      add({ tag = "name", at = at, text = definition.name }, body)
    end
  end
  return list
end

---Leaves out the definitions that failed, unless all did. One that had a meaning keeps it.
---@param list table[] entries, with the `fault` of each that failed
---@param bindings neap.tidal.Bindings
local function leave_out_failed(list, bindings)
  local has_survivor = #list == 0
  for _, entry in ipairs(list) do
    has_survivor = has_survivor or not entry.fault
  end
  for _, entry in ipairs(list) do
    if not has_survivor then
      error(entry.fault, 0)
    elseif entry.fault then
      local fault = entry.fault
      local outcome = entry.earlier and "keeps its earlier definition" or "is not defined"
      context.notify(fault, ("'%s' %s: %s"):format(entry.name, outcome, fault.message))
      bindings[entry.name] = entry.earlier or function()
        local reason = ("line %d: %s"):format(fault.line, fault.message)
        context.fail("'%s' could not be defined (%s)", entry.name, reason)
      end
    end
  end
end

---Haskell's definitions may come in any order, so each is written when it is first needed.
---@param definitions table[]
---@param value_of fun(node: table, bindings: neap.tidal.Bindings): neap.tidal.Value
---@param bindings neap.tidal.Bindings gains them
---@param globals? table<string, string> for top-level definitions: the Lua name of each so far
return function(definitions, value_of, bindings, globals)
  local frame, list, unfinished = context.frame, by_name(definitions), {}
  for _, entry in ipairs(list) do
    local name = globals and globals[entry.name] or names.fresh(entry.name)
    if globals then
      entry.earlier, globals[entry.name] = bindings[entry.name], name
    end
    local function recursive()
      if not entry.body.clauses then
        context.fail("'%s' is defined in terms of itself", entry.name)
      elseif not globals and unfinished[#unfinished] ~= entry then
        context.fail "local functions that call each other are not supported"
      end
      return code.atom(name, "unknown")
    end
    local function write()
      return store(name, value_of(entry.body, bindings), globals and "global" or "local", #list > 1)
    end
    bindings[entry.name] = function()
      bindings[entry.name], unfinished[#unfinished + 1] = recursive, entry
      entry.fault = entry.fault or context.try(function()
        bindings[entry.name] = context.writing(frame, function()
          return context.working_at(entry.at, write)
        end)
      end)
      unfinished[#unfinished] = nil
      if entry.fault then
        bindings[entry.name] = function() error(entry.fault, 0) end
      end
      return bindings[entry.name]()
    end
  end
  for _, entry in ipairs(list) do
    context.try(bindings[entry.name])
  end
  leave_out_failed(list, bindings)
end
