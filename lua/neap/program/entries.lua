-- Groups the REPL's lines into entries, and compiles them.

---@class neap.Entry
---@field text string
---@field fns function[]? to be called in turn
---@field problem string? why there are none

---@class neap.Entries
---@field language neap.Language
---@field counts_lines boolean whether an error names its line of the whole input
---@field is_apart boolean? it reads the lines of one pasted block
---@field lines_read integer
---@field open string? the lines so far of an entry that is not complete
---@field lack string? what it still lacks
---@field previous string? the last entry, which a later line may continue
---@field first_line integer of the open entry, or else the previous one
local Entries = {}
Entries.__index = Entries

---@param language neap.Language
---@param counts_lines boolean
---@return neap.Entries
function Entries.new(language, counts_lines)
  local self = { language = language, counts_lines = counts_lines, lines_read = 0, first_line = 1 }
  return setmetatable(self, Entries)
end

---@param lines string[]
---@param at integer
---@return boolean is_continued whether the next line of code after `at` carries on a chain
function Entries:is_continued(lines, at)
  repeat
    at = at + 1
  until not (lines[at] and self.language.is_blank(lines[at]))
  return lines[at] ~= nil and self.language.continues(lines[at])
end

---A pasted block with bare expressions in it is not one chunk, but may be several entries.
---@param text string
---@return function[]? fns nil unless all of it compiles
function Entries:compile_apart(text)
  local apart, lines, fns = Entries.new(self.language, true), {}, {}
  for line in (text .. "\n"):gmatch "([^\n]*)\n" do
    lines[#lines + 1] = line
  end
  apart.lines_read, apart.is_apart = self.counts_lines and self.first_line - 1 or 0, true
  for i, entry in ipairs(apart:take(lines)) do
    if entry.problem then
      return nil
    end
    fns[i] = entry.fns[1]
  end
  return not apart.open and fns or nil
end

---@return neap.Entry? entry the open one, if it is complete or past mending
function Entries:close()
  local text = self.open
  -- Blank lines in front make an error name its line.
  local padding = ("\n"):rep(self.counts_lines and self.first_line - 1 or 0)
  local fn, problem, is_incomplete = self.language.compile_entry(padding .. text, "=stdin")
  if is_incomplete then
    self.lack = problem
    return nil
  end
  local fns = fn and { fn } or not self.is_apart and self:compile_apart(text) or nil
  self.open, self.previous = nil, text
  return { text = text, fns = fns, problem = not fns and problem or nil }
end

---@param line string
function Entries:add(line)
  if not self.open and self.previous and self.language.continues(line) then
    self.open = self.previous
  end
  if self.open then
    self.open = self.open .. "\n" .. line
  else
    self.open, self.first_line = line, self.lines_read + 1
  end
  self.lines_read = self.lines_read + 1 + select(2, line:gsub("\n", ""))
end

---@param lines string[] that came together
---@return neap.Entry[] entries those that they complete
function Entries:take(lines)
  local entries = {}
  for at, line in ipairs(lines) do
    if not self.open and self.language.is_blank(line) then
      self.previous = self.previous and self.previous .. "\n" .. line
      self.lines_read = self.lines_read + 1 + select(2, line:gsub("\n", ""))
    else
      self:add(line)
      entries[#entries + 1] = not self:is_continued(lines, at) and self:close() or nil
    end
  end
  return entries
end

---Forgets the entry that is not complete.
function Entries:drop()
  self.open, self.previous = nil, nil
end

return Entries
