-- Suggests the nearest name for a misspelt one. Loaded when a name is first missed.
--
-- A missing name has to stay nil, or `if neap.x then` would break. So a lookup raises an error only
-- where the code is about to call what it finds, and would fail in any case. The neap program also
-- adds suggestions to errors after the fact, which covers globals and arguments.
local core = require "neap.core"
local lines_of = require("neap.util.text").lines
local usual_words = require "neap.help.usual_words"

local suggest = {}

local MISSES_KEPT = 8

---@class neap.Miss
---@field members table
---@field name string
---@field file string
---@field line integer

---@type neap.Miss[] the latest first
local misses = {}

-- Reading a file for each probe would slow a game that probes on every frame.
---@type table<string, true>
local known_probes = {}

---@param list table
---@return string[]
local function strings_among(list)
  local strings = {}
  for _, item in pairs(list) do
    strings[#strings + 1] = type(item) == "string" and item or nil
  end
  return strings
end

---@param members table
---@param name string
---@return string?
local function nearest_in(members, name)
  local usual = usual_words.find(name)
  if usual and rawget(members, usual) then
    return usual
  end
  local names, unlikeness = {}, {}
  for known in pairs(members) do
    if type(known) == "string" then
      local _, strangers = known:gsub("[^_" .. name:gsub("%W", "") .. "]", "")
      names[#names + 1], unlikeness[known] = known, strangers + math.abs(#known - #name)
    end
  end
  -- Of names that are equally near the first wins, so that `pna` gives `pan` and not `pN`.
  table.sort(names, function(a, b)
    return unlikeness[a] < unlikeness[b] or unlikeness[a] == unlikeness[b] and a < b
  end)
  return core.nearest(name, names)
end

---@param path string
---@return string?
local function read_file(path)
  local file = io and io.open(path, "rb")
  if not file then
    return nil
  end
  -- Reading from a pipe or a terminal could wait for ever.
  local text = file:seek "set" and file:read "*a"
  file:close()
  return text
end

---@param frame debuginfo
---@return string? code the line that the frame is on, if it can be found
local function code_at(frame)
  local text, mark = frame.source, frame.source:sub(1, 1)
  if text == "=(command line)" and type(rawget(_G, "arg")) == "table" then
    return table.concat(strings_among(arg), "\n")
  elseif mark == "=" then
    return nil
  elseif mark == "@" then
    text = read_file(text:sub(2)) or ""
  end
  local number = 0
  for line in lines_of(text) do
    number = number + 1
    if number == frame.currentline then
      return line
    end
  end
  return ""
end

---@param code string
---@param name string
---@return boolean # whether the name is there, and is called wherever it stands
local function only_calls(code, name)
  local is_called = false
  for word, after in code:gmatch "[.:]%s*([%w_]+)()" do
    if word == name and not code:find("^%s*[({\"']", after) then
      return false
    end
    is_called = is_called or word == name
  end
  return is_called
end

---Keeps a missed name for `explain`.
---@param members table
---@param name any
---@param frame debuginfo of the code that looked it up
function suggest.note(members, name, frame)
  if type(name) == "string" then
    local miss = { members = members, name = name, file = frame.short_src }
    miss.line = frame.currentline
    table.insert(misses, 1, miss)
    misses[MISSES_KEPT + 1] = nil
  end
end

---Raises an error if the missed name is about to be called, and is near a known one.
---@param members table
---@param name string
---@param frame debuginfo
---@param what "function"|"method"
function suggest.check(members, name, frame, what)
  suggest.note(members, name, frame)
  local place = ("%s:%d:%s"):format(frame.source, frame.currentline, name)
  if known_probes[place] or frame.currentline < 1 then
    return
  end
  local nearest = nearest_in(members, name)
  local code = nearest and code_at(frame)
  -- At a prompt, where the code cannot be read, a method is taken to be called.
  if nearest and (code and only_calls(code, name) or not code and what == "method") then
    core.fail(("unknown %s '%s'; did you mean '%s'?"):format(what, name, nearest))
  end
  known_probes[place] = frame.source:find "^@" and true or nil
end

---Lua blames a call's first line, and the arguments may stand on later ones.
---@param miss neap.Miss
---@param message string
---@return boolean
local function could_cause(miss, message)
  local culprit = message:match "a nil value %(%a+ '([%w_]+)'%)"
  if culprit then
    return culprit == miss.name
  end
  local file, line = message:match "^(.-):(%d+):"
  local is_about_nil = message:find "%f[%w]nil%f[%W]" or message:find "got nothing"
  return is_about_nil ~= nil and file == miss.file and miss.line >= tonumber(line)
end

---@param message string an error's
---@return string message with advice, if a misspelt name or a common slip may have led to it
function suggest.explain(message)
  local suspects = misses
  misses = {}
  for _, miss in ipairs(suspects) do
    local nearest = could_cause(miss, message) and nearest_in(miss.members, miss.name)
    if nearest and nearest ~= miss.name then
      return ("%s\n  '%s' is not defined; did you mean '%s'?"):format(message, miss.name, nearest)
    end
  end
  local advice = require("neap.help.slips").advise(message)
  return advice and message .. "\n  " .. advice or message
end

---Notes the globals that are missed from now on. They stay nil, unless they are forms of a control.
function suggest.watch_globals()
  setmetatable(_G, {
    __index = function(globals, name)
      local form = require("neap.pattern.control_forms").find(name, "as_function")
      if form then
        return form
      end
      suggest.note(globals, name, debug.getinfo(2, "Sl") or { currentline = 0 })
    end,
  })
end

return suggest
