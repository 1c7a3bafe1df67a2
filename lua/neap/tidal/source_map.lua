-- Writes Lua whose errors and warnings name the lines of the Haskell, even those that come later.
--
-- A translation's lines are not the original's, nor in the same order. So all of it goes on the
-- line where the block's code begins. A call from another line is made through a function that
-- stands on that line.
local code = require "neap.tidal.lua_ast"
local print_code = require "neap.tidal.printer"

-- A method that is called in this way nests, and Lua allows only so much nesting.
local DEEPEST = 40

local HEAD = "local _AT, _PASS = {}, function(...) return ... end _AT.block = function() %s end"
local STRING_PLACE = "--[[@%d:%d]]" -- its line and byte, for neap.highlight
local CALLER = " _AT[%d] = function(fn, ...) return _PASS(fn(...)) end"

---@param node neap.tidal.Code
---@param home integer
---@param callers table<integer, true> gains the lines that need a function
---@param is_returned? boolean as a tail call it would have no line at all
---@return neap.tidal.Code
local function reroute(node, home, callers, is_returned)
  node = code.copy(node) -- which may be used in other places too
  for i, part in ipairs(node) do
    node[i] = reroute(part, home, callers, node.tag == "return")
  end
  if node.tag == "string" and node.token then
    node.comment = STRING_PLACE:format(node.token.line, node.token.byte)
  end
  local is_call = node.tag == "call" or node.tag == "method"
  if is_call and (is_returned or node.line ~= home and node.depth <= DEEPEST) then
    if node.tag == "method" then -- any pattern has them all
      table.insert(node, 1, code.atom("silence." .. node.text, "unknown"))
    end
    table.insert(node, 1, code.atom(("_AT[%d]"):format(node.line), "unknown"))
    node.tag, callers[node.line] = "call", true
  end
  return node
end

---@param statements neap.tidal.Code[]
---@param prologue string Lua that must come first
---@param tokens neap.tidal.Token[] of the block
---@param first_line integer of the block, which becomes the first of the Lua
---@return string
return function(statements, prologue, tokens, first_line)
  local home, callers, rerouted, lines = tokens[1].line, {}, {}, {}
  for i, statement in ipairs(statements) do
    rerouted[i] = reroute(statement, home, callers)
  end
  local flat = (prologue .. print_code(rerouted, {})):gsub("\n", " ")
  for line = first_line, tokens[#tokens].line do
    local caller = callers[line] and CALLER:format(line) or ""
    lines[#lines + 1] = line == home and HEAD:format(flat) .. caller or caller
  end
  return table.concat(lines, "\n") .. " return _AT.block()"
end
