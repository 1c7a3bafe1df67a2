-- Tries 0, 1, a negative number and emptiness in each argument of each function of the table.
local core = require "neap.core"
local neap = require "neap"
local rows = require "neap.help.rows"

local unpack = table.unpack or unpack

local EDGES = { 0, 1, -1, -0.5, "", {} }
local UNCLEAR = { "division by zero", "too much", "out of memory", "attempt to" }
local USUAL = { number = 0.5, note = 2, integer = 2, time = 0.5, boolean = "t f", word = "a" }

local function usual(param)
  if param.items then
    local items, first = {}, param.items[1]
    for i, item in ipairs(param.shape == "list" and { first, first } or param.items) do
      items[i] = usual(item)
    end
    return param.shape == "named" and { a = items[1] } or items
  elseif param.shape == "transform" or param.shape == "callback" or param.shape == "builder" then
    return function(x)
      return x
    end
  end
  return USUAL[param.reading] or param.shape == "fixed" and 1 or s "bd sn"
end

-- The arguments of the row's example if it makes a full call, since those are known to be good.
local function good_arguments(row)
  local args = {}
  for i, param in ipairs(row.params) do
    args[i] = usual(param)
  end
  local names = setmetatable({}, { __index = _G })
  names[row.name] = function(...)
    args = select("#", ...) == #row.params and { ... } or args
    return neap[row.name](...)
  end
  assert(load("return " .. row.example, "=example", "t", names))()
  return args
end

-- Calls `try` with each edge in each place of the list, and of the lists inside it.
local function vary(list, try)
  for i, good in ipairs(list) do
    for _, edge in ipairs(EDGES) do
      list[i] = edge
      try()
    end
    list[i] = good
    if type(good) == "table" then
      vary(good, try)
    end
  end
end

local function show(value)
  if type(value) ~= "table" then
    return type(value) == "string" and ("%q"):format(value) or tonumber(value) or type(value)
  end
  local words = {}
  for i, item in ipairs(value) do
    words[i] = show(item)
  end
  return "{" .. table.concat(words, ", ") .. "}"
end

-- A value that comes out of a pattern is refused by whatever reads it, during a query, and one
-- that is handed to a function, as by `spread`, by that function.
local function complaint(row, args)
  local is_built, result = pcall(neap[row.name], unpack(args))
  local ok, message = is_built, result
  if is_built and core.ispattern(result) then
    ok, message = pcall(result.query, result, -1, 2)
  end
  if ok then
    return nil
  end
  local is_passed_on = is_built or type(args[1]) == "function"
  local is_clear = message:find(row.name .. ":", 1, true)
    or is_passed_on and message:find "%w+: .*expected"
  for _, words in ipairs(UNCLEAR) do
    is_clear = is_clear and not message:find(words, 1, true)
  end
  return not is_clear and show(args) .. ": " .. message or nil
end

describe("at the edges of its arguments, there is a result or a clear error from", function()
  for _, row in ipairs(rows.all) do
    if row.is_native and not rows.is_value(row) then
      it(row.name, function()
        local args, complaints = good_arguments(row), {}
        vary(args, function()
          complaints[#complaints + 1] = complaint(row, args)
        end)
        assert(#complaints == 0, table.concat(complaints, "\n"))
      end)
    end
  end
end)
