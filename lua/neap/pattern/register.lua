-- Gives a user's function the forms, patterned arguments and argument errors of a built-in one.
local control_forms = require "neap.pattern.control_forms"
local core = require "neap.core"
local reserved_names = require "neap.util.reserved_names"
local text = require "neap.util.text"

local unpack = table.unpack or unpack
local registry = {}

---@alias neap.Kind
---| "time" # a frac
---| "number"
---| "note" # a number, which may be written as a note name
---| "integer"
---| "word" # a string
---| "boolean"
---| "pattern"
---| "transform" # something to call with a pattern
---| "function"
---| "value" # anything, as it came

---@class neap.Registered
---@field name string
---@field kinds neap.Kind[] of every argument; the last is the pattern
---@field names string[] of every argument
---@field fn function

local IS_KIND = text.set_of(table.concat(core.kinds, " "))

---@type table<string, neap.Registered> by name
registry.rows = {}

local importers = setmetatable({}, { __mode = "k" })

---@param argument string
---@param format string
---@param ... string
local function refuse(argument, format, ...)
  core.fail(("register: argument '%s': " .. format):format(argument, ...))
end

---@param neap table
---@param name any
local function check_name(neap, name)
  if type(name) ~= "string" or not name:find "^[%a_][%w_]*$" then
    refuse("name", "expected a name of letters, digits and underscores, got %s", text.of(name))
  elseif reserved_names.is_taken(name) then
    refuse("name", "'%s' is one of Lua's own names", name)
  end
  local is_taken = rawget(neap, name) or rawget(core.methods, name) or core.control_form(name)
  local is_fixed = name == "neap" or is_taken and require "neap.util.is_original_name"(name)
  if is_fixed and not registry.rows[name] then
    refuse("name", "'%s' is built in, and cannot be replaced", name)
  end
end

---@param kinds any
---@return neap.Kind[] kinds a copy that ends in "pattern"
local function complete_kinds(kinds)
  if type(kinds) ~= "table" or #kinds == 0 and next(kinds) ~= nil then
    refuse("kinds", 'expected a list such as {"time", "pattern"}, got %s', type(kinds))
  end
  local all = {}
  for i = 1, #kinds do
    if not IS_KIND[kinds[i]] then
      local known = table.concat(core.kinds, ", ")
      refuse("kinds", "expected one of %s, got '%s'", known, text.of(kinds[i]))
    end
    all[i] = kinds[i]
  end
  if all[#all] ~= "pattern" then
    all[#all + 1] = "pattern"
  end
  return all
end

---@param fn function
---@param kinds neap.Kind[]
---@return string[] names the function's own, where Lua knows them
local function parameter_names(fn, kinds)
  local names = {}
  for i, kind in ipairs(kinds) do
    local can_ask, name = pcall(debug.getlocal, fn, i) -- plain Lua 5.1 cannot
    names[i] = can_ask and name or kind
  end
  return names
end

---@param row neap.Registered
---@param count integer
---@param ... any
---@return any[] args
---@return integer[] patterned the positions of the patterns that stand for plain values
local function read_arguments(row, count, ...)
  local args, patterned = { ... }, {}
  for i = 1, count do
    local value, is_patterned = core.readargument(row.kinds[i], row.name, row.names[i], args[i])
    args[i] = value
    patterned[#patterned + 1] = is_patterned and i or nil
  end
  return args, patterned
end

---Binds the patterned arguments one inside the other, and calls the function when none is left.
---@param row neap.Registered
---@param args any[]
---@param patterned integer[]
---@param level integer
---@return neap.Pattern
local function lift(row, args, patterned, level)
  local position = patterned[level]
  if not position then
    local result = row.fn(unpack(args, 1, #row.kinds))
    if result == nil then
      core.fail(row.name .. ": the function returned nothing; is `return` missing?")
    end
    return core.topattern(result, row.name)
  end
  return core.functions.innerBind(args[position], function(value)
    local supplied = { unpack(args, 1, #row.kinds) }
    supplied[position] = value
    return lift(row, supplied, patterned, level + 1)
  end)
end

---@param row neap.Registered
---@return string
local function usage_of(row)
  return ("%s(%s)"):format(row.name, table.concat(row.names, ", "))
end

---Raises the arguments' error with the right order, if the pattern was given first and not last.
---@param row neap.Registered
---@param first any
---@param ... any
local function check_order(row, first, ...)
  local count, moved = #row.kinds, { ... }
  if count < 2 or not core.ispattern(first) or core.ispattern(moved[count - 1]) then
    return
  end
  moved[count] = first
  local is_read, problem = pcall(read_arguments, row, count, first, ...)
  if not is_read and pcall(read_arguments, row, count, unpack(moved, 1, count)) then
    error(("%s\n  the order of the arguments is %s"):format(problem, usage_of(row)), 0)
  end
end

---@param row neap.Registered
---@param count integer
local function check_count(row, count)
  if count ~= #row.kinds then
    local usage, plural = usage_of(row), count == 1 and "" or "s"
    core.fail(("%s: expected %s, got %d argument%s"):format(row.name, usage, count, plural))
  end
end

---@param row neap.Registered
---@param ... any
---@return neap.Pattern
local function call(row, ...)
  check_count(row, select("#", ...))
  check_order(row, ...)
  local args, patterned = read_arguments(row, #row.kinds, ...)
  return lift(row, args, patterned, 1)
end

---@param row neap.Registered
---@return function as_function which is also the partial form
---@return function as_method
local function forms_of(row)
  local function as_method(p, ...)
    local args, count = { ... }, select("#", ...) + 1
    args[count] = p
    return call(row, unpack(args, 1, count))
  end
  local function as_function(...)
    local count = select("#", ...)
    if count == 0 or count ~= #row.kinds - 1 then
      return call(row, ...)
    end
    read_arguments(row, count, ...) -- so that a mistake shows on the line that made it
    local given = { ... }
    return function(p)
      return as_method(p, unpack(given, 1, count))
    end
  end
  return as_function, function(...)
    if select("#", ...) < #row.kinds and not core.ispattern((...)) then
      core.fail(("%s: write p:%s(...) with a colon"):format(row.name, row.name))
    end
    return as_method(...)
  end
end

-- A name that was added in a later version leaves alone what the target already has under it.
---@param target table
---@param name string
---@param value any
local function export(target, name, value)
  local own = rawget(target, name)
  if own == nil or registry.rows[name] or require "neap.util.is_original_name"(name) then
    target[name] = value
  end
end

-- The further forms of the controls, such as `nTake`, of which there are thousands.
---@param target table
function registry.import_control_forms(target)
  for _, name in ipairs(core.control_form_names()) do
    export(target, name, control_forms.find(name, "as_function"))
  end
end

---Copies the module's names into `target`, and also those that are registered from now on.
---@param neap table
---@param target table
function registry.import(neap, target)
  importers[target] = true
  for name, value in pairs(neap) do
    if name ~= "import" and name ~= "_VERSION" then
      export(target, name, value)
    end
  end
end

---@param neap table
function registry.add_to(neap)
  ---Adds a function to the vocabulary, as a function, a method and a partial form whose plain
  ---arguments may be patterns. Registering a name again replaces it.
  ---@param name string
  ---@param kinds neap.Kind[] one for each argument; the last, "pattern", may be left out
  ---@param fn fun(...): neap.Pattern|string
  ---@return function
  ---@api Module: register
  ---@example register('shadow', { 'time', 'pattern' }, function(delay, p)
  ---@example   return stack(p, p:late(delay):gain(0.7))
  ---@example end)
  ---@example d1(s'bd sn':shadow('<0.125 0.25>'))
  function neap.register(name, kinds, fn)
    check_name(neap, name)
    kinds = complete_kinds(kinds)
    if type(fn) ~= "function" then
      refuse("fn", "expected a function, got %s", type(fn))
    end
    local row = { name = name, kinds = kinds, names = parameter_names(fn, kinds), fn = fn }
    local as_function, as_method = forms_of(row)
    registry.rows[name], neap[name], core.methods[name] = row, as_function, as_method
    for target in pairs(importers) do
      target[name] = as_function
    end
    return as_function
  end
end

return registry
