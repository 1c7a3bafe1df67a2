-- A fuzzer: programs drawn from the function table, with arguments of the right type, of the wrong
-- type, missing and in excess. Each may fail, but only with an error of neap's own making.
local core = require "neap.core"
local helper = require "spec.helper"
local neap = require "neap"
local values = require "spec.fuzz.values"

local OPERATORS = { "+", "-", "*", "/", "%", "^", "..", "<", "<=", "==" }
if _VERSION ~= "Lua 5.1" then
  OPERATORS = { "|", "&", "<<", ">>", "//", "~", table.unpack(OPERATORS) }
end

-- The arguments of a player's commands, as keys of `values` or the name of a method of Writer.
-- Those that open sockets or read folders are left out.
local COMMANDS = {
  d1 = "expression", d2 = "expression", once = "expression", p = "stream expression",
  hush = "", panic = "", muteAll = "", unmuteAll = "", unsoloAll = "", resetCycles = "",
  mute = "stream", unmute = "stream", solo = "stream", unsolo = "stream", only = "stream",
  setcps = "time", setbpm = "time", setCycle = "time", nudgeAll = "number", all = "transform",
  at = "time callback", getnow = "", getcps = "", now = "", update = "", close = "",
  setF = "word number", setI = "word integer", setS = "word word", setB = "word boolean",
  setN = "word note", setR = "word time", set = "word number", get = "word",
  pause = "", resume = "", seek = "time", setoffset = "number", upcoming = "number",
  on = "word callback", off = "integer",
  xfade = "stream expression", clutch = "stream expression", anticipate = "stream expression",
  interpolate = "stream expression", jump = "stream expression",
  xfadeIn = "stream time expression", clutchIn = "stream time expression",
  anticipateIn = "stream time expression", interpolateIn = "stream time expression",
  jumpIn = "stream integer expression", jumpIn_ = "stream integer expression",
  jumpMod = "stream integer expression", jumpMod_ = "stream integer integer expression",
  histpan = "stream integer expression", wait = "stream time expression",
  mortal = "stream time time expression", washIn = "stream transform time expression",
  wash = "stream transform transform time time time expression",
}

local command_names, rows, controls = {}, {}, {}
for name in pairs(COMMANDS) do
  command_names[#command_names + 1] = name
end
table.sort(command_names)
for _, row in ipairs(core.catalogue()) do
  table.insert(row.family == "Controls" and controls or rows, row)
end

local Writer = {}
Writer.__index = Writer

function Writer:pick(list)
  return list[self.random(#list)]
end

function Writer:one_in(n)
  return self.random(n) == 1
end

function Writer:value(kind, depth)
  if self:one_in(self.carefulness) then
    return self:pick(self:one_in(2) and values.rubbish or self.extremes)
  end
  return values[kind] and self:pick(values[kind]) or self[kind](self, depth)
end

function Writer:transform(depth)
  if depth <= 0 or self:one_in(3) then
    return self:pick(self:one_in(4) and values.callback or values.simple_transform)
  elseif self:one_in(5) then
    return ("pipe(%s, %s)"):format(self:transform(depth - 1), self:value("transform", 0))
  end
  local row = self:pick(rows)
  local words = self:arguments(row.params, depth - 1)
  words[#words] = nil
  return ("%s(%s)"):format(row.name, table.concat(words, ", "))
end

function Writer:argument(param, depth)
  local shape, items = param.shape, param.items
  if items and not self:one_in(self.carefulness) then
    local words = shape == "tuple" and self:arguments(items, depth - 1) or {}
    for i = 1, shape == "tuple" and 0 or self.random(4) - 1 do
      local key = shape == "named" and ("[%s] = "):format(self:pick(values.word)) or ""
      words[i] = key .. self:argument(items[1], depth - 1)
    end
    return "{" .. table.concat(words, ", ") .. "}"
  elseif shape == "transform" then
    return self:value("transform", depth)
  elseif shape == "callback" or shape == "builder" then
    return self:value("callback", depth)
  end
  local is_simple = values[param.reading] and not self:one_in(shape == "subject" and 2 or 12)
  return self:value(is_simple and param.reading or "expression", depth)
end

function Writer:miscount(words)
  if self:one_in(2 * self.carefulness) then
    table.insert(words, self.random(#words + 1), self:pick(values.rubbish))
  elseif #words > 0 and self:one_in(2 * self.carefulness) then
    table.remove(words, self.random(#words))
  end
  return words
end

function Writer:arguments(params, depth)
  local words = {}
  for i, param in ipairs(params) do
    words[i] = self:argument(param, depth)
  end
  return self:miscount(words)
end

function Writer:call(depth)
  local row = self:pick(self:one_in(10) and controls or rows)
  local words, form = self:arguments(row.params, depth - 1), self.random(5)
  if #words < 2 and form == 2 or #words == 0 or form > 2 then
    return ("%s(%s)"):format(row.name, table.concat(words, ", "))
  end
  local subject = table.remove(words, form == 1 and row.self_first and 1 or #words)
  if form == 1 then
    return ("pure(0).%s(%s)"):format(row.name, table.concat({ subject, table.concat(words, ", ") },
      #words > 0 and ", " or ""))
  end
  return ("%s(%s)(%s)"):format(row.name, table.concat(words, ", "), subject)
end

function Writer:expression(depth)
  if depth <= 0 then
    return self:pick(values.source)
  elseif self:one_in(8) then
    local other = self:value(self:pick { "expression", "number", "time" }, depth - 1)
    local sides = { self:expression(depth - 1), other }
    local first = self.random(2)
    return ("((%s) %s (%s))"):format(sides[first], self:pick(OPERATORS), sides[3 - first])
  end
  return self:call(depth)
end

function Writer:query()
  local method = self:pick { "query", "query", "onsets", "trace" }
  local from = self:value "moment"
  local length = self:pick { "0", "1", "2", "-1", "frac(1, 7)", "frac(5, 3)" }
  local to = self:one_in(10) and self:pick(values.rubbish) or ("(%s) + %s"):format(from, length)
  return ("tostring(#x:%s(%s, %s))"):format(method, from, to)
end

function Writer:fraction()
  local a = ("frac(%s, %s)"):format(self:value "whole_number", self:value "whole_number")
  local sum = ("(%s %s (%s))"):format(a, self:pick(OPERATORS), self:value "moment")
  local method = self:pick { "floor", "ceil", "numerator", "denominator", "tonumber" }
  return ("tostring(%s:%s())"):format(sum, method)
end

function Writer:command()
  if self:one_in(3) then
    return ("player:%s(%s)"):format(self:pick { "advance", "sleep" }, self:pick(values.pause))
  end
  local name, words = self:one_in(4) and "d1" or self:pick(command_names), {}
  for kind in COMMANDS[name]:gmatch "%S+" do
    words[#words + 1] = self:value(kind, self.random(3) - 1)
  end
  return ("player:%s(%s)"):format(name, table.concat(self:miscount(words), ", "))
end

local fuzzer = {}

-- A program is a list of lines, each of which is tried even if the one before it failed.
function fuzzer.write(seed)
  local writer = setmetatable({ random = helper.generator(seed) }, Writer)
  writer.carefulness = writer:pick { 4, 10, 30 }
  -- A program that runs into a limit takes as long as a thousand others, so few get the chance.
  writer.extremes = seed % 50 == 0 and values.huge or values.extreme
  local lines = { "x = " .. writer:expression(writer.random(3)), writer:query(), writer:query() }
  lines[4] = writer:one_in(8) and "tostring(x)" or writer:fraction()
  for _ = 1, writer:one_in(5) and 12 or 0 do
    lines[#lines + 1] = writer:command()
  end
  return table.concat(lines, "\n")
end

local names = { frac = neap.frac, pipe = neap.pipe, math = math, error = error, pcall = pcall }
names.tostring, names.setmetatable, names.coroutine = tostring, setmetatable, coroutine
names.collectgarbage = collectgarbage
for name in pairs(core.functions) do
  names[name] = neap[name]
end

-- Returns what is wrong, if anything is, and how many of the lines ran without an error.
function fuzzer.try(program)
  local problem, good = nil, 0
  local function inspect(message)
    local is_internal = type(message) == "string" and message:find "%[neap%]/[%w_/.]+:%d+:"
    problem = problem or is_internal and message or nil
  end
  local globals = setmetatable({ x = neap.s "bd sn" }, { __index = names })
  globals.player = neap.player { clock = "stepped", out = "none", on_message = inspect }
  neap.setseed(1)
  for line in program:gmatch "[^\n]+" do
    local ok, message = pcall(assert(load(line, "=program", "t", globals)))
    good = good + (ok and 1 or 0)
    inspect(not ok and message)
  end
  globals.player:update() -- the warnings about patterns come with the player's
  globals.player:close()
  if #neap.s "bd sn":query(0, 1) ~= 2 then
    problem = "a plain query is wrong afterwards"
  end
  return problem, good
end

return fuzzer
