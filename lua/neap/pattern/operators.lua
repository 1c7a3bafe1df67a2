-- Ways of writing that only rearrange calls: `pipe`, printing, and the remaining operators.
local core = require "neap.core"

local functions, metatable = core.functions, core.metatable
local forms = {}

---@alias neap.Transform fun(p: neap.Pattern): neap.Pattern

---@param value any
---@return boolean
local function is_controls(value)
  return type(value) == "table" and type(next(value)) == "string"
end

---One transform that applies the given ones in order, from left to right.
---@param ... neap.Transform|neap.Pattern|table transforms or controls to set, or one list of them
---@return neap.Transform
---@api Module: pipe
---@example every(2, pipe(fast(2), rev), s'bd sn hh')
local function pipe(...)
  local given, count, steps = { ... }, select("#", ...), {}
  if count == 1 and type(given[1]) == "table" and not is_controls(given[1]) then
    given, count = given[1], #given[1]
  end
  for i = 1, count do
    steps[i] = is_controls(given[i]) and core.topattern(given[i], "pipe") or given[i]
    if type(steps[i]) ~= "function" and not core.ispattern(steps[i]) then
      local message = "pipe: argument %d: expected a function or controls to set, got %s"
      core.fail(message:format(i, type(steps[i])))
    end
  end
  return function(p)
    for i = 1, count do
      p = steps[i](core.topattern(p, "pipe"))
    end
    return p
  end
end

---Applies the given transforms to a pattern, from left to right.
---@param self neap.Pattern
---@param ... neap.Transform|neap.Pattern
---@return neap.Pattern
---@api Module: Pattern:pipe
---@example s'bd sn hh':pipe(fast(2), rev)
function core.methods.pipe(self, ...)
  if type(self) == "function" then
    core.fail "pipe: expected a pattern, got a function; write p:pipe(...) with a colon"
  end
  return core.topattern(pipe(...)(self), "pipe")
end

---@param name string a function that takes a pattern last
---@return fun(p: any, argument: any): neap.Pattern
local function with_pattern_first(name)
  return function(p, argument)
    local result = functions[name](argument, p) -- no tail call, which would hide the user's line
    return result
  end
end

---@param name string
---@return fun(p: neap.Pattern): neap.Pattern
local function unary(name)
  return function(p) -- Lua passes the operand twice
    return functions[name](p)
  end
end

metatable.__unm = unary "negate"
metatable.__bnot = unary "inv"
metatable.__band = functions.stack
metatable.__shl = with_pattern_first "early"
metatable.__shr = with_pattern_first "late"

---@param p neap.Pattern
---@return string
function metatable.__tostring(p)
  return require("neap.pattern.tostring").pattern(p)
end

local function refuse_as_list()
  core.fail(require("neap.help.slips").NOT_A_LIST)
end

metatable.__len, metatable.__pairs = refuse_as_list, refuse_as_list

---@param neap table
function forms.add_to(neap)
  neap.pipe = pipe
end

return forms
