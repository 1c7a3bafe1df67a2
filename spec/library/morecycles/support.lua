-- What the morecycles specs share.
local assert = require("luassert")
local helper = require("spec.helper")
local showvalue = require("neap.core").showvalue

local support = {}

---A function that gives whole numbers from `low` to `high`, the same on every Lua.
---@param seed integer
---@return fun(low: integer, high: integer): integer
function support.dice(seed)
  local random = helper.generator(seed)
  return function(low, high)
    return low - 1 + random(high - low + 1)
  end
end

---Each event as "start stop value", sorted.
---@param events table[]
---@return string[]
function support.lines(events)
  local lines = {}
  for i, event in ipairs(events) do
    local whole, value = event.whole, showvalue(event.value)
    lines[i] = whole and tostring(whole.start) .. " " .. tostring(whole.stop) .. " " .. value
      or "signal " .. value
  end
  table.sort(lines)
  return lines
end

---The values of the onsets, in time order, as "a b c".
---@param p userdata
---@param from number|userdata
---@param to number|userdata
---@return string
function support.values(p, from, to)
  local words = {}
  for i, event in ipairs(p:onsets(from, to)) do
    words[i] = showvalue(event.value)
  end
  return table.concat(words, " ")
end

---Asserts the same onsets, on whole cycles and on a ragged span. There must be some, or two broken
---patterns would agree.
---@param expected userdata
---@param actual userdata
function support.same(expected, actual)
  assert(#expected:onsets(-2, 3) > 0, "the expected pattern is silent")
  for _, span in ipairs({ { -2, 3 }, { frac(1, 7), frac(19, 5) } }) do
    local from, to = span[1], span[2]
    assert.same(support.lines(expected:onsets(from, to)), support.lines(actual:onsets(from, to)))
  end
end

---Notation for steps within steps, like the paper's arbitrary patterns.
---@param roll fun(low: integer, high: integer): integer
---@param words string[]
---@param depth integer
---@return string
function support.nested(roll, words, depth)
  if depth == 0 or roll(1, 4) == 1 then
    return words[roll(1, #words)]
  end
  local steps = {}
  for i = 1, roll(2, 4) do
    steps[i] = support.nested(roll, words, depth - 1)
  end
  return "[" .. table.concat(steps, " ") .. "]"
end

---The sixteen masks of four bits.
---@return integer[][]
function support.masks_of_four()
  local masks = {}
  for number = 0, 15 do
    local bits = {}
    for i = 1, 4 do
      bits[i] = math.floor(number / 2 ^ (i - 1)) % 2
    end
    masks[number + 1] = bits
  end
  return masks
end

return support
