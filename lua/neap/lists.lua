-- What translated Tidal code needs of Haskell's library, under the same names and with the
-- arguments in the same order. No function changes the list that it is given.
local lists = {}

local LONGEST = 1000000

---@param count number
---@param item_at fun(position: integer): any
---@return any[]
local function build(count, item_at)
  if count > LONGEST or count ~= count then
    error(("a list may have at most %d items"):format(LONGEST), 0)
  end
  local list = {}
  for i = 1, math.floor(count) do
    list[i] = item_at(i)
  end
  return list
end

---@param list any[]|string
---@param first number
---@param last number
---@return any[]|string
local function slice(list, first, last)
  first, last = math.max(first, 1), math.max(math.min(last, #list), 0)
  if type(list) == "string" then
    return list:sub(first, last)
  end
  return build(last - first + 1, function(i) return list[first + i - 1] end)
end

---`take count [first, first + step ..]`
---@param count number
---@param first number
---@param step? number
---@return number[]
function lists.count(count, first, step)
  return build(count, function(i) return first + (i - 1) * (step or 1) end)
end

---`[first, first + step .. last]`, which goes on to half a step past `last`.
---@param first number
---@param last number
---@param step? number
---@return number[]
function lists.range(first, last, step)
  step = step or 1
  local is_whole = first % 1 == 0 and step % 1 == 0 and last % 1 == 0
  return lists.count((last - first) / step + (is_whole and 1 or 1.5), first, step)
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
function lists.wrapped(list, offset)
  return list[offset % #list + 1]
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
  return build(count, function(i) return lists.wrapped(list, i - 1) end)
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
  if type(parts[1]) == "string" then
    return table.concat(parts)
  end
  local list = {}
  for _, part in ipairs(parts) do
    for _, item in ipairs(part) do
      list[#list + 1] = item
    end
  end
  return list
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
  return lists.concatMap(function(item) return test(item) and { item } or {} end, list)
end

---@param wanted any
---@param list any[]
---@return boolean
function lists.elem(wanted, list)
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
  return lists.foldl(function(total, item) return total + item end, 0, list)
end

---A list of pairs as a table from the first of each to the second.
---@param list any[][]
---@return table
function lists.keyed(list)
  local keyed = {}
  for i = #list, 1, -1 do
    keyed[list[i][1]] = list[i][2]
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

return lists
