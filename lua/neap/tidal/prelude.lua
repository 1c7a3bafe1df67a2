-- The parts of Haskell's own library that live coders use, and Tidal's names that are no single
-- function of neap's.
local code = require "neap.tidal.lua_ast"
local context = require "neap.tidal.context"
local functions = require "neap.tidal.functions"
local legacy_names = require "neap.tidal.legacy_names"
local operators = require "neap.tidal.operators"
local readings = require "neap.tidal.readings"
local tidal_names = require "neap.tidal.tidal_names"
local vocabulary = require "neap.tidal.vocabulary"

local apply, binary = functions.apply, operators.binary

---@type table<string, fun(): neap.tidal.Value>
local prelude = {}

local define = functions.definer(prelude)

-- Lua has one kind of number, and neap needs no wrapper around a value.
for name in ([[id fromIntegral fromInteger toInteger realToFrac toRational fromRational Just Note
  unNote fromJust VF VI VN VS VR VB Map.fromList]]):gmatch "%S+" do
  prelude[name] = function()
    return {
      kind = "function",
      is_identity = true,
      remaining = 1,
      apply = function(value)
        return value
      end,
      short = function()
        return name == "id" and code.atom("id", "unknown") or nil
      end,
    }
  end
end

for name, constant in pairs {
  True = { "true", "boolean" },
  False = { "false", "boolean" },
  Nothing = { "false", "boolean" },
  otherwise = { "true", "boolean" },
  pi = { "math.pi", "number" },
  mempty = { "silence", "pattern" },
  empty = { "silence", "pattern" },
} do
  define(name, 0, function()
    return code.atom(constant[1], constant[2])
  end)
end

define("const", 2, function(value)
  return value
end)

define("flip", 3, function(fn, a, b)
  return apply(fn, b, a)
end)

define("uncurry", 2, function(fn, pair)
  return apply(fn, code.item(pair, 1), code.item(pair, 2))
end)

define("Arc", 2, function(start, stop)
  return code.table({ start, stop }, "tuple")
end)

define("Map.singleton", 2, function(key, value)
  return code.table({ code.table({ key, value }, "tuple") }, "list")
end)

define("read", 1, function(text)
  return code.call("tonumber", { functions.code(text) }, "number")
end)

define("fst head", 1, function(list)
  return code.item(list, 1)
end)

define("snd", 1, function(pair)
  return code.item(pair, 2)
end)

define("silent", 1, function()
  return vocabulary.find "silence"
end)

define("drawLine", 1, function(pattern)
  return code.call("draw", { functions.code(pattern) }, "action")
end)

define("mod'", 2, binary.mod)
define("fmap", 2, binary["<$>"])
define("negate", 1, operators.negate)
define("mappend", 2, binary["<>"])

define("liftA2", 3, function(fn, a, b)
  return binary["<*>"](binary["<$>"](fn, a), b)
end)

define("join", 1, function(pattern)
  return vocabulary.call("unwrap", pattern)
end)

define("mconcat", 1, function(list)
  return vocabulary.call("stack", list)
end)

define("subtract", 2, function(amount, value)
  return binary["-"](value, amount)
end)

define("recip", 1, function(value)
  return binary["/"](code.number(1), value)
end)

define("not", 1, function(value)
  return code.new("unary", "boolean", "not ", { code.used_as(functions.code(value), "boolean") })
end)

define("isJust", 1, function(value)
  return code.binary(functions.code(value), "~=", code.atom("false", "boolean"), "boolean")
end)

define("fromMaybe", 2, function(default, value)
  return code.binary(functions.code(value), "or", functions.code(default), "unknown")
end)

for name, remainder in pairs { even = 0, odd = 1 } do
  define(name, 1, function(value)
    return binary["=="](binary.mod(value, code.number(2)), code.number(remainder))
  end)
end

-- A function of numbers works on each value of a pattern.
for name, lua in ([[floor math.floor ceiling math.ceil abs math.abs sqrt math.sqrt sin math.sin
  cos math.cos tan math.tan exp math.exp log math.log round lists.round truncate lists.truncate
]]):gmatch "(%S+) (%S+)" do
  prelude[name] = function()
    context.uses_lists = context.uses_lists or lua:find "^lists" ~= nil
    local plain = functions.named(lua, 1, "number")
    local fn = functions.curry {
      arity = 1,
      build = function(value)
        local is_pattern = value.kind == "pattern" or value.kind == "string"
        return is_pattern and binary["<$>"](plain, readings.as(value, "number"))
          or apply(plain, code.used_as(value, "number"))
      end,
    }
    fn.short = plain.short
    return fn
  end
end

for name, rounding in pairs { div = "floor", quot = "truncate" } do
  define(name, 2, function(a, b)
    return apply(prelude[rounding](), binary["/"](a, b))
  end)
end

for name, lua in pairs {
  min = { "math.min", 2, "number" },
  max = { "math.max", 2, "number" },
  rem = { "math.fmod", 2, "number" },
  print = { "print", 1, "action" },
  putStrLn = { "print", 1, "action" },
} do
  prelude[name] = function()
    return functions.named(lua[1], lua[2], lua[3])
  end
end

for name, arity, kind in ([[reverse 1 list drop 2 list replicate 2 list concat 1 list zip 2 list
  zipWith 3 list filter 2 list concatMap 2 list tail 1 list init 1 list last 1 unknown
  sum 1 unknown elem 2 boolean foldl 3 unknown foldr 3 unknown]]):gmatch "(%S+) (%d) (%a+)" do
  define(name, tonumber(arity), function(...)
    local args = functions.codes { ... }
    local keeps_text = kind == "list" and args[#args].kind == "string" and name ~= "replicate"
    return code.helper(name, args, keeps_text and "string" or kind)
  end)
end

define("show", 1, function(value)
  return code.helper("show", { functions.code(value) }, "string")
end)

define("map", 2, function(fn, list)
  return code.helper("map", { functions.code(fn, { list.item }), functions.code(list) })
end)

define("mapM_", 2, function(fn, list)
  return code.helper("each", functions.codes { fn, list }, "action")
end)

define("forM_", 2, function(list, fn)
  return code.helper("each", functions.codes { fn, list }, "action")
end)

define("length", 1, function(list)
  return code.new("unary", "number", "#", { functions.code(list) })
end)

define("words", 1, function(text)
  return code.helper("words", { functions.code(text) }, "list")
end)

define("unwords", 1, function(list)
  local space = code.new("string", "string", " ")
  return code.call("table.concat", { functions.code(list), space }, "string")
end)

define("take", 2, function(count, list)
  if list.kind == "endless" then
    return list.take(functions.code(count))
  end
  local kind = list.kind == "string" and "string" or "list"
  return code.helper("take", functions.codes { count, list }, kind)
end)

for name, spec in pairs {
  cycle = { "cycle", 1 }, ["repeat"] = { "replicate", 1 }, iterate = { "iterate", 2 },
} do
  define(name, spec[2], function(...)
    local values = { ... }
    local function take(count)
      return code.helper(spec[1], functions.codes { count, values[1], values[2] })
    end
    return { kind = "endless", take = take }
  end)
end

for _, name in ipairs { "spread", "slowspread" } do
  define(name, 1, function(fn)
    local applies = fn.operator == "$" or fn.is_identity
    return applies and vocabulary.find "spreadf" or vocabulary.call(name, fn)
  end)
end

-- Early Tidal counted two beats to a cycle.
define("bps", 1, function(beats)
  return vocabulary.call("setcps", binary["/"](beats, code.number(2)))
end)

---@param name string
---@return neap.tidal.Value? value what the name means when the user has not defined it
return function(name)
  local module, plain = name:match "^Sound%.Tidal%.(%u%w*)%.(.+)"
  if not module then
    module, plain = name:match "^(%u%w*)%.(.+)"
    module = (module == "Scales" or module == "Chords" or module == "Prelude") and module or nil
  end
  if not module then
    module, plain = name:match "^(Data)%.%u%w*%.(.+)"
    module = module and prelude[plain] and not name:find "^Data%.Map" and module or nil
  end
  name = module and plain or name
  local make = prelude[name] or legacy_names[name] or tidal_names.makers[name]
  return (module == "Scales" or module == "Chords") and tidal_names.notes(name, module)
    or make and make()
    or operators.find(name)
    or vocabulary.find(name)
    or tidal_names.notes(name)
end
