-- Haskell's curried functions. They are applied while translating, so that only those that are
-- passed or kept become Lua functions, which take all their arguments at once.
local code = require "neap.tidal.lua_ast"
local context = require "neap.tidal.context"
local names = require "neap.tidal.names"

local MAX_PARAMETERS = 32

---@class neap.tidal.Function
---@field kind "function"
---@field apply fun(argument: neap.tidal.Value): neap.tidal.Value
---@field short? fun(kinds?: neap.tidal.Kind[]): neap.tidal.Code? its form without `function`
---@field remaining? integer how many arguments that form takes
---@field command? string the name of the command that it is
---@field given? neap.tidal.Value[] the arguments that it has had
---@field hint? string a name for its next parameter
---@field operator? string the symbol that it is
---@field is_identity? boolean

---@alias neap.tidal.Value neap.tidal.Code|neap.tidal.Function

---@class neap.tidal.Curried
---@field arity integer
---@field build fun(...: neap.tidal.Value): neap.tidal.Value
---@field short? fun(args: neap.tidal.Value[]): neap.tidal.Code? given only the first arguments
---@field command? string
---@field hints? string[]

local functions = {}

local unpack = table.unpack or unpack

local DESCRIPTIONS = { action = "a command", string = "a string", endless = "an endless list" }

---@param spec neap.tidal.Curried
---@param args? neap.tidal.Value[] those that it has had
---@param at? neap.tidal.Place
---@return neap.tidal.Value
function functions.curry(spec, args, at)
  args, at = args or {}, at or context.at
  if spec.arity > MAX_PARAMETERS then
    context.fail("a function may have at most %d parameters", MAX_PARAMETERS)
  elseif #args == spec.arity then
    return context.working_at(at, spec.build, unpack(args))
  end
  local fn = { kind = "function", remaining = spec.arity - #args }
  fn.command, fn.given = spec.command, args
  fn.hint = spec.hints and spec.hints[#args + 1]
  function fn.apply(argument)
    local more = { unpack(args) }
    more[#more + 1] = argument
    return functions.curry(spec, more, at)
  end
  fn.short = spec.short and function(kinds)
    return context.working_at(at, spec.short, args, kinds)
  end
  return fn
end

---@param fn neap.tidal.Value
---@param argument neap.tidal.Value
---@return neap.tidal.Value
local function apply_one(fn, argument)
  if fn.apply then
    return fn.apply(argument)
  elseif fn.kind ~= "unknown" then
    local what = DESCRIPTIONS[fn.kind] or "a " .. fn.kind
    context.fail("%s is given an argument, but is no function: is a $ or # missing?", what)
  end
  -- Nothing is known of its arity, so it gets all the arguments that follow it.
  local parts = fn.is_open and { unpack(fn) } or { fn }
  parts[#parts + 1] = functions.code(argument)
  local call = code.new("call", "unknown", nil, parts)
  call.is_open = true
  return call
end

---@param fn neap.tidal.Value
---@param ... neap.tidal.Value
---@return neap.tidal.Value
function functions.apply(fn, ...)
  for _, argument in ipairs { ... } do
    fn = context.working_at(context.at, apply_one, fn, argument)
  end
  return fn
end

---Ends the current block with a value: a command is carried out, and anything else returned.
---@param value neap.tidal.Value
function functions.finish(value)
  if value.tag == "block" then
    for _, statement in ipairs(value) do
      context.emit(statement)
    end
  elseif value.kind == "action" and not value.yields then
    context.emit(value)
  else
    context.emit(code.new("return", nil, nil, { functions.code(value) }))
  end
end

---Writes a function out in full.
---@param fn neap.tidal.Value
---@param kinds? neap.tidal.Kind[] of its first parameters
---@param most? integer how many parameters it may take at once
---@return neap.tidal.Code lambda with `parameters`, and the value that is its `result`
function functions.expand(fn, kinds, most)
  local frame, parameters, words = context.new_frame(), {}, {}
  context.writing(frame, function()
    while fn.apply and #parameters < (most or MAX_PARAMETERS) do
      local i = #parameters + 1
      local kind = kinds and kinds[i] or "unknown"
      words[i] = names.fresh(fn.hint or kind == "pattern" and "pat" or "x", fn.hint ~= nil)
      local variable = code.atom(words[i], kind)
      parameters[i] = {}
      variable.parameter, variable.origins = parameters[i], { [parameters[i]] = true }
      fn = functions.apply(fn, variable)
    end
    functions.finish(fn.apply and most and functions.expand(fn, nil, most) or fn)
  end)
  local lambda = code.new("lambda", "unknown", table.concat(words, ", "), frame.statements)
  lambda.parameters, lambda.result = parameters, fn
  return lambda
end

---@param value neap.tidal.Value
---@param kinds? neap.tidal.Kind[]
---@return neap.tidal.Code
local function as_code(value, kinds)
  if value.apply then
    return value.short and value.short(kinds) or functions.expand(value, kinds)
  elseif value.kind == "endless" then
    context.fail "an endless list is only supported straight after take"
  elseif value.tag == "table" and not value.is_written then
    local items = {}
    for i, item in ipairs(value) do
      items[i] = functions.code(item, kinds)
    end
    local node = code.new("table", value.kind, nil, items)
    node.line, node.item, node.is_written = value.line, value.item, true
    return node
  end
  return value
end

---@param value neap.tidal.Value
---@param kinds? neap.tidal.Kind[] of the first parameters of any function in it
---@return neap.tidal.Code
function functions.code(value, kinds)
  return context.working_at(context.at, as_code, value, kinds)
end

---@param values neap.tidal.Value[]
---@return neap.tidal.Code[]
function functions.codes(values)
  local list = {}
  for i, value in ipairs(values) do
    list[i] = functions.code(value)
  end
  return list
end

---@param makers table<string, fun(): neap.tidal.Value>
---@return fun(words: string, arity: integer, build: function) define adds a function to `makers`,
---under each of the words
function functions.definer(makers)
  return function(words, arity, build)
    for name in words:gmatch "%S+" do
      makers[name] = function()
        return functions.curry { arity = arity, build = build }
      end
    end
  end
end

---@param name string of a Lua function
---@param arity integer
---@param kind neap.tidal.Kind of its result
---@param adapt? fun(args: neap.tidal.Code[]): neap.tidal.Code? changes its arguments in place,
---or writes the call itself
---@return neap.tidal.Value
function functions.named(name, arity, kind, adapt)
  return functions.curry {
    arity = arity,
    command = kind == "action" and name or nil,
    build = function(...)
      local args = functions.codes { ... }
      return adapt and adapt(args) or code.call(name, args, kind)
    end,
    short = function(args)
      return #args == 0 and code.atom(name, "unknown") or nil
    end,
  }
end

return functions
