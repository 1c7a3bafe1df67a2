-- Cuts Haskell into tokens, and sets its comments aside.
local fault = require "neap.tidal.error"
local lines_of = require("neap.util.text").lines
local set_of = require("neap.util.text").set_of

---@class neap.tidal.Token: neap.tidal.Place
---@field type "name"|"number"|"string"|"operator"|"mark"|"stray"|"end" a mark is reserved: `let`,
---`(`, `=`; a stray character is an error where the parser meets it
---@field text string
---@field starts_line boolean
---@field byte? integer where it starts in its line

---@class neap.tidal.Comment
---@field line integer
---@field text string one line, without its dashes
---@field is_alone boolean no code comes before it on its line

local RESERVED = set_of [[case class data deriving do else if import in infix infixl infixr instance
  let module newtype of then type where = \ -> <- :: .. | => @]]

-- The letters beyond ASCII. Most of the symbols and punctuation that they leave out are pasted by
-- mistake, and get an error that names them.
local LETTERS = {
  "^\195[\128-\150\152-\182\184-\191]", -- Latin-1, without × and ÷
  "^[\196-\223][\128-\191]", -- more Latin, combining accents, Greek, Cyrillic, Hebrew, Arabic
  "^\227[\129-\191][\128-\191]", -- kana
  "^[\224\225\228-\237][\128-\191][\128-\191]", -- the other scripts of Asia and Africa
}

local SYMBOLS = "^[!#$%%&*+./<=>?@\\^|~:-]+"
local NUMBERS = { "^0[xX]%x+", "^%d+%.%d+[eE][-+]?%d+", "^%d+[eE][-+]?%d+", "^%d+%.%d+", "^%d+" }
local ESCAPES = { n = "\n", t = "\t", r = "\r", ["\\"] = "\\", ['"'] = '"', ["'"] = "'" }
local TAB_WIDTH = 8

local Lexer = {}
Lexer.__index = Lexer

---@param pattern string
---@return string?
function Lexer:match(pattern)
  return self.text:match(pattern, self.position)
end

---@param count integer bytes
function Lexer:skip(count)
  for i = self.position, self.position + count - 1 do
    local byte = self.text:byte(i)
    if byte == 10 then
      self.line, self.column, self.starts_line = self.line + 1, 1, true
      self.line_start = i + 1
    elseif byte == 9 then
      self.column = self.column + TAB_WIDTH - (self.column - 1) % TAB_WIDTH
    elseif byte < 128 or byte >= 192 then
      self.column = self.column + 1
    end
  end
  self.position = self.position + count
end

---@param text string
---@param length integer of its source
function Lexer:comment(text, length)
  local line, is_alone = self.line, self.starts_line
  for part in lines_of(text) do
    part = part:gsub("\r", " "):gsub("[%z\1-\8]", ""):match "^.*%S"
    if part then
      table.insert(self.comments, { line = line, text = part, is_alone = is_alone })
    end
    line, is_alone = line + 1, true
  end
  self:skip(length)
end

function Lexer:nested_comment()
  local depth, position = 1, self.position + 2
  while depth > 0 do
    position = self.text:find("[{-][-}]", position) or fault(self, "this {- is never closed")
    local pair = self.text:sub(position, position + 1)
    local change = pair == "{-" and 1 or pair == "-}" and -1
    depth, position = depth + (change or 0), position + (change and 2 or 1)
  end
  self:comment(self.text:sub(self.position + 2, position - 3), position - self.position)
end

---@param type string
---@param text string
---@param length? integer of its source, if that is not `text`
function Lexer:token(type, text, length)
  table.insert(self.tokens, {
    type = type,
    text = text,
    line = self.line,
    column = self.column,
    byte = self.position - self.line_start + 1,
    starts_line = self.starts_line,
  })
  self:skip(length or #text)
  self.starts_line = false
end

-- A string may run over lines, as it can from an editor that joins a block's lines.
function Lexer:string()
  local parts, position = {}, self.position + 1
  while true do
    local stop = self.text:find('["\\]', position) or fault(self, "this string is never closed")
    parts[#parts + 1] = self.text:sub(position, stop - 1):gsub("\r?\n%s*", " ")
    if self.text:sub(stop, stop) == '"' then
      return self:token("string", table.concat(parts), stop + 1 - self.position)
    end
    local after_gap = self.text:match("^%s+\\()", stop + 1)
    parts[#parts + 1] = after_gap and ""
      or ESCAPES[self.text:sub(stop + 1, stop + 1)]
      or fault(self, "this string has an escape that is not supported")
    position = after_gap or stop + 2
  end
end

---@param patterns string[]
---@param position? integer
---@return string? text that of the first that matches
function Lexer:match_any(patterns, position)
  for _, pattern in ipairs(patterns) do
    local text = self.text:match(pattern, position or self.position)
    if text then
      return text
    end
  end
end

---@param start integer
---@return string name with its qualifier, as in `Map.fromList`; empty if none starts there
function Lexer:name_at(start)
  local position = self.text:match("^%u[%w.]*%.%f[%a]()", start) or start
  repeat
    local run = self.text:match("^[%w_']+", position) or self:match_any(LETTERS, position)
    position = position + #(run or "")
  until not run
  return self.text:sub(start, position - 1)
end

---@return string? name one that stands here between backticks
function Lexer:quoted_name()
  local name = self:match "^`[^%d']" and self:name_at(self.position + 1) or ""
  return name ~= "" and self.text:find("^`", self.position + #name + 1) and name or nil
end

function Lexer:step()
  local blank, symbols = self:match "^%s+" or self:match "^\194\160", self:match(SYMBOLS)
  if blank or self:match "^\239\187\191" then
    self:skip(blank and #blank or 3)
  elseif symbols and symbols:find "^%-%-" then
    local line = self:match "^[^\n]*"
    self:comment(line:sub(3), #line)
  elseif self:match "^{%-" then
    self:nested_comment()
  elseif symbols then
    self:token(RESERVED[symbols] and "mark" or "operator", symbols)
  elseif self:match "^[%a_]" or self:match_any(LETTERS) then
    local name = self:name_at(self.position)
    self:token(RESERVED[name] and "mark" or "name", name)
  elseif self:match "^%d" then
    self:token("number", self:match_any(NUMBERS))
  elseif self:match '^"' then
    self:string()
  elseif self:match "^'[^\\]'" then
    self:token("string", self:match "^'(.)", 3)
  elseif self:quoted_name() then
    local name = self:quoted_name()
    self:token("operator", name, #name + 2)
  elseif self:match "^[][(){},;]" then
    self:token("mark", self:match "^.")
  else
    local character = self:match "^[\194-\244][\128-\191]+" or self:match "^[!-~]"
    self:token("stray", character or "\\" .. self.text:byte(self.position), #(character or " "))
  end
end

---@param text string
---@param first_line integer
---@return neap.tidal.Token[] tokens the last of which is of type "end"
---@return neap.tidal.Comment[] comments
return function(text, first_line)
  local lexer = setmetatable({ text = text, position = 1, tokens = {}, comments = {} }, Lexer)
  lexer.line, lexer.column, lexer.starts_line, lexer.line_start = first_line, 1, true, 1
  local last = { line = first_line, column = 1 }
  while lexer.position <= #text do
    local count = #lexer.tokens
    lexer:step()
    if #lexer.tokens > count then
      last.line, last.column = lexer.line, lexer.column
    end
  end
  table.insert(lexer.tokens, { type = "end", text = "", line = last.line, column = last.column })
  return lexer.tokens, lexer.comments
end
