-- Haskell's types make a bare string `s` wherever controls are expected. Here each expression notes
-- what its values are instead, and how it is written if it turns out that they must be controls.
local code = require "neap.tidal.lua_ast"
local context = require "neap.tidal.context"
local set_of = require("neap.util.text").set_of

local controls = {}

local MAX_NOTED = 1000 -- bytes of notation, which are enough to tell what kind of words it has

-- The values that these give are not those of the patterns that they take.
local CHANGES_VALUES = set_of [[fmap withEvent withEvents filterValues filterEvents innerBind
  outerBind mixBind innerJoin outerJoin squeezeJoin trigJoin trigZeroJoin unwrap stepJoin appLeft
  appRight appBoth collect uncollect extractB extractF extractI extractN extractR extractS tones]]

-- These give `note`, whatever they are given.
local GIVES_NOTES = set_of "chords progression voicing roots tones"

-- The values of parameters with these names do not become the result's.
local OTHER_PARAMETERS = set_of "amount values low high notation"

---@param value neap.tidal.Value
---@return boolean are_there whether a pattern, a transform or a list of them is known to give some
function controls.are_in(value)
  if value.tag == "table" or value.tag == "field" then
    for _, item in ipairs(value) do
      if controls.are_in(item) then
        return true
      end
    end
  end
  return value.result and controls.are_in(value.result) or value.is_control or value.gives_controls
    or false
end

---@param pattern neap.tidal.Code
---@param name? string
---@return neap.tidal.Code
function controls.named(pattern, name)
  local node = code.call(name or "s", { pattern }, "pattern")
  node.is_control = true
  return node
end

---@param value neap.tidal.Value
---@return boolean
function controls.is_notation(value)
  return value.kind == "string" or value.is_notation == true
end

---@param value neap.tidal.Value
---@return string words the notation that its values come from, so far as that is known
function controls.words_of(value)
  local parts = { value.tag == "string" and value.text or value.notation }
  for _, item in ipairs(value.tag == "table" and value or {}) do
    parts[#parts + 1] = controls.words_of(item)
  end
  return table.concat(parts, " ")
end

---Notes that a call's values are the words that another expression has, if it has words.
---@param node neap.tidal.Code
---@param source neap.tidal.Value
---@return neap.tidal.Code node
function controls.like(node, source)
  node.is_notation = controls.is_notation(source) or source.item == "string"
  node.notation, node.gives_controls = controls.words_of(source), controls.are_in(source)
  return node
end

---@param value neap.tidal.Code in a place for controls
---@return neap.tidal.Code
function controls.expected(value)
  if value.parameter then
    value.parameter.takes = "controls"
  elseif value.with_controls then
    return context.working_at(context.at, value.with_controls)
  elseif value.tag == "choice" then
    local parts = { value[1], controls.expected(value[2]), controls.expected(value[3]) }
    return code.new("choice", value.kind == "string" and "pattern" or value.kind, nil, parts)
  elseif controls.is_notation(value) and value.kind == "list" then
    local list = code.helper("map", { code.atom("s", "unknown"), value })
    list.gives_controls = true
    return list
  end
  return controls.is_notation(value) and controls.named(value) or value
end

---Calls `change` on each pattern in an argument whose values may be of any type.
---@param param neap.RowParam
---@param arg neap.tidal.Code
---@param change fun(pattern: neap.tidal.Code): neap.tidal.Code
---@return neap.tidal.Code arg with the results in their place
local function map_patterns(param, arg, change)
  local leaf = param.items and param.items[1] or param
  if not param.items or arg.tag ~= "table" then
    local is_pattern = leaf.shape == "subject" or leaf.shape == "pattern"
    return is_pattern and leaf.reading == "any" and change(arg) or arg
  end
  local items = {}
  for i, item in ipairs(arg) do
    if item.tag == "field" then
      items[i] = code.new("field", nil, item.text, { item[1], map_patterns(leaf, item[2], change) })
      items[i].line = item.line
    else
      items[i] = map_patterns(param.shape == "tuple" and param.items[i] or leaf, item, change)
    end
  end
  local list = code.new("table", arg.kind, nil, items)
  list.line, list.is_written = arg.line, true
  return list
end

---@param row neap.Row
---@param args neap.tidal.Code[]
---@param change fun(pattern: neap.tidal.Code): neap.tidal.Code
---@return neap.tidal.Code[] args with `change` applied to the patterns whose values the result has
local function map_sources(row, args, change)
  local changed = {}
  for i, arg in ipairs(args) do
    local is_other = CHANGES_VALUES[row.name] or OTHER_PARAMETERS[row.params[i].name]
    changed[i] = is_other and arg or map_patterns(row.params[i], arg, change)
  end
  return changed
end

---@param row neap.Row
---@param args neap.tidal.Code[] perhaps only the first few
---@return boolean gives whether the call is known to give controls
function controls.given_by(row, args)
  local found = false
  map_sources(row, args, function(pattern)
    found = found or controls.are_in(pattern)
    return pattern
  end)
  for i, param in ipairs(row.params) do
    local shape = param.items and param.items[1].shape or param.shape
    found = found or param.reading == "controls" and not param.optional
      or (shape == "transform" or shape == "builder") and args[i] and controls.are_in(args[i])
  end
  return found and not CHANGES_VALUES[row.name] or GIVES_NOTES[row.name] or false
end

---Notes on a call what is known of its values from those of its sources.
---@param node neap.tidal.Code
---@param sources neap.tidal.Code[] the patterns whose values it passes on
---@param with_controls fun(): neap.tidal.Code the same call, with controls expected of those
function controls.inherit(node, sources, with_controls)
  local at = context.at
  node.origins, node.is_notation = {}, #sources > 0
  for _, source in ipairs(sources) do
    node.is_notation = node.is_notation and controls.is_notation(source)
    node.gives_controls = node.gives_controls or controls.are_in(source)
    node.notation = ((node.notation or "") .. " " .. controls.words_of(source)):sub(1, MAX_NOTED)
    for parameter in pairs(source.origins or {}) do
      node.origins[parameter] = true
    end
  end
  if #sources > 0 and not node.gives_controls then
    function node.with_controls()
      return context.working_at(at, with_controls)
    end
  end
end

---@param row neap.Row
---@param args neap.tidal.Code[]
---@param write fun(args: neap.tidal.Code[]): neap.tidal.Code
---@return neap.tidal.Code call
function controls.call(row, args, write)
  local gives, sources = controls.given_by(row, args), {}
  local function with_controls()
    local changed = map_sources(row, args, controls.expected)
    for i, arg in ipairs(changed) do
      local is_open = row.params[i].shape == "transform" and arg.with_controls
      changed[i] = is_open and controls.expected(arg) or arg
    end
    local node = write(changed)
    node.gives_controls = true
    return node
  end
  if gives and row.family ~= "Operators" then -- there, a plain number may meet controls
    return with_controls()
  end
  local node = write(map_sources(row, args, function(pattern)
    sources[#sources + 1] = pattern
    return pattern
  end))
  if not node.is_control then
    controls.inherit(node, sources, with_controls)
  end
  return node
end

return controls
