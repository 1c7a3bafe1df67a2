-- Where each byte of a string stands in its literal, given escapes and line ends.

---@class neap.Offsets
---@field from integer[] for each byte of the string, the first of what spells it
---@field to integer[] and the last

---Reads what stands at a byte of a literal. Returns its length, and how many bytes it spells.
---@alias neap.ReadPiece fun(code: string, at: integer): integer, integer

---@param code string
---@param at integer
---@return string?
local function line_end_at(code, at)
  return code:match("^\r\n?", at) or code:match("^\n\r?", at)
end

---@type neap.ReadPiece
local function long_piece(code, at)
  return #(line_end_at(code, at) or " "), 1
end

---@type neap.ReadPiece
local function quoted_piece(code, at)
  if code:sub(at, at) ~= "\\" then
    return 1, 1
  end
  local varying = code:match("^\\z%s*", at) or code:match("^\\u{%x+}", at)
  if varying then
    return #varying, #load('return "' .. varying .. '"')()
  end
  local escape = code:match("^x%x%x", at + 1) or code:match("^%d%d?%d?", at + 1)
  return 1 + #(escape or line_end_at(code, at + 1) or " "), 1
end

---@type neap.ReadPiece
local function tidal_piece(code, at)
  local gap = code:match("^\\%s+\\", at)
  if gap then
    return #gap, 0
  end
  return #(code:match("^\\.", at) or code:match("^\r?\n%s*", at) or " "), 1
end

---@param code string
---@param quote integer
---@return neap.ReadPiece
---@return integer at where the string's first byte stands
local function open_lua(code, quote)
  local after = code:match("^%[=*%[()", quote)
  if after then
    return long_piece, after + #(line_end_at(code, after) or "")
  end
  return quoted_piece, quote + 1
end

---@param literal neap.Literal which has been evaluated
---@return neap.Offsets offsets with one more entry, for the closing quote
return function(literal)
  local code, value, from, to = literal.block.text, literal.value, {}, {}
  local read_piece, at = tidal_piece, literal.from + 1
  if literal.block.language == "lua" then
    read_piece, at = open_lua(code, literal.from)
  end
  while #from < #value and at <= #code do
    local length, count = read_piece(code, at)
    -- The Tidal reader puts a space between notes that were written without one.
    if value:find("^ ", #from + 1) and not code:find("^[%s\\]", at) then
      length, count = 0, 1
    end
    for _ = 1, count do
      from[#from + 1], to[#to + 1] = at, at + length - 1
    end
    at = at + length
  end
  from[#from + 1], to[#to + 1] = at, at
  return { from = from, to = to }
end
