-- Tidal's names that only its reader has: those of its Boot, its lists of notes, and the functions
-- of `neap.tidal.library`.
local code = require "neap.tidal.lua_ast"
local context = require "neap.tidal.context"
local controls = require "neap.tidal.controls"
local functions = require "neap.tidal.functions"
local operators = require "neap.tidal.operators"
local readings = require "neap.tidal.readings"
local rows = require "neap.help.rows"
local set_of = require("neap.util.text").set_of
local vocabulary = require "neap.tidal.vocabulary"

local STREAMS, MIDI_CONTROLLERS = 16, 128

local unpack = table.unpack or unpack
local apply, call = functions.apply, vocabulary.call

---@type table<string, fun(): neap.tidal.Value>
local makers = {}

local define = functions.definer(makers)

---@param text string
---@return neap.tidal.Code
local function string_of(text)
  return code.new("string", "string", text)
end

-- ---- Boot ----

for number = 1, STREAMS do
  define(("_d%d d%d_"):format(number, number), 1, function()
    return call("d" .. number, vocabulary.find "silence")
  end)
end

define("_p p_", 2, function(stream)
  return call("p", stream, vocabulary.find "silence")
end)

define("setcps", 1, function(tempo)
  local is_pattern = tempo.kind == "pattern" or tempo.kind == "string" and not tonumber(tempo.text)
  return is_pattern and call("once", call("cps", tempo)) or call("setcps", tempo)
end)

define("getState", 1, function(name)
  local value = code.library("getState", { functions.code(name) }, "action")
  value.yields = true
  return value
end)

-- Each takes Tidal's stream first, of which neap has no need.
for suffix, name in ([[Replace p Hush hush List list Mute mute Unmute unmute Solo solo Unsolo unsolo
  MuteAll muteAll UnmuteAll unmuteAll UnsoloAll unsoloAll Once once First once NudgeAll nudgeAll
  All all ResetCycles resetCycles SetCycle setCycle SetCPS setcps SetBPM setbpm GetCPS getcps
  Getcps getcps GetBPM getbpm GetNow getnow Getnow getnow Silence hushStream Get getState SetI setI
  SetF setF SetS setS SetB setB SetR setR Set setF EnableLink enableLink DisableLink disableLink
]]):gmatch "(%S+) (%S+)" do
  define("stream" .. suffix, 1, function()
    return name == "hushStream" and functions.named(name, 1, "action")
      or makers[name] and makers[name]()
      or vocabulary.find(name)
  end)
end

define("streamMutes", 2, function(_, streams)
  return code.helper("each", { code.atom("mute", "unknown"), functions.code(streams) }, "action")
end)

---@param transition neap.tidal.Value which lacks its stream, as `xfadeIn 8` does
---@param stream neap.tidal.Value
---@return neap.tidal.Value
local function on_stream(transition, stream)
  local row = transition.command and rows.by_name[transition.command]
  if not (row and row.family == "Transitions") then
    context.fail "expected a transition, such as (xfadeIn 8)"
  end
  return call(row.name, stream, unpack(transition.given))
end

define("transition", 4, function(_, _, transition, stream)
  return on_stream(transition, stream)
end)

define("waitT", 4, function(stream, transition, cycles, pattern)
  local start = functions.expand(apply(on_stream(transition, stream), pattern))
  return code.library("waitT", functions.codes { stream, cycles, start }, "action")
end)

define("forId", 3, function(stream, cycles, pattern)
  return code.library("forId", functions.codes { stream, cycles, readings.as(pattern, "controls") },
    "action")
end)

-- ---- Patterns ----

for number = 0, MIDI_CONTROLLERS - 1 do
  define("in" .. number, 0, function()
    return call("cF", code.number(0), string_of(tostring(number)))
  end)
end

-- An editor adds this to say where a string stands.
define("deltaContext", 3, function(_, _, notation)
  return notation
end)

define("queryArc", 2, function(pattern, arc)
  pattern = code.without_notation(functions.code(pattern))
  local events = code.method(pattern, "query", { code.item(arc, 1), code.item(arc, 2) })
  events.kind = "list"
  return events
end)

define("striateL'", 4, function(count, length, loops, pattern)
  return operators.binary["#"](call("striateBy", count, length, pattern), call("loop", loops))
end)

for name, arity, kind in ([[raiseDegree 2 list lowerDegree 2 list raiseDegrees 3 list
  lowerDegrees 3 list randStruct 1 pattern substruct' 2 pattern filterJust 1 pattern grp 2 pattern
  mF 2 unknown mI 2 unknown mS 2 unknown]]):gmatch "(%S+) (%d) (%a+)" do
  define(name, tonumber(arity), function(...)
    local node = code.library(name:gsub("'", "_"), functions.codes { ... }, kind)
    node.gives_controls = name == "grp"
    return node
  end)
end

-- All of these are `prrw` with some of its arguments given.
---@param fn? neap.tidal.Value
---@param ... neap.tidal.Value the rotation, the two lengths, the beats and the values
---@return neap.tidal.Code
local function replace(fn, ...)
  local args = functions.codes { ... }
  local values = args[#args]
  args[#args + 1] = fn and functions.expand(fn)
  local node = code.library("prrw", args, "pattern")
  return fn and node or controls.like(node, values)
end

---@param length? neap.tidal.Value
---@return neap.tidal.Code
local function both(length)
  return code.table({ length or code.number(1), length or code.number(1) }, "tuple")
end

define("prrw", 5, replace)
define("prr", 4, function(...) return replace(nil, ...) end)
define("preplace prep", 3, function(...) return replace(nil, code.number(0), ...) end)
define("preplace1 <~>", 2, function(...) return replace(nil, code.number(0), both(), ...) end)
define("preplaceWith prw", 4, function(fn, ...) return replace(fn, code.number(0), ...) end)
define("preplaceWith1 prw1", 3, function(fn, ...)
  return replace(fn, code.number(0), both(), ...)
end)
define("protate prot", 3, function(length, by, p) return replace(nil, by, both(length), p, p) end)
define("prot1 <<~", 2, function(by, p) return replace(nil, by, both(), p, p) end)
define("~>>", 2, function(by, p) return replace(nil, operators.negate(by), both(), p, p) end)

-- ---- Lists of notes ----

local CHORDS = set_of [[major aug six sixNine major7 major9 add9 major11 add11 major13 add13 dom7
  dom9 dom11 dom13 sevenFlat5 sevenSharp5 sevenFlat9 nine eleven thirteen minor diminished
  minorSharp5 minor6 minorSixNine minor7flat5 minor7 minor7sharp5 minor7flat9 minor7sharp9
  diminished7 minor9 minor11 minor13 minorMajor7 one five sus2 sus4 sevenSus2 sevenSus4 nineSus4
  sevenFlat10 nineSharp5 minor9sharp5 sevenSharp5flat9 minor7sharp5flat9 elevenSharp minor11sharp]]

---@param entries { [1]: string, [2]: number[] }[]
---@param name string
---@return neap.tidal.Code?
local function notes_in(entries, name)
  for _, entry in ipairs(entries) do
    if entry[1] == name then
      local notes = {}
      for i, note in ipairs(entry[2]) do
        notes[i] = code.number(note)
      end
      return code.table(notes, "list")
    end
  end
end

local tidal_names = { makers = makers }

---A name that is both a chord and a scale is the chord, unless it is written as `Scales.major`.
---@param name string
---@param module? string
---@return neap.tidal.Code?
function tidal_names.notes(name, module)
  local neap = require "neap"
  return module ~= "Scales" and CHORDS[name] and notes_in(neap.chordTable, name)
    or module ~= "Chords" and notes_in(neap.scaleTable, name)
    or nil
end

return tidal_names
