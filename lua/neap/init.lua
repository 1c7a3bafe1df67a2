-- The public module: the vocabulary from C, and what is better said in Lua.
local core = require "neap.core"

local neap = { _VERSION = core.version, frac = core.frac, setseed = core.setseed }

for name, value in pairs(core.functions) do
  neap[name] = value
end

core.onwarning(require("neap.util.warnings").give)

require("neap.pattern.operators").add_to(neap)
require("neap.pattern.register").add_to(neap)
require("neap.player.session").add_to(neap)

---Prints the signature, meaning and an example of a function, or the names in a family. Without a
---topic it lists the families, and for any other word, the functions that mention it.
---@param topic? string|function|neap.Pattern
---@api Module: help
---@example help'euclid'
function neap.help(topic)
  print(require "neap.help"(topic))
end

---Prints a pattern as a grid with a lane for each sound or pitch, or writes it to an SVG file.
---@param p neap.Patternable
---@param cycles? neap.Time 1 unless given
---@param file? string a name that ends in .svg
---@api Queries: draw
---@example draw(s'bd*2 [~ sn]', 2)
function neap.draw(p, cycles, file)
  require "neap.draw.draw"(p, cycles, file)
end

---As `draw`.
---@param cycles? neap.Time
---@param file? string
---@api Queries: Pattern:draw
---@example s'bd*2 [~ sn]':draw(2)
core.methods.draw = neap.draw

---Runs Tidal code, and returns the value of its last block. What it defines lasts for this call.
---If a block fails the others still run, and then the error is raised.
---@param source string
---@return any
---@api Module: tidal
---@example tidal [[d1 $ every 3 (fast 2) $ s "bd sn" # pan sine]]
function neap.tidal(source)
  if type(source) ~= "string" then
    core.fail("tidal: source must be a string of Tidal code, not " .. type(source))
  end
  local value, problems = require("neap.tidal.run").text(source)
  if problems then
    error(problems, 0)
  end
  return value
end

---Copies neap's names into the globals, or into `target`. None of them is one of Lua's own,
---and one that is newer than version 0.1.0 leaves alone what is already there.
---@param target? table
---@api Module: import
---@example require('neap').import()
function neap.import(target)
  target = target or _G
  if type(target) ~= "table" then
    core.fail("import: argument 'target': expected a table, got " .. type(target))
  end
  require("neap.pattern.register").import_control_forms(target)
  require("neap.pattern.register").import(neap, target)
end

---@param members table
---@param what "function"|"method"
---@param form? "as_function"|"as_method" that of the controls' further forms which belongs there
local function suggest_names(members, what, form)
  setmetatable(members, {
    __index = function(_, name)
      local found = form and require("neap.pattern.control_forms").find(name, form)
      if found then
        return found
      end
      if name == 1 and members == core.methods then
        require("neap.help.slips").check_loop(debug and debug.getinfo(2, "f"))
      end
      local frame = type(name) == "string" and debug and debug.getinfo(2, "Sl")
      if frame then
        require("neap.help.suggest").check(members, name, frame, what)
      end
    end,
  })
end

suggest_names(neap, "function", "as_function")
suggest_names(core.methods, "method", "as_method")
suggest_names(require("neap.player").methods, "method")

return neap
