-- Tidal's names as calls of neap's functions, whose arguments are known from the function table.
local code = require "neap.tidal.lua_ast"
local context = require "neap.tidal.context"
local controls = require "neap.tidal.controls"
local core = require "neap.core"
local functions = require "neap.tidal.functions"
local joined_notes = require "neap.tidal.joined_notes"
local lua_names = require "neap.util.reserved_names"
local readings = require "neap.tidal.readings"
local rows = require "neap.help.rows"
local with_onsets = require "neap.tidal.legacy_structure"

local vocabulary = {}

local unpack = table.unpack or unpack

-- Old spellings, and names that Lua has a use for.
local RENAMED = {
  ["while"] = "while_", ["end"] = "end_", select = "select_",
  e = "euclid", ["e'"] = "euclid", einv = "euclidInv", efull = "euclidFull",
  sine1 = "sine", saw1 = "saw", tri1 = "tri", square1 = "square",
  sawwave = "saw", sawwave1 = "saw", triwave = "tri", triwave1 = "tri",
  squarewave = "square", squarewave1 = "square",
  step = "sseq", steps = "sseqs", ["step'"] = "sseq_", ["append'"] = "slowAppend",
  ["gracenotes'"] = "gracenotes", asap = "once", first = "once", parseBP_E = "mini",
  scaleP = "scale", ["return"] = "pure",
}

-- These take their first two arguments as a pair.
local TAKES_ARC = {
  zoom = true, compress = true, compressTo = true, within = true, within_ = true, revArc = true,
  focusArc = true,
}

local RESULTS = { lindenmayer = "string", lindenmayerI = "list", pick = "string" }
local FORM_ARITIES = { Take = 2, Count = 1, CountTo = 2, bus = 2, recv = 1 }

-- These call a function with each value of a pattern: the positions of the two.
local CALLS_WITH_VALUES = {
  fmap = { 1, 2 }, filterValues = { 1, 2 }, innerBind = { 2, 1 }, outerBind = { 2, 1 },
  mixBind = { 2, 1 },
}

-- The values of these are those of the argument at this position, which is no plain source.
local TAKES_WORDS_FROM = { mini = 1, samples = 1, samples_ = 1, fit = 2 }

local ONE_PATTERN = { "pattern" }

---@param list neap.tidal.Code of pairs
---@return neap.tidal.Code table with the first of each pair as its key
local function keyed(list)
  if list.tag == "call" and list[1].text == "pure" then -- as around the ranges of `fixRange`
    list = list[2]
  end
  local fields = {}
  for i, pair in ipairs(list.tag == "table" and list or {}) do
    if pair.tag ~= "table" or #pair ~= 2 then
      break
    end
    local is_name = pair[1].tag == "string" and lua_names.is_valid(pair[1].text)
    fields[i] = code.new("field", nil, is_name and pair[1].text or nil, pair)
    fields[i].line = pair.line
  end
  if list.tag ~= "table" or #fields < #list then
    return code.helper("keyed", { list })
  end
  local node = code.new("table", "list", nil, fields)
  node.line, node.is_written = list.line, true
  return node
end

---@param param neap.RowParam
---@param value neap.tidal.Value
---@return neap.tidal.Code
local function argument(param, value)
  local shape = param.items and param.items[1].shape or param.shape
  if shape == "transform" then
    value = functions.code(value, ONE_PATTERN)
  elseif shape == "builder" then
    value = functions.code(value, { "unknown", "pattern" })
  elseif value.apply and (param.shape == "subject" or param.shape == "pattern") then
    context.fail("expected a pattern, found a function that lacks an argument")
  elseif value.is_identity then -- neap's `id` is for patterns alone
    value = functions.expand(value)
  else
    value = functions.code(value)
  end
  value = param.reading == "controls" and controls.expected(value) or value
  value = param.reading == "note" and joined_notes(value) or value
  return param.shape == "named" and keyed(value) or value
end

---@param row neap.Row
---@param values neap.tidal.Value[] as Haskell has them; perhaps only the first few
---@return neap.tidal.Code[]
local function arguments(row, values)
  if TAKES_ARC[row.name] and values[1] then
    local arc = values[1]
    if arc.kind ~= "tuple" and arc.kind ~= "unknown" then
      context.fail("%s needs a pair first, such as (0, 0.5)", row.name)
    end
    values = { code.item(arc, 1), code.item(arc, 2), unpack(values, 2) }
  end
  local args, positions = {}, CALLS_WITH_VALUES[row.name]
  if positions and #values == 2 then
    local fn, pattern = values[positions[1]], values[positions[2]]
    values[positions[2]] = fn.is_identity and row.name == "filterValues"
      and readings.as(pattern, "boolean") or readings.for_function(pattern, fn)
  end
  for i, value in ipairs(values) do
    args[i] = argument(row.params[i], value)
  end
  return args
end

---@param row neap.Row
---@return integer count of the Lua arguments that Tidal always gives
---@return integer? subject the position of the pattern that it works on
local function signature(row)
  local count, subject = 0, nil
  for i, param in ipairs(row.params) do
    if not (param.shape == "subject" and param.optional) then
      count, subject = i, param.shape == "subject" and i or subject
    end
  end
  return count, subject
end

---@param name string
---@param row neap.Row
---@param args neap.tidal.Code[]
---@return neap.tidal.Code
local function call(name, row, args)
  local count, subject = signature(row)
  local receiver = row.self_first and 1 or subject
  if row.gives_pattern and receiver and args[receiver].kind == "pattern" then
    return code.method(table.remove(args, receiver), name, args)
  end
  local node = code.call(name, args, row.gives_pattern and "pattern" or RESULTS[name] or "unknown")
  node.is_control = count < #row.params -- so it is also a method that sets the control
  return node
end

---@param name string
---@param row neap.Row from the function table
---@return neap.tidal.Value
local function native(name, row)
  if rows.is_value(row) then
    return code.atom(name, row.gives_pattern and "pattern" or "unknown")
  end
  local count, subject = signature(row)
  local arity = TAKES_ARC[row.name] and count - 1 or count
  return functions.curry {
    arity = arity,
    hints = { [arity] = subject == count and "pat" or nil },
    build = function(...)
      local node = controls.call(row, arguments(row, { ... }), function(args)
        return call(name, row, args)
      end)
      node.mapping = name == "pure" and (...).apply and { fn = ..., given = 0 } or nil
      local words = select(TAKES_WORDS_FROM[row.name] or arity + 1, ...)
      if row.name == "mixBind" and select(2, ...).apply then
        words = node[#node].result
      end
      return words and controls.like(node, words) or node
    end,
    short = function(values)
      local is_bare = #values == 0 and arity == count
      if is_bare or #values == arity - 1 and subject == count then
        local args = arguments(row, values)
        local node = is_bare and code.atom(name, "unknown") or code.call(name, args, "unknown")
        node.gives_controls = controls.given_by(row, args)
        return node
      end
    end,
  }
end

---@param name string
---@param row neap.Row
---@return neap.tidal.Value
local function command(name, row)
  local arity = 0
  for _, param in ipairs(row.params) do
    arity = arity + (param.optional and 0 or 1)
  end
  arity = name == "go" and 1 or row.arity or arity -- Haskell has no table for its options
  local value = functions.named(name, arity, "action", function(args)
    local last = args[#args]
    if last and (row.params[#args] or {}).name == "pattern" then
      args[#args] = with_onsets(controls.expected(last))
    end
    if last and last.tag == "lambda" and row.params[#args].type == "neap.Patternable" then
      context.fail("%s needs a pattern, but is given a function that lacks an argument", name)
    end
  end)
  value.yields = row.asks and row.returns ~= nil
  return value
end

-- `adsr` takes four arguments, unless its first is notation with colons, which holds them all.
---@param row neap.Row
---@return neap.tidal.Value
local function adsr(row)
  return functions.curry {
    arity = 1,
    build = function(first)
      if controls.words_of(first):find ":" then
        return call("adsr", row, arguments(row, { first }))
      end
      return functions.apply(native("adsr", row), first)
    end,
  }
end

---@param haskell string
---@return neap.tidal.Value?
function vocabulary.find(haskell)
  local plain = haskell:gsub("^_", "") -- Tidal's forms for arguments that are not patterns
  local name = RENAMED[plain] or plain:gsub("'", "_")
  local row = rows.by_name[name]
  if row and row.is_native then
    return name == "adsr" and adsr(row) or native(name, row)
  elseif row and rows.by_name["Player:" .. name] then
    return (plain == haskell or row.family == "Transitions") and command(name, row) or nil
  elseif core.control_form(name) then
    for suffix, arity in pairs(FORM_ARITIES) do
      if name:sub(-#suffix) == suffix then
        return functions.named(name, arity, "pattern", function(args)
          local node = code.call(name, args, "pattern")
          node.gives_controls = true
          return node
        end)
      end
    end
  elseif type(rawget(require "neap", name)) == "function" then
    return code.atom(name, "unknown")
  end
end

---@param name string one of neap's
---@param ... neap.tidal.Value
---@return neap.tidal.Value
function vocabulary.call(name, ...)
  return functions.apply(vocabulary.find(name), ...)
end

---@param node neap.tidal.Value
---@return boolean
function vocabulary.has_controls(node)
  for _, part in ipairs(node) do
    if vocabulary.has_controls(part) then
      return true
    end
  end
  return node.is_control or node.gives_controls or false
end

return vocabulary
