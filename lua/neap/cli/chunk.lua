-- Compiles and runs the user's code, and words its errors.
local interrupt = require "neap.program.interrupt"
local session = require "neap.player.session"
local source = require "neap.util.source_encoding"
local suggest = require "neap.help.suggest"

local chunk = {}

---The editor's text that is being compiled, whose words are to be known.
---@type neap.Block?
chunk.block = nil

local MAX_FRAMES_SEARCHED, MAX_CALLERS_SHOWN = 200, 8

-- Unlike a plain `return`, this makes no tail call, which would cost an error its line.
local RETURN = "local _ <close> = nil; return "

---@param text string
---@param number integer?
---@return string?
local function line_at(text, number)
  local count = 0
  for line in require("neap.util.text").lines(text) do
    count = count + 1
    if count == number then
      return line
    end
  end
end

---@param problem string
---@param text string
---@param name string
---@return string
local function explain_syntax(problem, text, name)
  local is_not_ascii = problem:find "near '<\\[12]%d%d>'$"
  local line = tonumber(problem:match ":(%d+): ")
  local may_be_lookalike = is_not_ascii or problem:find "unfinished string"
    or problem:find "near '<\\27>'$"
  local lookalike = may_be_lookalike and source.lookalike(text, line)
  if lookalike then
    return ("%s (this line has %s)"):format(problem, lookalike)
  elseif is_not_ascii then
    return problem .. " (a character that is not ASCII, such as a curly quote or a no-break space)"
  elseif problem:find "near '%$'$" then
    return problem .. " (Tidal code needs --tidal, or a file that ends in .tidal)"
  elseif text:find "^\27" then
    return name:sub(2) .. ":1: not plain text, but compiled Lua or a terminal's colour codes"
  elseif problem:find "near ':'$" or problem:find "unfinished string" then
    local advice = require("neap.help.slips").advise_on_syntax(problem, line_at(text, line))
    return advice and ("%s (%s)"):format(problem, advice) or problem
  end
  return problem
end

---@param text string
---@param name string a chunk name, as for `load`
---@param ... table its environment, if that is not the globals
---@return function?
---@return string? problem
function chunk.compile(text, name, ...)
  local fn, problem
  if chunk.block then
    fn, problem = chunk.block:load(text, name, "t", ...)
  else
    fn, problem = load(text, name, "t", ...)
  end
  return fn, problem and explain_syntax(problem, text, name)
end

---@param text string
---@return integer count how many bytes Lua reads before it finds the syntax error
local function progress(text)
  local count = 0
  load(function()
    count = count + 1
    return text:sub(count, count)
  end)
  return count
end

---Compiles an expression, whose function returns its values, or else statements.
---@param text string
---@param name string
---@return function?
---@return string? problem
---@return boolean? is_incomplete whether more lines could mend the problem
function chunk.compile_entry(text, name)
  text = text .. "\n" -- so that an unclosed string is an error, and not incomplete
  local expression, expression_problem = chunk.compile(RETURN .. text, name)
  if expression then
    return expression
  end
  local statements, problem = chunk.compile(text, name)
  if statements then
    return statements
  end
  for _, candidate in ipairs { problem, expression_problem } do
    if candidate:find("<eof>$") then
      return nil, candidate, true
    end
  end
  local is_expression = progress(RETURN .. text) - #RETURN > progress(text)
  return nil, is_expression and expression_problem or problem
end

---@return string[] places "file:line" of each call in the user's code, innermost first
local function user_calls()
  local places = {}
  for level = 1, MAX_FRAMES_SEARCHED do
    local frame = debug.getinfo(level, "Sl")
    if not frame then
      break
    elseif frame.currentline > 0 and not frame.source:find("^@%[neap%]/") then
      places[#places + 1] = frame.short_src .. ":" .. frame.currentline
    end
  end
  return places
end

---@param err any
---@return any # a message with the calls that led there, unless the error marks the session's end
function chunk.describe(err)
  if session.is_end(err) then
    return err
  end
  local lines, previous = { suggest.explain(tostring(err)) }, nil
  for _, place in ipairs(user_calls()) do
    local is_known = place == previous or lines[1]:find(place .. ":", 1, true)
    if not is_known and #lines <= MAX_CALLERS_SHOWN then
      lines[#lines + 1] = "  called from " .. place
    end
    previous = place
  end
  return table.concat(lines, "\n")
end

---How a run went; all nil if it simply finished.
---@class neap.Outcome
---@field signal integer? the signal that interrupted it
---@field is_end boolean? it reached the end that --cycles set
---@field problem string? its error

---@param fn function
---@param ... any its arguments
---@return neap.Outcome
function chunk.run(fn, ...)
  local ok, err = interrupt.call(chunk.describe, fn, ...)
  local signal = interrupt.take()
  if ok or signal then
    return { signal = signal }
  elseif session.is_end(err) then
    return { is_end = true }
  end
  return { problem = tostring(err) }
end

---@param outcome neap.Outcome
---@return integer status for the process, as shells count it
function chunk.exit_status(outcome)
  return outcome.signal and 128 + outcome.signal or outcome.problem and 1 or 0
end

return chunk
