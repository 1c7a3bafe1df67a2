-- What a boot file does to start Tidal. neap has started already, and has its names, so that much
-- is passed over. The user's own definitions among it are kept.
local blocks = require "neap.tidal.blocks"
local builtin = require "neap.tidal.prelude"
local context = require "neap.tidal.context"
local lines_of = require("neap.util.text").lines

local boot = {}

local STATEMENTS = {
  "^import%s", "^default%s*%(", "^instance%s+Tidally%s", "^hSetEncoding%s",
  "^[%w_]+%s*<%-%s*mkTidal", "^[%w_]+%s*<%-%s*startTidal%f[%W]",
  "^[%w_]+%s*<%-%s*startStream%f[%W]",
}

-- The right sides of Tidal's own definitions, with a space between tokens.
local USUAL = {
  "^stream%u%w* tidal$", "^transition tidal ", "^%( hush >> %)$", "hush .*superpanic$", "^once$",
  "^asap %. cps$", "^once %. cps$",
}
local SETTINGS = {
  "^Target {", "^superdirtTarget", "^defaultConfig", "^OSC ", "^OSCContext ", "superdirtShape",
}

local OTHER_TARGET = "Tidal's targets are not read: use --dirt HOST:PORT for SuperDirt, "
  .. "and osctarget in Lua for any other"

---@param text string
---@param patterns string[]
---@return boolean
local function matches_any(text, patterns)
  for _, pattern in ipairs(patterns) do
    if text:find(pattern) then
      return true
    end
  end
  return false
end

---@param text string
---@return boolean does whether it sends elsewhere than to the usual SuperDirt, or an editor
local function names_other_target(text)
  local port, host = text:match "oPort%s*=%s*(%d+)", text:match 'oAddress%s*=%s*"?([%w.:-]+)'
  local is_other = port and port ~= "57120" or host and host ~= "127.0.0.1" and host ~= "localhost"
  return is_other and not text:find 'oName%s*=%s*"?editor' or false
end

---Empties the lines of the statements that start Tidal.
---@param block neap.TidalBlock
---@param notify fun(line: integer, message: string)
---@return neap.TidalBlock
function boot.without_startup(block, notify)
  local next_code, lines, indent = lines_of(blocks.code_of(block)), {}, nil
  for line in lines_of(block.text) do
    local margin, code = (next_code() or ""):match "^(%s*)(.*)"
    if not (indent and (#margin > indent or code == "" or code:find "^[])}]")) then
      indent = matches_any(code, STATEMENTS) and #margin or nil
    end
    if indent and names_other_target(code) then
      notify(block.line + #lines, OTHER_TARGET)
    end
    lines[#lines + 1] = indent and "" or line
  end
  return { text = table.concat(lines, "\n"), line = block.line }
end

---@param definition table
---@return boolean is_usual whether it gives one of Tidal's names the meaning that it has here
local function is_usual(definition)
  local name, text = definition.name or "", definition.source
  local stream = tonumber(name:match "^d(%d+)$")
  local is_plain_stream = stream and
    (text == "p " .. stream or text == ("p %d . ( |< orbit %d )"):format(stream, stream - 1))
  return (is_plain_stream or matches_any(text, USUAL)) and builtin(name) ~= nil
end

---@param definitions table[]
---@return table[] definitions those that are no part of starting Tidal
function boot.own_definitions(definitions)
  local own, uses_stream = {}, false
  for _, definition in ipairs(definitions) do
    uses_stream = uses_stream or definition.source:find "%w tidal%f[%W]" ~= nil
  end
  for _, definition in ipairs(definitions) do
    if matches_any(definition.source, SETTINGS) then
      if names_other_target(definition.source) then
        context.notify(definition.at, OTHER_TARGET)
      end
    elseif not (uses_stream and is_usual(definition)) then
      own[#own + 1] = definition
    end
  end
  return own
end

return boot
