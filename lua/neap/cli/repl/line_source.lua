-- Where the REPL's lines come from: the line editor, or else standard input as it is.
-- A bracketed paste counts as one line, with line ends inside it.
local source = require "neap.util.source_encoding"
local terminal = require "neap.program.terminal"
local trim_end = require("neap.util.text").trim_end

local PASTE_START, PASTE_END = "\27%[200~", "\27%[201~"

local input = {}

---@class neap.Reading
---@field lines string[] those that were finished
---@field is_quiet boolean nothing came
---@field unfinished string the start of the next line
---@field problem? string why the input has been given up

---@class neap.Input
---@field is_interactive boolean
---@field read fun(prompt: string, seconds: number): neap.Reading? nil at the end
---@field cancel fun() drops the line being typed
---@field pause? fun() gives the terminal back, unless something is typed
---@field remember? fun(entry: string)
---@field say? fun(text: string) prints without disturbing the line being typed

---@return fun(entry: string) remember
local function open_history()
  local editor, history = require "neap.program.editor", require "neap.cli.repl.history"
  local latest
  for _, entry in ipairs(history.load()) do
    editor.remember(entry)
    latest = entry
  end
  return function(entry)
    entry = trim_end(entry)
    if entry ~= "" and entry ~= latest then
      editor.remember(entry)
      history.save(entry)
      latest = entry
    end
  end
end

---@param complete fun(before: string, word: string): string[]
---@return neap.Input
local function edited_input(complete)
  local editor, screen = require "neap.program.editor", require "neap.cli.repl.screen"
  editor.complete_with(complete)
  screen.guard()

  local function read(prompt, seconds)
    screen.end_line()
    editor.set_prompt(prompt)
    local line, has_key, typed = editor.read(prompt, seconds)
    if line then
      return { lines = { source.decode(line) }, is_quiet = false, unfinished = "" }
    end
    return line == false and { lines = {}, is_quiet = not has_key, unfinished = typed } or nil
  end

  local function say(text)
    screen.end_line()
    io.stdout:write(text, "\n")
  end

  local self = { is_interactive = true, read = read, cancel = editor.cancel, say = say }
  self.pause, self.remember = editor.pause, open_history()
  return self
end

---@return fun(lines: string[], is_last: boolean): string[] # joins the lines of each paste
local function paste_joiner()
  local pasted, is_open = {}, false
  return function(lines, is_last)
    local joined = {}
    for i, line in ipairs(lines) do
      is_open = (is_open or line:find(PASTE_START)) and not line:find(PASTE_END)
      pasted[#pasted + 1] = line:gsub(PASTE_START, ""):gsub(PASTE_END, "")
      if not is_open or (is_last and i == #lines) then
        joined[#joined + 1], pasted = table.concat(pasted, "\n"), {}
      end
    end
    return joined
  end
end

---@return neap.Input
local function plain_input()
  local decode, join_pastes = source.decoder(), paste_joiner()
  local has_ended, has_prompted, line_length = false, false, 0

  local function read(prompt, seconds)
    if has_ended then
      return nil
    elseif terminal.is_input and prompt ~= "" and not has_prompted then
      io.stderr:write(prompt)
      has_prompted = true
    end
    local bytes = terminal.read(seconds)
    local lines, unfinished = decode(bytes)
    line_length = lines[1] and 0 or line_length + #(bytes or "")
    if line_length > source.MAX_BYTES then
      has_ended = true
      local problem = "stdin: a line is too long; " .. source.TOO_LONG
      return { lines = {}, is_quiet = true, unfinished = "", problem = problem }
    end
    has_ended, has_prompted = not bytes, has_prompted and not lines[1]
    lines[1] = lines[1] or has_ended and "" or nil -- which ends a paste that was left open
    lines = join_pastes(lines, has_ended)
    return { lines = lines, is_quiet = bytes == "", unfinished = unfinished }
  end

  local function cancel()
    if has_prompted then
      io.stderr:write("\n")
    end
    has_prompted = false
  end

  return { is_interactive = terminal.is_input, read = read, cancel = cancel }
end

---@param complete fun(before: string, word: string): string[]
---@return neap.Input
function input.open(complete)
  local can_edit = terminal.is_input and terminal.is_output
  local has_editor = package.preload["neap.program.editor"]
  return can_edit and has_editor and edited_input(complete) or plain_input()
end

return input
