-- Lua as a tree, with what is known of each expression's value.
local context = require "neap.tidal.context"
local write_number = require("neap.util.text").number

local LARGEST, DEEPEST = 200000, 600

---@alias neap.tidal.Kind
---| "number" | "string" | "boolean" | "pattern" | "list" | "tuple" | "function" | "unknown"
---| "action" a command, which does something each time that it is evaluated

---@class neap.tidal.Code
---@field tag string
---@field kind? neap.tidal.Kind nil for a statement
---@field line integer in the Haskell
---@field size integer
---@field depth integer
---@field [integer] neap.tidal.Code its parts
---@field text? string
---@field token? neap.tidal.Token of a string that stands in the Haskell
---@field comment? string to be printed before that string
---@field item? neap.tidal.Kind of a list's items
---@field is_control? boolean a call such as `gain(1)`, which is also a method
---@field is_open? boolean a call of an unknown function, which may get more arguments
---@field is_written? boolean a table whose items are all code, and no longer curried functions
---@field yields? boolean a command that has a value
---@field parameter? neap.tidal.Parameter of the variable of a Lua function
---@field gives_controls? boolean its values are known to be controls
---@field is_notation? boolean its values are all words of notation
---@field notation? string those words, unless it is a string itself
---@field with_controls? fun(): neap.tidal.Code its form where controls are expected
---@field origins? table<neap.tidal.Parameter, true> the parameters whose values it passes on
---@field mapping? { fn: neap.tidal.Value, subject?: neap.tidal.Value, given: integer } of the
---result of `<$>`, `<*>` or `pure`: the function in it, and how many arguments that has had

---@class neap.tidal.Parameter
---@field refuses_notation? boolean
---@field takes? "boolean"|"number"|"controls" what the function uses it as

local code = {}

---@param tag string
---@param kind? neap.tidal.Kind
---@param text? string
---@param parts? neap.tidal.Code[]
---@return neap.tidal.Code
function code.new(tag, kind, text, parts)
  local node = { tag = tag, kind = kind, text = text, line = context.at.line, size = 1, depth = 1 }
  node.size = 1 + #(text or "") / 50
  for i, part in ipairs(parts or {}) do
    node[i], node.size = part, node.size + (part.size or 1)
    node.depth = math.max(node.depth, (part.depth or 1) + 1)
  end
  if node.size > LARGEST or node.depth > DEEPEST then
    context.fail(node.size > LARGEST and "this is too large" or "this is nested too deeply")
  end
  return node
end

---@param node neap.tidal.Code
---@return neap.tidal.Code copy which shares its parts
function code.copy(node)
  local copy = {}
  for key, value in pairs(node) do
    copy[key] = value
  end
  return copy
end

---@param text string a name or a literal
---@param kind neap.tidal.Kind
---@return neap.tidal.Code
function code.atom(text, kind)
  return code.new("atom", kind, text)
end

---@param text string
---@param token? neap.tidal.Token the literal that it comes from
---@return neap.tidal.Code
function code.literal(text, token)
  local node = code.new("string", "string", text)
  node.token = token
  return node
end

---@param number number
---@return neap.tidal.Code
function code.number(number)
  local digits = code.atom(write_number(math.abs(number), 14), "number")
  return number < 0 and code.new("unary", "number", "-", { digits }) or digits
end

---@param node neap.tidal.Code
---@return number? number its value, if it is written out
function code.constant(node)
  if node.tag == "unary" and node.kind == "number" then
    return code.constant(node[1]) and -code.constant(node[1])
  end
  return node.tag == "atom" and node.kind == "number" and node.text:find "^%d" and
    tonumber(node.text) or nil
end

---@param node neap.tidal.Code
---@return string? name of the function that it calls or stands for
function code.name_of(node)
  return node.tag == "call" and node[1].tag == "atom" and node[1].text
    or (node.tag == "method" or node.tag == "atom") and node.text or nil
end

---@param first neap.tidal.Code
---@param rest neap.tidal.Code[]
---@return neap.tidal.Code[]
local function prepend(first, rest)
  local parts = { first }
  for i, part in ipairs(rest) do
    parts[i + 1] = part
  end
  return parts
end

---@param callee string|neap.tidal.Code
---@param args neap.tidal.Code[]
---@param kind neap.tidal.Kind
---@return neap.tidal.Code
function code.call(callee, args, kind)
  callee = type(callee) == "string" and code.atom(callee, "unknown") or callee
  return code.new("call", kind, nil, prepend(callee, args))
end

---@param receiver neap.tidal.Code
---@param name string
---@param args neap.tidal.Code[]
---@return neap.tidal.Code
function code.method(receiver, name, args)
  return code.new("method", "pattern", name, prepend(receiver, args))
end

---@param name string a function of `neap.lists`
---@param args neap.tidal.Code[]
---@param kind? neap.tidal.Kind "list" unless given
---@return neap.tidal.Code
function code.helper(name, args, kind)
  context.uses_lists = true
  return code.call("lists." .. name, args, kind or "list")
end

---@param name string a function of `neap.tidal.library`
---@param args neap.tidal.Code[]
---@param kind neap.tidal.Kind
---@return neap.tidal.Code
function code.library(name, args, kind)
  return code.call('require("neap.tidal.library").' .. name, args, kind)
end

---Notes what a value is used as, if it is a parameter.
---@param node neap.tidal.Code
---@param reading? string
---@return neap.tidal.Code node
function code.used_as(node, reading)
  if node.parameter then
    node.parameter.takes = node.parameter.takes or reading
  end
  return node
end

---@param left neap.tidal.Code
---@param operator string
---@param right neap.tidal.Code
---@param kind neap.tidal.Kind
---@return neap.tidal.Code
function code.binary(left, operator, right, kind)
  return code.new("binary", kind, operator, { left, right })
end

---@param list neap.tidal.Code
---@param position integer from 1
---@return neap.tidal.Code
function code.item(list, position)
  if list.kind ~= "list" and list.kind ~= "tuple" and list.kind ~= "unknown" then
    context.fail "expected a tuple or a list that has an end"
  elseif list.tag == "table" and position > #list then
    context.fail("expected at least %d items", position)
  end
  return list.tag == "table" and list[position]
    or code.new("index", list.item or "unknown", nil, { list, code.number(position) })
end

---@param items neap.tidal.Code[]
---@param kind "list"|"tuple"
---@return neap.tidal.Code
function code.table(items, kind)
  local node = code.new("table", kind, nil, items)
  node.item = items[1] and items[1].kind
  for _, item in ipairs(items) do
    node.item = item.kind == node.item and item.kind ~= "function" and node.item or nil
  end
  return node
end

---Makes notation a pattern. A parameter is marked instead, so that its callers do that.
---@param node neap.tidal.Code
---@return neap.tidal.Code
function code.without_notation(node)
  if node.parameter then
    node.parameter.refuses_notation = true
  end
  if node.kind ~= "string" then
    return node
  end
  local pattern = code.call("mini", { node }, "pattern")
  pattern.is_notation, pattern.notation = true, node.notation or node.text
  return pattern
end

return code
