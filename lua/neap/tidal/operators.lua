-- Haskell's and Tidal's operators. Each takes its left and right side.
local code = require "neap.tidal.lua_ast"
local context = require "neap.tidal.context"
local controls = require "neap.tidal.controls"
local functions = require "neap.tidal.functions"
local readings = require "neap.tidal.readings"
local set_of = require("neap.util.text").set_of
local vocabulary = require "neap.tidal.vocabulary"

local apply = functions.apply

---@type table<string, fun(left: neap.tidal.Value, right: neap.tidal.Value): neap.tidal.Value>
local binary = {}

-- The neap function of which an operator's right section, such as `(|+ n 7)`, is the partial form.
local sections = {}

-- What arithmetic is between patterns.
local ON_PATTERNS = { ["+"] = "addBoth", ["-"] = "subBoth", ["*"] = "mulBoth", ["/"] = "divBoth" }

local GIVES_WHOLE_NUMBERS = set_of "irand scale toScale"

local operators = {}

---@param value neap.tidal.Value
---@return neap.tidal.Code
local function operand(value)
  if value.apply then
    context.fail "one side of this operator is a function that lacks an argument"
  elseif value.kind == "action" then
    context.fail "one side of this operator is a command: is a $ missing?"
  end
  return functions.code(value)
end

---@param value neap.tidal.Code
---@return boolean does whether it is notation with a word that is neither a number nor a note
local function names_sounds(value)
  local text = controls.is_notation(value) and controls.words_of(value) or ""
  for word in text:gsub("'[%w']+", ""):gmatch "%f[%w]%a+" do
    if not (word:find "^[a-g][sfn]*$" or word:find "^[whqstx]$") then
      return true
    end
  end
  return false
end

---As in Tidal, a bare string is `s`, a whole number `n` and any other number `speed`. In
---arithmetic, numbers and notes are left to meet the control on the other side.
---@param name string of the combination
---@param value neap.tidal.Code
---@return neap.tidal.Code
local function beside_controls(name, value)
  if not (name:find "^set" or name:find "^keep") then
    return name:find "^concat" == nil and names_sounds(value) and controls.expected(value) or value
  elseif value.tag ~= "atom" and GIVES_WHOLE_NUMBERS[code.name_of(value)] then
    return controls.named(value, "n")
  elseif value.kind == "number" then
    local is_fraction = (value.text or ""):find "[./]" or (code.constant(value) or 0) % 1 ~= 0
    return controls.named(value, is_fraction and "speed" or "n")
  end
  return controls.expected(value)
end

---@param left neap.tidal.Code
---@param name string
---@param right neap.tidal.Code a control, such as `gain(1)`
---@return neap.tidal.Code
local function with_control(left, name, right)
  local args = {}
  for i = 2, #right do
    args[i - 1] = right[i]
  end
  local node = name == "set" and code.method(left, right[1].text, args)
    or code.method(left, name, { right })
  node.gives_controls = true
  return node
end

---@param name string
---@return function
local function combining(name)
  return function(left, right)
    left, right = operand(left), operand(right)
    if name == "set" and right.kind == "number" and names_sounds(left) then
      left = controls.expected(left)
    end
    if controls.are_in(right) then
      left = beside_controls(name, left)
    elseif vocabulary.has_controls(left) or name == "set" and left.kind ~= "number"
      and not controls.is_notation(left) and (left.parameter or names_sounds(right)) then
      right = beside_controls(name, right)
    end
    left = left.kind == "string" and code.without_notation(left) or left
    if right.is_control and (left.kind == "pattern" or left.kind == "unknown") then
      return with_control(left, name, right)
    end
    return vocabulary.call(name, right, left)
  end
end

local COMBINATIONS = "+ add - sub * mul / div % mod ** pow > set < keep ++ concat"
for symbol, name in COMBINATIONS:gmatch "(%S+) (%a+)" do
  sections["|" .. symbol] = name
  sections["|" .. symbol .. "|"] = name .. "Both"
  sections[symbol .. "|"] = name .. "Right"
  sections["||" .. symbol] = name .. "Squeeze"
end
sections["#"], sections["|=|"] = "set", "set"
for symbol, name in pairs(sections) do
  binary[symbol] = combining(name)
end

---@param symbol string Lua's
---@return function
local function arithmetic(symbol)
  return function(left, right)
    left, right = operand(left), operand(right)
    left, right = code.used_as(left, "number"), code.used_as(right, "number")
    if right.kind ~= "pattern" then
      left = code.without_notation(left)
    end
    if left.kind ~= "pattern" and right.kind ~= "pattern" then
      right = code.without_notation(right)
    end
    local kind = (left.kind == "pattern" or right.kind == "pattern") and "pattern"
      or left.kind == "number" and right.kind == "number" and "number"
      or "unknown"
    local node = code.binary(left, symbol, right, kind)
    node.gives_controls = controls.are_in(left) or controls.are_in(right)
    return node
  end
end

for haskell, lua in ("+ + - - * * / / % / ** ^ ^ ^ ^^ ^ mod %"):gmatch "(%S+) (%S+)" do
  binary[haskell] = arithmetic(lua)
end

for haskell, lua in ("== == /= ~= < < <= <= > > >= >= && and || or"):gmatch "(%S+) (%S+)" do
  binary[haskell] = function(left, right)
    left, right = operand(left), operand(right)
    local is_logic = lua == "and" or lua == "or" or left.kind == "boolean"
      or right.kind == "boolean"
    local reading = is_logic and "boolean"
      or (left.kind == "number" or right.kind == "number") and "number" or nil
    return code.binary(code.used_as(left, reading), lua, code.used_as(right, reading), "boolean")
  end
end

for symbol, name in pairs { ["<~"] = "early", ["~>"] = "late" } do
  binary[symbol] = function(left, right)
    return vocabulary.call(name, left, right)
  end
end

binary["$"], binary["$!"] = apply, apply

binary["&"] = function(value, fn)
  return apply(fn, value)
end

binary["."] = function(outer, inner)
  local at = context.at
  return {
    kind = "function",
    hint = inner.hint,
    apply = function(value)
      return context.working_at(at, apply, outer, context.working_at(at, apply, inner, value))
    end,
  }
end

binary["++"] = function(left, right)
  left, right = operand(left), operand(right)
  if left.kind == "string" or right.kind == "string" then
    return code.binary(left, "..", right, "string")
  end
  local is_list = left.kind == "list" or right.kind == "list"
  return code.helper("append", { left, right }, is_list and "list" or "unknown")
end

binary["<>"] = function(left, right)
  if left.kind == "list" then
    return binary["++"](left, right)
  end
  return vocabulary.call("stack", code.table({ operand(left), operand(right) }, "list"))
end

binary[":"] = function(item, list)
  return binary["++"](code.table({ item }, "list"), list)
end

binary["!!"] = function(list, offset)
  list, offset = operand(list), operand(offset)
  local position = code.constant(offset) and code.number(code.constant(offset) + 1)
    or code.binary(offset, "+", code.number(1), "number")
  return code.new("index", list.item or "unknown", nil, { list, position })
end

binary["!!!"] = function(list, offset)
  return code.helper("nth", { operand(list), operand(offset) }, list.item or "unknown")
end

binary["<$>"] = function(fn, subject)
  if fn.is_identity then
    return subject
  elseif subject.kind == "list" then
    return code.helper("map", { functions.code(fn, { subject.item }), operand(subject) })
  end
  -- `<*>` gives any further arguments one at a time.
  local short = fn.remaining == 1 and fn.short and fn.short()
  local each = short or fn.apply and functions.expand(fn, nil, 1) or fn
  local mapped = vocabulary.call("fmap", each, readings.for_function(subject, fn))
  mapped.mapping = { fn = fn, subject = subject, given = 1 }
  return mapped
end

---@param name string `appBoth` or its like
---@param left neap.tidal.Value a pattern of functions
---@param right neap.tidal.Value
---@return neap.tidal.Value
local function applied(name, left, right)
  local mapping = left.mapping
  if not mapping then
    return vocabulary.call(name, left, right)
  elseif mapping.given == 0 then
    left = vocabulary.call("pure", functions.expand(mapping.fn, nil, 1))
  end
  local given = mapping.given + 1
  local node = vocabulary.call(name, left, readings.for_function(right, mapping.fn, given))
  node.mapping = { fn = mapping.fn, given = given }
  return node
end

for symbol, name in pairs { ["<*"] = "appLeft", ["*>"] = "appRight" } do
  binary[symbol] = function(left, right)
    return applied(name, left, right)
  end
end

-- `pick <$> a <*> b` and `(+) <$> a <*> b` are functions of neap's, which need no Lua to play.
binary["<*>"] = function(left, right)
  local fn = left.mapping and left.mapping.subject and left.mapping.fn or {}
  local lifted = fn.remaining == 2 and fn.short and fn.short()
  if lifted and lifted.text == "pick" then
    return vocabulary.call("samples", left.mapping.subject, right)
  elseif ON_PATTERNS[fn.operator] then
    return binary[fn.operator](left.mapping.subject, right)
  end
  return applied("appBoth", left, right)
end

binary["<&>"] = function(subject, fn)
  return binary["<$>"](fn, subject)
end

binary["<$"] = function(value, subject)
  local constant = functions.curry { arity = 1, build = function() return value end }
  return binary["<$>"](constant, subject)
end

binary[">>="] = function(subject, fn)
  return vocabulary.call("bind", subject, fn)
end

binary["=<<"] = function(fn, subject)
  return vocabulary.call("bind", subject, fn)
end

binary[">>"] = function(first, second)
  if (first.kind == "pattern" or first.kind == "string") and second.kind ~= "action" then
    return binary[">>="](first, functions.curry { arity = 1, build = function() return second end })
  elseif first.kind ~= "action" or second.kind ~= "action" then
    context.fail ">> is only supported between two commands or two patterns"
  end
  return code.new("block", "action", nil, { first, second })
end

operators.binary = binary

---@param symbol string
---@return neap.tidal.Value?
function operators.find(symbol)
  if not binary[symbol] then
    return nil
  end
  local shift = symbol == "<~" and "early" or symbol == "~>" and "late"
  local fn = shift and vocabulary.find(shift)
    or functions.curry { arity = 2, build = binary[symbol] }
  fn.operator = symbol
  return fn
end

---@param name string of the combination
---@param value neap.tidal.Code its right side
---@return neap.tidal.Code transform
local function partial_combination(name, value)
  if name == "set" and names_sounds(value) then
    value = controls.expected(value)
  end
  local node = name == "set" and value.is_control and value or code.call(name, { value }, "unknown")
  node.gives_controls = controls.are_in(value)
  if name == "set" and (value.kind == "number" or controls.is_notation(value)) then
    function node.with_controls() -- only the pattern that it is for tells what `(# 3)` means
      return partial_combination(name, beside_controls(name, value))
    end
  end
  return node
end

---@param fn neap.tidal.Value
---@param right neap.tidal.Value
---@return neap.tidal.Value section `fn`, lacking its left side
function operators.section(fn, right)
  local name = sections[fn.operator]
  return functions.curry {
    arity = 1,
    hints = { name and "pat" },
    build = function(left)
      return apply(fn, left, right)
    end,
    short = function(_, kinds)
      if not name then
        local both = kinds and kinds[1] == "pattern" and ON_PATTERNS[fn.operator]
        return both and code.call(both, { operand(right) }, "unknown") or nil
      end
      return partial_combination(name, operand(right))
    end,
  }
end

---@param value neap.tidal.Value
---@return neap.tidal.Code
function operators.negate(value)
  value = code.without_notation(code.used_as(operand(value), "number"))
  return code.new("unary", value.kind, "-", { value })
end

return operators
