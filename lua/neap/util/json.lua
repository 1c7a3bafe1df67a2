-- Writes JSON, and reads the flat objects that an editor sends.
local source = require "neap.util.source_encoding"
local text = require "neap.util.text"

local json = {}

-- ---- Writing ----

local ESCAPES = { ['"'] = '\\"', ["\\"] = "\\\\", ["\n"] = "\\n", ["\t"] = "\\t" }

---@param character string
---@return string
local function escape(character)
  return ESCAPES[character] or ("\\u%04x"):format(character:byte())
end

local encode

---@param value table a list, or a table of names
---@return string
local function encode_table(value)
  local items = {}
  if type(next(value)) ~= "string" then
    for i, item in ipairs(value) do
      items[i] = encode(item)
    end
    return "[" .. table.concat(items, ",") .. "]"
  end
  for name, item in pairs(value) do
    items[#items + 1] = encode(name) .. ":" .. encode(item)
  end
  table.sort(items)
  return "{" .. table.concat(items, ",") .. "}"
end

---@param value any
---@return string
function encode(value)
  if type(value) == "string" then
    return '"' .. text.valid(value):gsub("[^ !#-[%]^-~\128-\255]", escape) .. '"'
  elseif type(value) == "table" then
    return encode_table(value)
  elseif type(value) == "boolean" then
    return tostring(value)
  end
  local number = type(value) == "number" and value or value:tonumber()
  return math.abs(number) < math.huge and text.number(number) or "null"
end

json.encode = encode

-- ---- Reading ----

local UNESCAPES = {
  ['"'] = '"', ["\\"] = "\\", ["/"] = "/", b = "\b", f = "\f", n = "\n", r = "\r", t = "\t",
}
local REPLACEMENT_CHARACTER = 0xFFFD

---@param line string
---@param at integer of a backslash
---@return string? character
---@return integer after
local function read_escape(line, at)
  local high, low = line:match("^\\u([dD][89abAB]%x%x)\\u([dD][c-fC-F]%x%x)", at)
  if high then
    local code = 0x10000 + (tonumber(high, 16) - 0xD800) * 0x400 + tonumber(low, 16) - 0xDC00
    return source.to_utf8(code), at + 12
  end
  local digits = line:match("^\\u(%x%x%x%x)", at)
  if digits then
    local is_half = digits:find "^[dD][89a-fA-F]"
    return source.to_utf8(is_half and REPLACEMENT_CHARACTER or tonumber(digits, 16)), at + 6
  end
  return UNESCAPES[line:sub(at + 1, at + 1)], at + 2
end

---@param line string
---@param at integer just after the opening quote
---@return string? value
---@return integer? after nil if it is not a string
local function read_string(line, at)
  local parts = {}
  repeat
    local stop = line:find('["\\]', at)
    if not stop then
      return nil
    end
    parts[#parts + 1] = line:sub(at, stop - 1)
    if line:sub(stop, stop) == '"' then
      return table.concat(parts), stop + 1
    end
    local character
    character, at = read_escape(line, stop)
    parts[#parts + 1] = character
  until not character
end

---@param line string
---@param at integer
---@return string|number|boolean|nil value
---@return integer? after nil if it is none of those, nor null
local function read_value(line, at)
  if line:find('^"', at) then
    return read_string(line, at + 1)
  end
  local word, after = line:match("^([-+.%w]*)()", at)
  local number = word:find "^%-?%d[-+.%deE]*$" and tonumber(word)
  if word == "null" then
    return nil, after
  elseif word == "true" or word == "false" then
    return word == "true", after
  end
  return number, number and math.abs(number) < math.huge and after or nil
end

---@param line string
---@param at integer
---@param record table gets the member
---@return integer? after
local function read_member(line, at, record)
  local name, value
  at = line:match('^%s*"()', at)
  if at then
    name, at = read_string(line, at)
  end
  at = at and line:match("^%s*:%s*()", at)
  if at then
    value, at = read_value(line, at)
    record[name] = value
  end
  return at
end

---@param line string an object of one or more strings, numbers, booleans or nulls
---@return table? record
---@return string? problem
function json.decode_record(line)
  local record, at = {}, line:match "^%s*{()"
  while at do
    at = read_member(line, at, record)
    if at and line:find("^%s*}%s*$", at) then
      return record
    end
    at = at and line:match("^%s*,()", at)
  end
  return nil, "expected a JSON object of strings and numbers, on one line"
end

return json
