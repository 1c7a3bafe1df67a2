-- What an editor needs to light the words of its notation as they sound. Private.
local Block = require "neap.highlight.block"
local problems = require "neap.highlight.problems"
local source = require "neap.util.source_encoding"
local words = require "neap.highlight.words"

local highlight = { words = words.of, locate = problems.locate }

---@class neap.CompileOptions
---@field name? string what errors call the text
---@field language? "lua"|"tidal"
---@field line? integer the number of its first line
---@field env? table the globals of Lua code
---@field workspace? neap.Workspace what earlier Tidal code has defined

---@param block neap.Block
---@param workspace neap.Workspace
---@return function
local function compile_tidal(block, workspace)
  local parts = require("neap.tidal.blocks").split(block.text)
  for _, part in ipairs(parts) do
    part.line = part.line + block.line - 1
  end
  return function()
    local failures = {}
    workspace.block = block
    local value = workspace:run(parts, "@" .. block.name, function(problem)
      failures[#failures + 1] = problem
    end)
    return failures[1] and error(table.concat(failures, "\n"), 0) or value
  end
end

---As `load`. Tidal code is translated when it runs, so its syntax errors are raised then.
---@param text string
---@param options? neap.CompileOptions
---@return function? fn
---@return string? problem
---@return neap.Block block which the words of this text will name
function highlight.compile(text, options)
  options = options or {}
  local name, language = options.name or "block", options.language or "lua"
  local block = Block.new(text, name, language, options.line or 1)
  if language == "tidal" then
    local workspace = options.workspace or require("neap.tidal.run").workspace()
    return compile_tidal(block, workspace), nil, block
  end
  assert(language == "lua", "the language must be 'lua' or 'tidal'")
  local code, chunk_name = source.at_line(block.line, text, "@" .. name)
  local fn, problem = block:load(code, chunk_name, "t", options.env or _G)
  return fn, problem, block
end

---From now on `highlight.words` knows the words of the player's heard and upcoming events.
---@param player neap.Player
function highlight.enable(player)
  player._engine:keep_places()
end

---Has the player's `update` call `fn` when an event that has words is heard.
---@param player neap.Player
---@param fn fun(words: neap.Word[], event: neap.HeardEvent)
---@return neap.Handle handle for `off`
function highlight.follow(player, fn)
  highlight.enable(player)
  return player:on("event", function(event)
    local list = words.of(event)
    if list[1] then
      fn(list, event)
    end
  end)
end

return highlight
