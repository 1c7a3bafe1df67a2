-- Plays a .tidal file, or prints it as Lua.
local blocks = require "neap.tidal.blocks"
local lines_of = require("neap.util.text").lines
local run = require "neap.tidal.run"
local translate = require "neap.tidal"
local trim_end = require("neap.util.text").trim_end

local tidal_file = {}

local LEFT_OUT = "left out the closing `%s`, which would stop the piece before it is heard"

---@param text string
---@param name string of the file
---@param say fun(text: string)
local function note_skipped_commands(text, name, say)
  local number = 0
  for line in lines_of(text) do
    number = number + 1
    local word = line:match "^:(%a+)"
    if word and not (word:find "^seti?$" or word == "unset" or ("module"):find("^" .. word)) then
      say(("%s:%d: left out `:%s`, which works only in neap --tidal"):format(name, number, word))
    end
  end
end

---@param text string
---@param name string a chunk name, as for `load`
---@param say fun(text: string)
---@return boolean is_whole whether every block ran
function tidal_file.play(text, name, say)
  local list, kept, is_whole = blocks.split(text), {}, true
  local hushes = blocks.closing_hushes(list)
  for _, block in ipairs(list) do
    if hushes[block] then
      local line = blocks.first_line_of_code(block)
      say(("%s:%d: " .. LEFT_OUT):format(name:sub(2), line, hushes[block]))
    else
      kept[#kept + 1] = block
    end
  end
  note_skipped_commands(text, name:sub(2), say)
  local workspace = run.workspace(say)
  workspace.drops_values = true
  workspace:run(kept, name, function(problem)
    is_whole = false
    say(problem)
  end)
  return is_whole
end

---@param reason string
---@param block neap.TidalBlock
---@return string
local function as_comment(reason, block)
  return "-- " .. (reason .. "\n" .. trim_end(block.text)):gsub("\n", "\n-- ")
end

---@param text string
---@param name string of the file
---@return string lua
---@return string[] problems
function tidal_file.translate(text, name)
  local list, scope, pieces, problems = blocks.split(text), translate.scope(), {}, {}
  local hushes, has_lists = blocks.closing_hushes(list), false
  for i, block in ipairs(list) do
    local lua, problem, notices = translate.block(block.text, scope, block.line)
    if hushes[block] then
      lua = as_comment("Left out, as it would stop the piece before it is heard:", block)
    elseif not lua then
      problems[#problems + 1] = run.describe(name, block, problem)
      local reason = ("Not translated (line %d): %s"):format(problem.line, problem.message)
      lua = as_comment(reason, block)
    elseif lua:sub(1, #translate.LISTS_LINE) == translate.LISTS_LINE then
      -- Once will do, and a file has room for only 200 locals.
      lua, has_lists = has_lists and lua:sub(#translate.LISTS_LINE + 1) or lua, true
    end
    for _, notice in ipairs(notices or {}) do
      lua = ("%s\n-- Line %d: %s"):format(trim_end(lua), notice.line, notice.message)
    end
    pieces[i] = trim_end(lua) .. "\n"
  end
  return table.concat(pieces, "\n"), problems
end

return tidal_file
