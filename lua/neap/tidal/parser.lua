-- Reads tokens as statements. Every node has a `tag`, and the token that it is `at`.
--
-- Expressions: name, number, string, apply, section, negate, lambda, tuple, list, range,
-- comprehension, let, choice, case, do. An infix operator is a name applied to both sides.
-- Statements: define, bind, or an expression. What stands left of `=` or `->` is an expression too.
local fault = require "neap.tidal.error"
local new_cursor = require "neap.tidal.layout"

-- Tidal declares no fixity for its own operators, so they have Haskell's default: left, 9.
local PRECEDENCE, GROUPS_RIGHT = {}, {}
for level, side, names in ([[
  0r $ $!
  1l >> >>= & <&>
  1r =<<
  2r ||
  3r &&
  4l == /= < <= > >= <$> <$ <*> <* *> <<* elem
  5r ++ :
  6r <>
  6l + -
  7l * / % div mod rem quot
  8r ^ ^^ **
  9r .
]]):gmatch "(%d)(%a) ([^\n]*)" do
  for name in names:gmatch "%S+" do
    PRECEDENCE[name], GROUPS_RIGHT[name] = tonumber(level), side == "r"
  end
end

local UNSUPPORTED = {
  import = "an import",
  class = "a type class",
  instance = "an instance of a type class",
  data = "a data declaration",
  newtype = "a newtype declaration",
  type = "a type declaration",
  module = "a module header",
  infix = "a fixity declaration",
  infixl = "a fixity declaration",
  infixr = "a fixity declaration",
}

local expression, atom, statement, definition

---@param token neap.tidal.Token
---@return table
local function name_of(token)
  return { tag = "name", at = token, text = token.text }
end

---@param cursor neap.tidal.Cursor
local function skip_type(cursor)
  local depth = 0
  repeat
    local token = cursor:take()
    if token.type == "end" then
      cursor:refuse "a type"
    elseif token.type == "mark" then
      depth = depth + (token.text:find "[[(]" and 1 or token.text:find "[])]" and -1 or 0)
    end
    local goes_on = cursor:sees "->" or cursor:sees "=>" or cursor:sees "(" or cursor:sees "["
    goes_on = (goes_on or cursor:peek().type == "name") and not cursor:is_offside()
  until depth <= 0 and not goes_on
end

---@param cursor neap.tidal.Cursor
---@param read function
---@param list table[] what has been read so far
---@return table[]
local function after_commas(cursor, read, list)
  while cursor:accept "," do
    list[#list + 1] = read(cursor)
  end
  return list
end

---@param cursor neap.tidal.Cursor
---@param at neap.tidal.Token
---@return table
local function in_parentheses(cursor, at)
  local first = cursor:peek()
  local node
  if cursor:sees ")" then
    node = { tag = "tuple", at = at, items = {} }
  elseif first.type == "operator" and cursor:sees(")", 1) then
    node = name_of(cursor:take())
  elseif first.type == "operator" and first.text ~= "-" then
    node = { tag = "section", at = at, fn = name_of(cursor:take()), right = expression(cursor) }
  else
    local items = after_commas(cursor, expression, { expression(cursor) })
    node = #items == 1 and items[1] or { tag = "tuple", at = at, items = items }
    if cursor:peek().type == "operator" then
      node = { tag = "apply", at = at, fn = name_of(cursor:take()), args = { node } }
    end
  end
  cursor:expect ")"
  return node
end

---@param cursor neap.tidal.Cursor
---@param at neap.tidal.Token
---@return table
local function in_brackets(cursor, at)
  local node = { tag = "list", at = at, items = {} }
  if not cursor:sees "]" then
    node.items = after_commas(cursor, expression, { expression(cursor) })
  end
  if #node.items <= 2 and cursor:accept ".." then
    node.tag, node.last = "range", not cursor:sees "]" and expression(cursor) or nil
  elseif #node.items == 1 and cursor:accept "|" then
    node.tag, node.clauses = "comprehension", after_commas(cursor, statement, { statement(cursor) })
  end
  cursor:expect "]"
  return node
end

---@param cursor neap.tidal.Cursor
---@return table[]
local function atoms(cursor)
  local list = {}
  while cursor:sees_term() do
    list[#list + 1] = cursor:descend(atom)
  end
  return list
end

---@param cursor neap.tidal.Cursor
---@param body table
---@return table
local function with_where(cursor, body)
  local token = cursor:peek()
  local is_outside = token.starts_line and token.column < cursor.indent and not cursor.is_outermost
  if is_outside or not cursor:accept "where" then
    return body
  end
  return { tag = "let", at = token, definitions = cursor:block(definition), body = body }
end

---Reads `= value` or guards, and any `where`.
---@param cursor neap.tidal.Cursor
---@param sign "="|"->"
---@return table
local function right_side(cursor, sign)
  if not cursor:sees "|" then
    cursor:expect(sign)
    return with_where(cursor, expression(cursor))
  end
  local node = { tag = "choice", at = cursor:peek(), branches = {} }
  while cursor:accept "|" do
    local condition = expression(cursor)
    cursor:expect(sign)
    table.insert(node.branches, { condition = condition, body = expression(cursor) })
  end
  return with_where(cursor, node)
end

-- What can start with a mark, by that mark.
local forms = {}

---@param cursor neap.tidal.Cursor
---@param at neap.tidal.Token
---@return table node
forms["("] = function(cursor, at)
  return cursor:indented(0, in_parentheses, at)
end

---@param cursor neap.tidal.Cursor
---@param at neap.tidal.Token
---@return table node
forms["["] = function(cursor, at)
  return cursor:indented(0, in_brackets, at)
end

---@param cursor neap.tidal.Cursor
---@param at neap.tidal.Token
---@return table node
forms["\\"] = function(cursor, at)
  local params = atoms(cursor)
  if #params == 0 then
    cursor:refuse "a parameter"
  end
  cursor:expect "->"
  return { tag = "lambda", at = at, clauses = { { params = params, body = expression(cursor) } } }
end

---@param cursor neap.tidal.Cursor
---@param at neap.tidal.Token
---@return table node
forms["do"] = function(cursor, at)
  return { tag = "do", at = at, statements = cursor:block(statement) }
end

---@param cursor neap.tidal.Cursor
---@param at neap.tidal.Token
---@return table node
forms["if"] = function(cursor, at)
  local branch = { condition = expression(cursor) }
  cursor:expect "then"
  branch.body = expression(cursor)
  cursor:expect "else"
  return { tag = "choice", at = at, branches = { branch, { body = expression(cursor) } } }
end

---@param cursor neap.tidal.Cursor
---@param at neap.tidal.Token
---@return table node
function forms.let(cursor, at)
  local definitions = cursor:block(definition)
  cursor:expect "in"
  return { tag = "let", at = at, definitions = definitions, body = expression(cursor) }
end

---@param cursor neap.tidal.Cursor
---@param at neap.tidal.Token
---@return table node
function forms.case(cursor, at)
  local subject = expression(cursor)
  cursor:expect "of"
  local clauses = cursor:block(function()
    return { params = { expression(cursor) }, body = right_side(cursor, "->") }
  end)
  local fn = { tag = "lambda", at = at, clauses = clauses }
  return { tag = "apply", at = at, fn = fn, args = { subject } }
end

---@param cursor neap.tidal.Cursor
---@return table
function atom(cursor)
  if not cursor:sees_term() then
    cursor:refuse "an expression"
  end
  local token = cursor:take()
  if token.type == "mark" then
    return forms[token.text](cursor, token)
  end
  return { tag = token.type, at = token, text = token.text }
end

---@param cursor neap.tidal.Cursor
---@return table
local function application(cursor)
  local fn, args = atom(cursor), {}
  while cursor:sees_term() and not cursor:is_offside() do
    args[#args + 1] = atom(cursor)
  end
  return #args == 0 and fn or { tag = "apply", at = fn.at, fn = fn, args = args }
end

---@param cursor neap.tidal.Cursor
---@param weakest integer the least precedence of an operator that is to be read
---@return table
local function operation(cursor, weakest)
  local token = cursor:peek()
  local left
  if token.type == "operator" and token.text == "-" then
    cursor:take()
    local operand = cursor:descend(operation, math.max(weakest, PRECEDENCE["-"] + 1))
    left = { tag = "negate", at = token, operand = operand }
  else
    left = application(cursor)
  end
  while true do
    token = cursor:peek()
    local level = PRECEDENCE[token.text] or 9
    local is_infix = token.type == "operator" and not cursor:sees(")", 1)
    if not is_infix or level < weakest or cursor:is_offside() then
      return left
    end
    cursor:take()
    local right = cursor:descend(operation, GROUPS_RIGHT[token.text] and level or level + 1)
    left = { tag = "apply", at = token, fn = name_of(token), args = { left, right } }
  end
end

---@param cursor neap.tidal.Cursor
---@return table
function expression(cursor)
  local node = cursor:descend(operation, 0)
  if cursor:accept "::" then
    skip_type(cursor)
  end
  return node
end

---@param cursor neap.tidal.Cursor
---@return boolean was_there
local function skip_signature(cursor)
  local ahead = 0
  while cursor:peek(ahead).type == "name" and cursor:sees(",", ahead + 1) do
    ahead = ahead + 2
  end
  if cursor:peek(ahead).type ~= "name" or not cursor:sees("::", ahead + 1) then
    return false
  end
  cursor.index = cursor.index + ahead + 2
  skip_type(cursor)
  return true
end

---@param cursor neap.tidal.Cursor
---@param left table
---@return table definition with a `name` and `params`, or else a `target` to take apart
local function definition_of(cursor, left)
  local node = { tag = "definition", at = left.at, params = left.args or {} }
  local head = left.fn or left
  if head.tag == "name" then
    node.name = head.text
  elseif left.tag == "tuple" or left.tag == "list" then
    node.target = left
  else
    fault(left.at, "expected a name to define")
  end
  local start = cursor.index + 1
  node.body = right_side(cursor, "=")
  node.source = cursor:text_from(start)
  return node
end

---@param cursor neap.tidal.Cursor
---@return table? definition nil for a type signature
function definition(cursor)
  return not skip_signature(cursor) and definition_of(cursor, expression(cursor)) or nil
end

---Reads one of the definitions of an outermost `let`. One that cannot be read spoils no other.
---@param cursor neap.tidal.Cursor
---@return table? definition
local function lone_definition(cursor)
  local at, start = cursor:peek(), cursor.index
  local node, problem = cursor:try_item(definition)
  if not problem then
    return node
  elseif at.type ~= "name" and at.text ~= "(" then
    error(problem, 0)
  end
  local name = (at.text == "(" and cursor.tokens[start + 1] or at).text
  local body = { tag = "unreadable", at = at, fault = problem }
  local source = cursor:text_from(start):match "= (.*)" or ""
  return { tag = "definition", at = at, name = name, params = {}, body = body, source = source }
end

---@param cursor neap.tidal.Cursor
---@return table
function statement(cursor)
  local at = cursor:peek()
  if at.type == "mark" and UNSUPPORTED[at.text] then
    fault(at, "%s is not supported", UNSUPPORTED[at.text])
  elseif at.type == "operator" and at.text == ":" then
    fault(at, "the GHCi command :%s is not supported", cursor:peek(1).text)
  elseif cursor:accept "let" then
    local read = cursor.depth == 0 and lone_definition or definition
    local node = { tag = "define", at = at, definitions = cursor:block(read) }
    if cursor:accept "in" then
      node.tag, node.body = "let", expression(cursor)
    end
    return node
  end
  local node = expression(cursor)
  if cursor:accept "<-" then
    return { tag = "bind", at = at, target = node, source = expression(cursor) }
  end
  return node
end

---Reads a statement as GHCi does, where a definition needs no `let`.
---@param cursor neap.tidal.Cursor
---@param statements table[] to add it to
local function outermost(cursor, statements)
  local node, last = statement(cursor), statements[#statements]
  if not (cursor:sees "=" or cursor:sees "|") then
    local is_expression = node.tag ~= "define" and node.tag ~= "bind"
    table.insert(statements, is_expression and with_where(cursor, node) or node)
  elseif last and last.is_bare then
    table.insert(last.definitions, definition_of(cursor, node))
  else
    local definitions = { definition_of(cursor, node) }
    local define = { tag = "define", at = node.at, definitions = definitions, is_bare = true }
    table.insert(statements, define)
  end
end

---@param tokens neap.tidal.Token[]
---@return table[] statements
return function(tokens)
  local cursor, statements = new_cursor(tokens), {}
  while cursor:peek().type ~= "end" do
    local start = cursor.index
    if not (skip_signature(cursor) and cursor:peek(-1).line < cursor:peek().line) then
      cursor.index = start
      outermost(cursor, statements)
    end
    local token = cursor:peek()
    if not (cursor:accept ";" or token.type == "end" or token.starts_line) then
      cursor:refuse "an operator or the end of the line"
    end
  end
  return statements
end
