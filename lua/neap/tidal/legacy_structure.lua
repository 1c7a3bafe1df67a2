-- In older Tidal, a pattern that met a signal in `|+|`, its kin or `samples` kept its onsets.
-- Today the result is a signal, which plays nothing. So where such a result goes to a stream with
-- nothing on the way to give it onsets, the old meaning is taken.
local code = require "neap.tidal.lua_ast"
local context = require "neap.tidal.context"
local rows = require "neap.help.rows"
local set_of = require("neap.util.text").set_of

local NOTICE = "with a signal, %s would play nothing today; it keeps the onsets of the other side, "
  .. "as in older Tidal"

local RANDOM_SIGNALS = set_of "irand brandBy choose wchoose"
local LISTS = set_of "stack cat fastcat randcat"

-- A function of these families makes no onsets from a subject that is a signal, but for these few.
local KEEPS_SIGNALS = set_of "Time Layers Conditions Chance Samples Harmony Shorthands Signals"
local MAKES_ONSETS = set_of "stitch squeeze bite chew slice splice weave weaveWith"
local LEFT_OPERATORS = set_of "set keep add sub mul div mod pow fmap"

local name_of = code.name_of

---@param node neap.tidal.Code
---@return boolean does whether it is a method that gives a signal if its receiver is one
local function keeps_structure(node)
  local row = node.tag == "method" and rows.by_name[node.text]
  if not row or MAKES_ONSETS[row.name] then
    return false
  end
  local last = row.params[#row.params]
  local is_control = last and last.shape == "subject" and last.optional
  return KEEPS_SIGNALS[row.family] or LEFT_OPERATORS[row.name:gsub("Both$", "")] or is_control
    or false
end

---@param node neap.tidal.Code
---@return boolean is whether it is sure to be a signal
local function is_signal(node)
  local row = rows.by_name[name_of(node)]
  if node.tag == "binary" then
    return is_signal(node[1]) or is_signal(node[2])
  elseif node.tag == "atom" then
    return row ~= nil and row.family == "Signals" and rows.is_value(row)
  elseif node.tag == "call" then
    return RANDOM_SIGNALS[name_of(node)] or node.is_control and #node == 2 and is_signal(node[2])
      or false
  end
  return keeps_structure(node) and is_signal(node[1])
end

---@param node neap.tidal.Code a method, or the partial form of one
---@return string? name of the operator from the left, if it is that from both sides with a signal
local function left_form(node)
  local name = (name_of(node) or ""):match "^(%a+)Both$"
  if LEFT_OPERATORS[name] and #node == 2 and is_signal(node[2]) then
    context.notify(context.at, NOTICE:format "an operator such as |+|")
    return name
  end
end

---@param node neap.tidal.Code
---@return neap.tidal.Code? sounds if it is `s(samples(names, signal))`
local function numbered_by_signal(node)
  local row = node.tag == "call" and #node == 2 and rows.by_name[name_of(node)]
  local words = row and row == rows.by_name.s and name_of(node[2]) == "samples" and node[2]
  if words and is_signal(words[#words]) then
    context.notify(context.at, NOTICE:format "samples")
    local sounds = code.copy(node)
    sounds[2] = words[#words - 1]
    return code.method(sounds, "n", { words[#words] })
  end
end

---@param node neap.tidal.Code the pattern for a stream
---@return neap.tidal.Code
local function with_onsets(node)
  local copy = code.copy(node)
  if node.tag == "method" then
    copy.text = left_form(node) or node.text
  end
  if keeps_structure(copy) then
    copy[1] = with_onsets(node[1])
    for i = 2, #node do
      local name = node[i].tag == "call" and left_form(node[i])
      copy[i] = name and code.call(name, { node[i][2] }, "unknown") or node[i]
    end
  elseif node.tag == "call" and LISTS[name_of(node)] and #node == 2 and node[2].tag == "table" then
    copy[2] = code.copy(node[2])
    for i, item in ipairs(node[2]) do
      copy[2][i] = with_onsets(item)
    end
  end
  return numbered_by_signal(node) or copy
end

return with_onsets
