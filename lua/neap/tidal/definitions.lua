-- What `let` and `where` define, as Lua variables and functions.
local code = require "neap.tidal.lua_ast"
local context = require "neap.tidal.context"
local functions = require "neap.tidal.functions"
local names = require "neap.tidal.names"

---Writes a definition.
---@param name string in Lua
---@param value neap.tidal.Value
---@param tag "local"|"global"
---@return fun(): neap.tidal.Value reference
local function store(name, value, tag)
  local short = value.short and value.short()
  local is_called = not short and (value.apply or value.kind == "action")
  local written = short or is_called and functions.expand(value) or functions.code(value)
  context.emit(code.new(tag, nil, name, { written }))
  if not (short or is_called) then
    local kind, item = value.kind, value.item
    return function()
      local variable = code.atom(name, kind)
      variable.item = item
      return variable
    end
  end
  local shape = short and functions.expand(value) or written
  local parameters, kind = shape.parameters, shape.result.kind
  return function()
    return functions.named(name, #parameters, kind, function(args)
      for i, parameter in ipairs(parameters) do
        args[i] = parameter.refuses_notation and code.without_notation(args[i]) or args[i]
      end
    end)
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
      globals[entry.name] = name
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
      return store(name, value_of(entry.body, bindings), globals and "global" or "local")
    end
    bindings[entry.name] = function()
      bindings[entry.name], unfinished[#unfinished + 1] = recursive, entry
      bindings[entry.name] = context.writing(frame, function()
        return context.working_at(entry.at, write)
      end)
      unfinished[#unfinished] = nil
      return bindings[entry.name]()
    end
  end
  for _, entry in ipairs(list) do
    bindings[entry.name]()
  end
end
