-- What pieces for earlier Tidals write, where a name has gone or has since changed its meaning.
local code = require "neap.tidal.lua_ast"
local context = require "neap.tidal.context"
local functions = require "neap.tidal.functions"
local rows = require "neap.help.rows"
local vocabulary = require "neap.tidal.vocabulary"

local OLD_STREAMS = 10

local unpack = table.unpack or unpack

---@type table<string, fun(): neap.tidal.Value>
local legacy_names = {}

---Gives a name another meaning when its first argument shows that today's cannot be meant.
---@param name string
---@param old fun(first: neap.tidal.Value): neap.tidal.Value?
local function told_by_argument(name, old)
  legacy_names[name] = function()
    local fn = vocabulary.find(name)
    local apply = fn.apply
    function fn.apply(first)
      return old(first) or apply(first)
    end
    return fn
  end
end

told_by_argument("scale", function(low)
  return low.kind == "number" and vocabulary.call("range", low) or nil
end)

told_by_argument("echo", function(time)
  local is_fraction = time.tag == "binary" and time.text == "/"
    or (code.constant(time) or 0) % 1 ~= 0
  return is_fraction and vocabulary.call("stutter", code.number(2), time) or nil
end)

told_by_argument("solo", function(command)
  return command.kind == "action"
    and code.new("block", "action", nil, { vocabulary.find "hush", command }) or nil
end)

told_by_argument("struct", function(rhythm)
  if rhythm.tag == "string" and rhythm.text:find "%f[%w]x%f[%W]" then
    local booleans = rhythm.text:gsub("%f[%w]x%f[%W]", "t")
    return vocabulary.call("struct", code.literal(booleans, rhythm.token))
  end
end)

---@param stream neap.tidal.Code
---@return neap.tidal.Value fn of a transition that lacks its stream, as in `t1 (xfadeIn 8)`
local function transition_on(stream)
  local function build(transition)
    local row = transition.command and rows.by_name[transition.command]
    if not (row and row.family == "Transitions") then
      context.fail "expected a transition, such as (xfadeIn 8)"
    end
    -- Today's `wash` was `superwash`.
    local name = row.name == "wash" and #transition.given == 2 and "washIn" or row.name
    return vocabulary.call(name, stream, unpack(transition.given))
  end
  return functions.curry { arity = 1, build = build }
end

---@return neap.tidal.Value
function legacy_names.superwash()
  return vocabulary.find "wash"
end

-- Until 1.9, these were told the number of their stream.
for name in ("trigger qtrigger qt ctrigger rtrigger ftrigger"):gmatch "%S+" do
  told_by_argument(name, function(stream)
    return stream.kind == "number" and vocabulary.find(name) or nil
  end)
end

-- `c1` played on classic Dirt, beside `d1` on SuperDirt.
for number = 1, OLD_STREAMS do
  local classic = "c" .. number
  legacy_names[classic] = function()
    return vocabulary.call("p", code.new("string", "string", classic))
  end
  legacy_names["ct" .. number] = function()
    return transition_on(code.new("string", "string", classic))
  end
  legacy_names["t" .. number] = function()
    return transition_on(code.number(number))
  end
end

-- Without a mask, which never holds controls, the grace notes fall at random.
---@return neap.tidal.Value
function legacy_names.gracenotes()
  local function build(offset, second)
    local name = vocabulary.has_controls(second) and "gracenotesRand" or "gracenotes"
    return vocabulary.call(name, offset, second)
  end
  return functions.curry { arity = 2, build = build }
end

return legacy_names
