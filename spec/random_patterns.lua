-- Writes random expressions, with functions and arguments drawn from the function table. So a new
-- function is put through the laws without anyone listing it.
local core = require "neap.core"
local helper = require "spec.helper"

local SOURCES = {
  "s'bd sn hh cp'", "s'bd [sn sn] <hh cp>'", "s'bd(3,8,<0 2>)'", "s'bd/2 sn'", "s'[bd sn hh]/2'",
  "s'{bd sn, hh cp lt}%3'", "s'bd@3 sn?'", "s'[bd | sn*2] ~ cp'", "n\"<c'maj e'min> 2\"",
  "slow(3, s'bd sn')", "late(1/3, s'bd')", "(s'bd/2' .. n'0 1 2')", "(s'hh*3' .. pan(sine))",
  "(n'[0,4,7] 2' .. speed'1 2 3')",
}

local VALUES = {
  time = { "2", "3", "1/2", "1/3", "1/4", "0.75", "1.5", "'<2 3>'", "'0.5 0.25'", "(sine + 1)" },
  number = { "0", "0.1", "0.25", "0.5", "0.9", "'0.2 0.7'", "'<0.1 0.4>'", "sine", "rand" },
  integer = { "1", "2", "3", "4", "-1", "'<2 3>'", "'1 [2 4]'", "range(1, 4, saw)" },
  note = { "0", "7", "'c e'", "'<0 -5>'" },
  boolean = { "true", "'1 0'", "'t(3,8)'", "'<1 0> 1 ~'", "'[1 0]/2'", "'1 [0 1] 0'" },
  word = { "'up'", "'major'", "'bd'", "'1 0 1'" },
}

local TRANSFORMS = { "rev", "fast(2)", "slow(2)", "late(1/4)", "speed(2)", "add(n'0 7')" }

local Writer = {}
Writer.__index = Writer

function Writer:pick(list)
  return list[self.random(#list)]
end

function Writer:list(params, depth)
  local words = {}
  for i, param in ipairs(params) do
    words[i] = self:argument(param, depth)
  end
  return table.concat(words, ", ")
end

function Writer:constant(reading)
  local text
  repeat
    text = self:pick(VALUES[reading] or VALUES.number)
  until reading == "word" or not text:find "['s]" and text ~= "rand" and not text:find "saw"
  return text
end

function Writer:argument(param, depth)
  local shape, items = param.shape, param.items
  if shape == "fixed" or shape == "plain" and depth.is_in_list then
    return self:constant(param.reading)
  elseif shape == "transform" then
    return self:pick(TRANSFORMS)
  elseif shape == "list" or shape == "tuple" then
    local inner = { depth[1] - 1, is_in_list = true }
    return "{" .. self:list(shape == "list" and { items[1], items[1] } or items, inner) .. "}"
  elseif VALUES[param.reading] then
    return self:pick(VALUES[param.reading])
  end
  return self:expression(shape == "subject" and depth[1] - 1 or 0)
end

function Writer:call(row, depth)
  return row.name .. "(" .. self:list(row.params, { depth }) .. ")"
end

function Writer:expression(depth)
  return depth <= 0 and self:pick(SOURCES) or self:call(self:pick(self.rows), depth)
end

local function can_write(params)
  for _, param in ipairs(params) do
    local takes_code = param.shape == "callback" or param.shape == "builder"
    if takes_code or param.shape == "named" or param.items and not can_write(param.items) then
      return false
    end
  end
  return true
end

local function takes_events(row)
  for _, param in ipairs(row.params) do
    local item = param.items and param.items[1] or param
    local is_pattern = item.shape == "subject" or item.shape == "pattern"
    if is_pattern and not VALUES[item.reading] and not item.optional then
      return true
    end
  end
end

-- Returns a writer, whose `rows` are the functions from patterns of controls to patterns.
return function(seed)
  local rows = {}
  for _, row in ipairs(core.catalogue()) do
    local is_operator_variant = row.family == "Operators" and not row.name:find "^[as][de][dt]"
    local is_lawful = row.name ~= "filterOnsets" -- whose job is to tell where a query starts
    if is_lawful and row.gives_pattern and takes_events(row) and can_write(row.params) then
      rows[#rows + 1] = not is_operator_variant and row.family ~= "Controls" and row or nil
    end
  end
  return setmetatable({ random = helper.generator(seed), rows = rows }, Writer)
end
