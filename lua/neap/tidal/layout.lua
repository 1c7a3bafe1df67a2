-- A cursor over tokens that knows Haskell's rule of indentation. It is more lenient than GHC:
-- indentation only ends an item that could end there, and never inside brackets.
local fault = require "neap.tidal.error"

local DEEPEST = 150
local OPENERS = { ["("] = true, ["["] = true, ["\\"] = true, ["do"] = true, ["if"] = true }
OPENERS.let, OPENERS.case = true, true

---@class neap.tidal.Cursor
---@field tokens neap.tidal.Token[]
---@field index integer
---@field indent integer the column at which the items of the innermost block start
---@field is_outermost boolean that block is the whole text
---@field depth integer
local Cursor = {}
Cursor.__index = Cursor

---@param ahead? integer
---@return neap.tidal.Token
function Cursor:peek(ahead)
  return self.tokens[math.min(self.index + (ahead or 0), #self.tokens)]
end

---@return neap.tidal.Token
function Cursor:take()
  self.index = self.index + 1
  return self:peek(-1)
end

---@param mark string
---@param ahead? integer
---@return boolean
function Cursor:sees(mark, ahead)
  local token = self:peek(ahead)
  return token.type == "mark" and token.text == mark
end

---@param mark string
---@return neap.tidal.Token|false
function Cursor:accept(mark)
  return self:sees(mark) and self:take()
end

---@param wanted string
function Cursor:refuse(wanted)
  local token = self:peek()
  if token.type == "stray" then
    fault(token, "unexpected character %s", token.text)
  end
  local found = token.type == "end" and "the end of the block"
    or token.type == "string" and "a string"
    or "'" .. token.text .. "'"
  fault(token, "expected %s, found %s", wanted, found)
end

---@param mark string
---@return neap.tidal.Token
function Cursor:expect(mark)
  return self:accept(mark) or self:refuse("'" .. mark .. "'")
end

---@return boolean starts whether an expression can start with the next token
function Cursor:sees_term()
  local token = self:peek()
  if token.type == "mark" then
    return OPENERS[token.text] == true
  end
  return token.type ~= "operator" and token.type ~= "end" and token.type ~= "stray"
end

---@return boolean is_over whether the next token is too far left to belong to the current item
function Cursor:is_offside()
  local token = self:peek()
  if not token.starts_line or token.column > self.indent then
    return false
  elseif self.is_outermost then
    return token.type == "name" or token.type == "mark" and token.text:find "^%a" ~= nil
  end
  return token.column < self.indent or token.type ~= "operator"
end

---Calls `read(self, ...)` one level deeper.
---@param read function
---@param ... any
---@return any
function Cursor:descend(read, ...)
  self.depth = self.depth + 1
  if self.depth > DEEPEST then
    fault(self:peek(), "this is nested too deeply")
  end
  local result = read(self, ...)
  self.depth = self.depth - 1
  return result
end

---Calls `read(self, ...)` with another column in force, or with 0 for none.
---@param indent integer
---@param read function
---@param ... any
---@return any
function Cursor:indented(indent, read, ...)
  local outer, was_outermost = self.indent, self.is_outermost
  self.indent, self.is_outermost = indent, false
  local result = read(self, ...)
  self.indent, self.is_outermost = outer, was_outermost
  return result
end

---@param start integer
---@return string text of the tokens from there to the cursor, with spaces between them
function Cursor:text_from(start)
  local words = {}
  for i = start, math.min(self.index, #self.tokens) - 1 do
    words[#words + 1] = self.tokens[i].text
  end
  return table.concat(words, " ")
end

---@return boolean is_over whether an item of a `let` can end before the next token
function Cursor:sees_item_end()
  return self:peek().type == "end" or self:sees ";" or self:sees "}" or self:sees "in"
end

---Moves past the item that starts here, going by its indentation and brackets alone.
function Cursor:skip_item()
  local depth, column = 0, self:peek().column
  repeat
    local token = self:take()
    if token.type == "mark" then
      depth = depth + (token.text:find "^[[({]" and 1 or token.text:find "^[])}]" and -1 or 0)
    end
    token = self:peek()
    local is_next = token.starts_line and token.column <= column and token.type == "name"
  until is_next or token.type == "end" or depth <= 0 and self:sees_item_end()
    or token.starts_line and self:sees "let" and token.column < column
end

---Reads an item of a block, or else skips it.
---@param read fun(cursor: neap.tidal.Cursor): table?
---@return table? item
---@return neap.tidal.Fault? fault
function Cursor:try_item(read)
  local index, indent, is_outermost, depth = self.index, self.indent, self.is_outermost, self.depth
  local ok, result = pcall(function()
    local item = read(self)
    if not (self:sees_item_end() or self:peek().starts_line) then
      self:refuse "an operator or the end of the line"
    end
    return item
  end)
  if ok then
    return result
  elseif type(result) ~= "table" then
    error(result, 0)
  end
  self.index, self.indent, self.is_outermost, self.depth = index, indent, is_outermost, depth
  self:skip_item()
  return nil, result
end

---@param self neap.tidal.Cursor
---@param read_item function
---@return table[]
local function items(self, read_item)
  local list = {}
  repeat
    list[#list + 1] = self:descend(read_item)
    local is_separated = false
    while self:accept ";" do
      is_separated = true
    end
    local token = self:peek()
    local continues = is_separated and token.column >= self.indent
      or token.starts_line and token.column == self.indent
  until not (continues and self:sees_term())
  return list
end

---Reads what follows `do`, `let`, `where` or `of`: items in a column, or in braces.
---@param read_item fun(cursor: neap.tidal.Cursor): table?
---@return table[]
function Cursor:block(read_item)
  if not self:accept "{" then
    return self:indented(self:peek().column, items, read_item)
  end
  local list = self:indented(0, items, read_item)
  self:expect "}"
  return list
end

---@param tokens neap.tidal.Token[]
---@return neap.tidal.Cursor
return function(tokens)
  local indent = tokens[1].column
  local cursor = { tokens = tokens, index = 1, indent = indent, is_outermost = true, depth = 0 }
  return setmetatable(cursor, Cursor)
end
