-- The REPL's line editor where a console gives single keys, and there is no readline. It has the
-- functions that bindings/program/posix/line_editor.c describes.
local Line = require "neap.cli.repl.edited_line"

local CTRL_D, CTRL_Z = "\4", "\26"
local LIST_WIDTH = 79

-- A long paste is taken in parts, between which the music is served.
local MAX_KEYS_AT_ONCE = 256

---@class neap.Console
---@field key fun(seconds: number): string|false|nil false if none came, nil at the end
---@field draw fun(before: string, after: string) replaces what is drawn; the cursor is between
---@field keep fun(text: string) leaves a line for good in place of what is drawn
---@field erase fun()
---@field release fun() lets other code read the keys

---@class neap.KeyEditor
---@field console neap.Console
---@field history string[]
---@field prompt string
---@field complete fun(before: string, word: string): string[]
---@field line? neap.EditedLine
---@field is_drawn? boolean whether the screen shows the line as it is
---@field next_key? string|false one that was read ahead
---@field last_key? string
local Editor = {}
Editor.__index = Editor

---@param text string
---@return string # with a tab as wide on any column
local function shown(text)
  return (text:gsub("\t", "  "))
end

function Editor:draw()
  local line = self.line
  if not self.is_drawn then
    local prompt = line.sought and ("(search: %s) "):format(line.sought) or self.prompt
    self.console.draw(prompt .. shown(line.before), shown(line.after))
  end
  self.is_drawn = true
end

function Editor:hide()
  self.console.erase()
  self.is_drawn = false
end

---Leaves the line on the screen, and gives the console back.
---@return string text
function Editor:finish()
  local text = self.line:text()
  self.console.keep(self.prompt .. shown(text))
  self.console.release()
  self.line, self.is_drawn = nil, false
  return text
end

---@param words string[] sorted
---@return string # the start that they share, in whole characters
local function common_start(words)
  local first, last, length = words[1], words[#words], 0
  for character in first:gmatch ".[\128-\191]*" do
    if last:sub(length + 1, length + #character) ~= character then
      break
    end
    length = length + #character
  end
  return first:sub(1, length)
end

---@param words string[]
function Editor:list(words)
  local rows = { self.prompt .. shown(self.line:text()), words[1] }
  for i = 2, #words do
    if #rows[#rows] + 2 + #words[i] > LIST_WIDTH then
      rows[#rows + 1] = words[i]
    else
      rows[#rows] = rows[#rows] .. "  " .. words[i]
    end
  end
  self.console.keep(table.concat(rows, "\n"))
end

function Editor:complete_word()
  local line = self.line
  local word = line:take_before "[%w_\128-\255]*$"
  local ok, words = pcall(self.complete, line.before, word)
  words = ok and words or {}
  table.sort(words)
  line.before = line.before .. (words[1] and common_start(words) or word)
  if words[2] then
    self:list(words)
  end
end

---A tab that other keys follow at once was pasted, and one after a space indents.
---@return boolean
function Editor:does_tab_complete()
  self.next_key = self.console.key(0)
  return not self.next_key and self.line.before:find "[%w_:.\"']$" ~= nil
end

---@param key string
---@return string|false|nil # the line once it is entered, or nil at the end of input
function Editor:press(key)
  local follows_return = self.last_key == "\r"
  self.last_key, self.is_drawn = key, false
  if key == "\r" or key == "\n" and not follows_return then
    return self:finish()
  elseif (key == CTRL_D or key == CTRL_Z) and self.line:text() == "" then
    self:finish()
    return nil
  elseif key == "\t" and self:does_tab_complete() then
    self:complete_word()
  else
    self.line:press(key)
  end
  return false
end

---@param prompt string
---@param seconds number
---@return string|false|nil line
---@return boolean? has_key
---@return string? typed
function Editor:read(prompt, seconds)
  self:set_prompt(prompt)
  self.line = self.line or Line.new(self.history)
  self:draw()
  local count = 0
  while count < MAX_KEYS_AT_ONCE do
    local key = self.next_key or self.console.key(count == 0 and seconds or 0)
    if key == false then
      break
    end
    self.next_key, count = nil, count + 1
    local entered = key and self:press(key)
    if entered ~= false then
      return entered
    end
  end
  self:draw()
  return false, count > 0, self.line:text()
end

function Editor:cancel()
  if self.line then
    self:finish()
  end
end

function Editor:pause()
  if self.line and self.line:text() == "" then
    self:hide()
    self.console.release()
    self.line = nil
  end
end

---@param prompt string
function Editor:set_prompt(prompt)
  self.is_drawn = self.is_drawn and prompt == self.prompt
  self.prompt = prompt
end

---@return boolean was_cleared never, as no key clears the screen
function Editor.take_cleared()
  return false
end

---@param text string
function Editor:remember(text)
  self.history[#self.history + 1] = text
end

---@param complete fun(before: string, word: string): string[]
function Editor:complete_with(complete)
  self.complete = complete
end

---@param console neap.Console
---@return table<string, function> editor
return function(console)
  local self, editor = setmetatable({ console = console, history = {}, prompt = "" }, Editor), {}
  local names = "read cancel pause hide set_prompt take_cleared remember complete_with"
  for name in names:gmatch "%S+" do
    editor[name] = function(...)
      return self[name](self, ...)
    end
  end
  return editor
end
