-- The line being typed, and what each key does to it. The text is UTF-8.

local LAST_CHARACTER, FIRST_CHARACTER = "[^\128-\191][\128-\191]*$", "^.[\128-\191]*"
local WORD, NOT_WORD = "[%w_\128-\255]", "[^%w_\128-\255]"

---@class neap.EditedLine
---@field before string the text before the cursor
---@field after string
---@field history string[] the oldest first
---@field place integer which entry of the history is shown; one past them for the new line
---@field drafts table<integer, string> what was left at the other places
---@field cut? string what was last cut
---@field sought? string what Ctrl-R looks for, while it does
local Line = {}
Line.__index = Line

---@param history string[]
---@return neap.EditedLine
function Line.new(history)
  return setmetatable({ before = "", after = "", history = history, drafts = {} }, Line)
end

---@return string
function Line:text()
  return self.before .. self.after
end

---@param pattern string which matches the end of the text before the cursor
---@return string removed
function Line:take_before(pattern)
  local taken = self.before:match(pattern) or ""
  self.before = self.before:sub(1, #self.before - #taken)
  return taken
end

---@param pattern string which matches the start of the text after the cursor
---@return string removed
function Line:take_after(pattern)
  local taken = self.after:match(pattern) or ""
  self.after = self.after:sub(#taken + 1)
  return taken
end

---@param place integer in the history
function Line:show(place)
  local newest = #self.history + 1
  if place >= 1 and place <= newest then
    self.drafts[self.place or newest] = self:text()
    self.place, self.before, self.after = place, self.drafts[place] or self.history[place] or "", ""
  end
end

---@param step integer
---@return fun(line: neap.EditedLine)
local function recall(step)
  return function(line)
    line:show((line.place or #line.history + 1) + step)
  end
end

---@param pattern string
---@return fun(line: neap.EditedLine)
local function back_over(pattern)
  return function(line)
    line.after = line:take_before(pattern) .. line.after
  end
end

---@param pattern string
---@return fun(line: neap.EditedLine)
local function forward_over(pattern)
  return function(line)
    line.before = line.before .. line:take_after(pattern)
  end
end

---@param letter string
---@return string character that Ctrl and the letter type
local function ctrl(letter)
  return string.char(letter:byte() % 32)
end

local ACTIONS = {
  left = back_over(LAST_CHARACTER),
  right = forward_over(FIRST_CHARACTER),
  word_left = back_over(WORD .. "*" .. NOT_WORD .. "*$"),
  word_right = forward_over("^" .. NOT_WORD .. "*" .. WORD .. "*"),
  home = back_over "^.*",
  ["end"] = forward_over "^.*",
  up = recall(-1),
  down = recall(1),
  delete = function(line) line:take_after(FIRST_CHARACTER) end,
  ["\b"] = function(line) line:take_before(LAST_CHARACTER) end,
  ["\27"] = function(line) line.before, line.after = "", "" end,
  [ctrl "K"] = function(line) line.cut = line:take_after "^.*" end,
  [ctrl "U"] = function(line) line.cut = line:take_before "^.*" end,
  [ctrl "W"] = function(line) line.cut = line:take_before "%S*%s*$" end,
  [ctrl "Y"] = function(line) line.before = line.before .. (line.cut or "") end,
  [ctrl "R"] = function(line) line.sought = "" end,
}
for letter, name in pairs { A = "home", B = "left", D = "delete", E = "end", F = "right",
  N = "down", P = "up" } do
  ACTIONS[ctrl(letter)] = ACTIONS[name]
end
ACTIONS["\127"] = ACTIONS[ctrl "W"] -- Ctrl-Backspace

---@param key string
---@return boolean
local function is_text(key)
  return not ACTIONS[key] and (key == "\t" or key:byte() >= 32)
end

---Shows the latest entry that holds what is sought.
---@param latest integer the place to start from
function Line:search(latest)
  for place = math.min(latest, #self.history), 1, -1 do
    if self.history[place]:find(self.sought, 1, true) then
      return self:show(place)
    end
  end
end

---@param key string
---@return boolean is_used false for a key that ends the search, and then does as it always does
function Line:press_in_search(key)
  local place = self.place or #self.history + 1
  if key == ctrl "R" then
    self:search(place - 1)
  elseif key == "\b" then
    self.sought = self.sought:gsub(LAST_CHARACTER, "")
  elseif is_text(key) then
    self.sought = self.sought .. key
    self:search(place)
  else
    self.sought = nil
    return key == "\27"
  end
  return true
end

---@param key string a character, or a name such as "left"
function Line:press(key)
  if self.sought and self:press_in_search(key) then
    return
  elseif ACTIONS[key] then
    ACTIONS[key](self)
  elseif is_text(key) then
    self.before = self.before .. key
  end
end

return Line
