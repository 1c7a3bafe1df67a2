-- Rewrites Lua so that it reports each string literal, and each variable that is an argument, as it
-- evaluates them. They keep their values, and every line keeps its number.
local set_of = require("neap.util.text").set_of
local tokenize = require "neap.highlight.lua_tokens"

local HEAD = "local _neap_literal, _neap_variable = ... return function(...) "

local OPENS_BLOCK, CLOSES = set_of "function do if repeat", set_of ") ] } end until"
local ENDS_CALLEE = set_of "name string ) ] }"
local OPERATORS, COMPARISONS = set_of ".. + - * / % ^ | & ~", set_of "== ~= <= >="
local BEFORE_ARGUMENT, AFTER_ARGUMENT = set_of "( { , = ..", set_of ") } ,"

---What surrounds a token: statements, a table that is kept, a function's parameters, an index, or
---arguments, among which count the items of a table that is one.
---@alias neap.Surrounding "block"|"table"|"parameters"|"index"|"arguments"

---@class neap.Rewriting
---@field code string
---@field tokens neap.LuaToken[]
---@field surroundings neap.Surrounding[] innermost last
---@field awaits_parameters boolean?
---@field pieces string[] the new code so far
---@field copied integer how many bytes of the old code they cover
---@field register neap.RegisterLiteral
local Rewriting = {}
Rewriting.__index = Rewriting

---@param i integer
---@return string
function Rewriting:type(i)
  return self.tokens[i] and self.tokens[i].type or ""
end

---@param i integer
---@return string
function Rewriting:text(i)
  return self.code:sub(self.tokens[i].from, self.tokens[i].to)
end

---@param at integer the byte after which it goes
---@param text string
function Rewriting:insert(at, text)
  table.insert(self.pieces, self.code:sub(self.copied + 1, at) .. text)
  self.copied = at
end

---The bracket follows the token before at once, since LuaJIT refuses a call whose bracket starts a
---line.
---@param first integer
---@param last integer
---@param call string up to its last argument, which those tokens become
function Rewriting:wrap(first, last, call)
  self:insert(self.tokens[first - 1].to, "(" .. call)
  self:insert(self.tokens[last].to, "))")
end

---@param i integer
---@param around neap.Surrounding
function Rewriting:string(i, around)
  local before, after = self:type(i - 1), self:type(i + 1)
  if COMPARISONS[before] or COMPARISONS[after] or before == "[" and after == "]" then
    return
  end
  local is_assigned = before == "=" and self:type(i - 2) == "name"
    and not (around == "block" and self:type(i - 3) == ",")
  local is_operand = ENDS_CALLEE[before] or OPERATORS[before] or OPERATORS[after]
  local site = self.register(self.tokens[i].from, self.tokens[i].to, {
    is_argument = is_operand or around == "arguments",
    name = is_assigned and not is_operand and self:text(i - 2) or nil,
  })
  if site then
    self:wrap(i, i, ("_neap_literal(%d, "):format(site))
  end
end

---@param first integer of a name, which fields may follow
function Rewriting:variable(first)
  local last = first
  while self:type(last + 1) == "." do
    last = last + 2
  end
  if BEFORE_ARGUMENT[self:type(first - 1)] and AFTER_ARGUMENT[self:type(last + 1)] then
    self:wrap(first, last, ('_neap_variable("%s", '):format(self:text(last)))
  end
end

---@param i integer
---@param around neap.Surrounding
---@return neap.Surrounding? inner if the token opens one
function Rewriting:opened(i, around)
  local type = self:type(i)
  if type == "(" then
    local inner = self.awaits_parameters and "parameters" or "arguments"
    self.awaits_parameters = false
    return inner
  elseif type == "{" then
    return (around == "arguments" or ENDS_CALLEE[self:type(i - 1)]) and "arguments" or "table"
  end
  self.awaits_parameters = self.awaits_parameters or type == "function"
  return type == "[" and "index" or OPENS_BLOCK[type] and "block" or nil
end

---@param i integer
function Rewriting:step(i)
  local type, around = self:type(i), self.surroundings[#self.surroundings]
  if type == "string" then
    self:string(i, around)
  elseif type == "name" and around == "arguments" then
    self:variable(i)
  elseif CLOSES[type] then
    table.remove(self.surroundings)
  else
    self.surroundings[#self.surroundings + 1] = self:opened(i, around)
  end
end

---Takes a literal's bytes in the code and how it is used, and returns its site, if it gets one.
---@alias neap.RegisterLiteral fun(from: integer, to: integer, use: neap.Literal): integer?

---@param code string which compiles
---@param register neap.RegisterLiteral
---@return string code which takes the two functions to report to, and returns the chunk
return function(code, register)
  local self = { code = code, tokens = tokenize(code), surroundings = { "block" } }
  self.pieces, self.copied, self.register = { HEAD }, 0, register
  setmetatable(self, Rewriting)
  for i = 1, #self.tokens do
    self:step(i)
  end
  self:insert(#code, "\nend")
  return table.concat(self.pieces)
end
