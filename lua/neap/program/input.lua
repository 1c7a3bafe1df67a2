-- Where the REPL's lines come from: the line editor, or else standard input as it is.
local source = require "neap.source"
local terminal = require "neap.program.terminal"

local input = {}

---@class neap.Input
---@field is_interactive boolean
---@field read fun(prompt: string, seconds: number): string[]? lines, if any; nil at the end
---@field cancel fun() drops the line being typed
---@field say fun(text: string)? prints without disturbing the line being typed

---@return neap.Input
local function edited_input()
  local editor = require "neap.program.editor"
  local function read(prompt, seconds)
    local line = editor.read(prompt, seconds)
    if line == nil then
      return nil
    end
    -- A pasted block arrives as one line, and runs as one chunk.
    return { line and source.decode(line) or nil }
  end
  return { is_interactive = true, read = read, cancel = editor.cancel, say = editor.say }
end

---@return neap.Input
local function plain_input()
  local decode, has_ended, has_prompted = source.decoder(), false, false

  local function read(prompt, seconds)
    if has_ended then
      return nil
    elseif terminal.is_input and not has_prompted then
      io.stderr:write(prompt)
    end
    local bytes = terminal.read(seconds)
    local lines = decode(bytes)
    has_ended, has_prompted = not bytes, not lines[1]
    return lines
  end

  local function cancel()
    if terminal.is_input and has_prompted then
      io.stderr:write("\n")
    end
    has_prompted = false
  end

  return { is_interactive = terminal.is_input, read = read, cancel = cancel }
end

---@return neap.Input
function input.open()
  local can_edit = terminal.is_input and terminal.is_output
  return can_edit and package.preload["neap.program.editor"] and edited_input() or plain_input()
end

return input
