-- What translated Tidal code needs of Haskell's library, under the same names and with the
-- arguments in the same order. No function changes the list that it is given.
local core = require "neap.core"
local text = require "neap.util.text"

local lists = {}

local unpack = table.unpack or unpack

local LONGEST = 1000000
local BYTES_IN_AN_ITEM, LEVELS_COUNTED = 16, 4

---How many items each list that was made here holds in all.
---@type table<any[], number>
local sizes = setmetatable({}, { __mode = "k" })

---@param size number
local function check_size(size)
  if size > LONGEST or size ~= size then
    core.fail(("a list may have at most %d items, with those of the lists in it"):format(LONGEST))
  end
end

---@param item any
---@param depth integer how far to look into the tables that were not made here
---@return number size of what it holds
local function size_of(item, depth)
  if type(item) ~= "table" then
    return type(item) == "string" and math.floor(#item / BYTES_IN_AN_ITEM) or 0
  end
  local size = sizes[item] or #item
  for i = 1, depth > 0 and not sizes[item] and #item or 0 do
    size = size + size_of(item[i], depth - 1)
  end
  return size
end

---@param count number
---@param item_at fun(position: integer): any
---@return any[]
local function build(count, item_at)
  count = math.floor(count)
  check_size(count)
  local list, size = {}, count
  for i = 1, count do
    list[i] = item_at(i)
    size = size + size_of(list[i], LEVELS_COUNTED)
    check_size(size)
  end
  sizes[list] = math.max(size, 0)
  return list
end

---@param list any[]|string
---@param first number
---@param last number
---@return any[]|string
local function slice(list, first, last)
  first, last = math.min(math.max(first, 1), #list + 1), math.max(math.min(last, #list), 0)
  if type(list) == "string" then
    return list:sub(first, last)
  end
  return build(last - first + 1, function(i) return list[first + i - 1] end)
end

---@param value any
---@return string
local function describe(value)
  return type(value) == "number" and text.of(value)
    or type(value) == "table" and (#value == 0 and "an empty list" or "a list")
    or type(value) == "userdata" and (core.ispattern(value) and "a pattern" or "a fraction")
    or value == nil and "nothing"
    or "a " .. type(value)
end

---@param name string of a function
---@param expected string
---@param value any
local function refuse(name, expected, value)
  core.fail(("%s: expected %s, got %s"):format(name, expected, describe(value)))
end

---`take count [first, first + step ..]`
---@param count number
---@param first number
---@param step number
---@return number[]
function lists.series(count, first, step)
  return build(count, function(i) return first + (i - 1) * step end)
end

---`[first, first + step .. last]`, which goes on to half a step past `last`.
---@param first number
---@param last number
---@param step number
---@return number[]
function lists.range(first, last, step)
  local is_whole = first % 1 == 0 and step % 1 == 0 and last % 1 == 0
  return lists.series((last - first) / step + (is_whole and 1 or 1.5), first, step)
end

---@param count integer
---@param list any[]|string
---@return any[]|string
function lists.take(count, list)
  return slice(list, 1, count)
end

---@param count integer
---@param list any[]|string
---@return any[]|string
function lists.drop(count, list)
  return slice(list, count + 1, #list)
end

---@param list any[]|string
---@return any[]|string
function lists.tail(list)
  return slice(list, 2, #list)
end

---@param list any[]|string
---@return any[]|string
function lists.init(list)
  return slice(list, 1, #list - 1)
end

---@param list any[]
---@return any
function lists.last(list)
  return list[#list]
end

---`list !!! offset`
---@param list any[]
---@param offset integer
---@return any
function lists.nth(list, offset)
  return list[offset % #list + 1]
end

---@param line string
---@return string[]
function lists.words(line)
  local words = {}
  for word in line:gmatch "%S+" do
    words[#words + 1] = word
  end
  return build(#words, function(i) return words[i] end)
end

---@param list any[]|string
---@return any[]|string
function lists.reverse(list)
  if type(list) == "string" then
    return list:reverse()
  end
  return build(#list, function(i) return list[#list + 1 - i] end)
end

---@param count integer
---@param item any
---@return any[]
function lists.replicate(count, item)
  return build(count, function() return item end)
end

---`take count (cycle list)`
---@param count integer
---@param list any[]
---@return any[]
function lists.cycle(count, list)
  return build(count, function(i) return list[(i - 1) % #list + 1] end)
end

---`take count (iterate fn item)`
---@param count integer
---@param fn function
---@param item any
---@return any[]
function lists.iterate(count, fn, item)
  return build(count, function(i)
    if i > 1 then
      item = fn(item)
    end
    return item
  end)
end

---@param fn function
---@param list any[]
---@return any[]
function lists.map(fn, list)
  return build(#list, function(i) return fn(list[i]) end)
end

---`mapM_ fn list`
---@param fn function
---@param list any[]
function lists.each(fn, list)
  for _, item in ipairs(list) do
    fn(item)
  end
end

---@param fn function
---@param a any[]
---@param b any[]
---@return any[]
function lists.zipWith(fn, a, b)
  return build(math.min(#a, #b), function(i) return fn(a[i], b[i]) end)
end

---@param a any[]
---@param b any[]
---@return any[][]
function lists.zip(a, b)
  return lists.zipWith(function(x, y) return { x, y } end, a, b)
end

---@param parts any[][]|string[]
---@return any[]|string
function lists.concat(parts)
  local kind, size = type(parts[1]) == "string" and "string" or "table", 0
  for _, part in ipairs(parts) do
    if type(part) ~= kind then
      refuse("concat", "lists alone, or strings alone", part)
    end
    size = size + #part
  end
  check_size(size)
  if kind == "string" then
    return table.concat(parts)
  end
  local part, offset = 1, 0
  return build(size, function(i)
    while i > offset + #parts[part] do
      part, offset = part + 1, offset + #parts[part]
    end
    return parts[part][i - offset]
  end)
end

---`a ++ b`
---@param a any[]|string
---@param b any[]|string
---@return any[]|string
function lists.append(a, b)
  return lists.concat { a, b }
end

---@param fn function
---@param list any[]
---@return any[]|string
function lists.concatMap(fn, list)
  return lists.concat(lists.map(fn, list))
end

---@param test fun(item: any): boolean
---@param list any[]
---@return any[]
function lists.filter(test, list)
  local kept = {}
  for i = 1, #list do
    if test(list[i]) then
      kept[#kept + 1] = list[i]
    end
  end
  return build(#kept, function(i) return kept[i] end)
end

---@param wanted any
---@param list any[]|string
---@return boolean
function lists.elem(wanted, list)
  if type(list) == "string" then
    return type(wanted) == "string" and list:find(wanted, 1, true) ~= nil
  end
  return #lists.filter(function(item) return item == wanted end, list) > 0
end

---@param fn fun(result: any, item: any): any
---@param result any
---@param list any[]
---@return any
function lists.foldl(fn, result, list)
  for _, item in ipairs(list) do
    result = fn(result, item)
  end
  return result
end

---@param fn fun(item: any, result: any): any
---@param result any
---@param list any[]
---@return any
function lists.foldr(fn, result, list)
  for i = #list, 1, -1 do
    result = fn(list[i], result)
  end
  return result
end

---@param list any[]
---@return any
function lists.sum(list)
  return lists.foldl(function(total, item)
    local can_add = type(item) == "number" or type(item) == "userdata"
    return total + (can_add and item or refuse("sum", "numbers", item))
  end, 0, list)
end

---A list of pairs as a table from the first of each to the second.
---@param list any[][]
---@return table
function lists.keyed(list)
  local keyed = {}
  for i = #list, 1, -1 do
    local pair = list[i]
    if type(pair) ~= "table" or pair[1] == nil or pair[1] ~= pair[1] then
      refuse("keyed", "pairs", pair)
    end
    keyed[pair[1]] = pair[2]
  end
  return keyed
end

---The nearest whole number, or the even one of two.
---@param number number
---@return integer
function lists.round(number)
  local nearest = math.floor(number + 0.5)
  return nearest - number == 0.5 and nearest - nearest % 2 or nearest
end

---@param number number
---@return integer
function lists.truncate(number)
  return number < 0 and math.ceil(number) or math.floor(number)
end

-- ---- Arguments ----

---@param value any
---@return number?
local function as_number(value)
  value = type(value) == "userdata" and not core.ispattern(value) and value:tonumber() or value
  return type(value) == "number" and math.abs(value) < math.huge and value or nil
end

-- Each kind of argument: what an error calls it, and what gives its value if it is good.
local KINDS = {
  string = { "a string", function(v) return type(v) == "string" and v end },
  list = { "a list", function(v) return type(v) == "table" and v end },
  items = { "a list with items", function(v) return type(v) == "table" and #v > 0 and v end },
  sequence = { "a list", function(v) return (type(v) == "table" or type(v) == "string") and v end },
  fn = { "a function", function(v) return (type(v) == "function" or core.ispattern(v)) and v end },
  number = { "a number", as_number },
  whole = { "a number", function(v) return as_number(v) and math.floor(as_number(v)) end },
  term = { "a number", function(v) return type(v) == "userdata" and v or as_number(v) end },
  step = { "a number", function(v) return v == nil and 1 or as_number(v) end },
}

local SIGNATURES = {
  series = "whole term step", range = "number number step", take = "whole sequence",
  drop = "whole sequence", tail = "sequence", init = "sequence", last = "items",
  nth = "items whole", reverse = "sequence", replicate = "whole any", cycle = "whole items",
  iterate = "whole fn any", map = "fn list", each = "fn list", zipWith = "fn list list",
  zip = "list list", concat = "list", append = "sequence sequence", concatMap = "fn list",
  filter = "fn list", elem = "any sequence", foldl = "fn any list", foldr = "fn any list",
  sum = "list", keyed = "list", round = "number", truncate = "number", words = "string",
}

-- Haskell's types are not checked, so a mistake would otherwise show as an error inside this file.
local checked = { show = text.of }
for name, signature in pairs(SIGNATURES) do
  checked[name] = function(...)
    local args, count = { ... }, 0
    for word in signature:gmatch "%a+" do
      count = count + 1
      local kind = KINDS[word]
      if kind then
        args[count] = kind[2](args[count]) or refuse(name, kind[1], args[count])
      end
    end
    return lists[name](unpack(args, 1, count))
  end
end

return checked
