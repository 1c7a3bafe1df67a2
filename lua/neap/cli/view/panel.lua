-- Some rows at the top of the terminal that stay in place while the rest scrolls.
--
-- They lie outside the terminal's scroll region, so no output can tear them, and they are painted
-- between a save and a restore of the cursor, so the line being typed is never touched. Opening
-- pushes the screen's text down and closing pulls it up again, so none of it is covered.
local terminal = require "neap.program.terminal"

local SAVE, RESTORE, WHOLE_SCREEN = "\0277", "\0278", "\27[r"
local DOWN_OR_SCROLL, CLEAR = "\27D", "\27[H\27[J"
-- A row that is too long, as during a resize, is cut off and does not wrap.
local WRAP_OFF, WRAP_ON = "\27[?7l", "\27[?7h"

---@class neap.Panel
---@field height integer 0 while it is closed
---@field painted string[] the rows on the screen
---@field columns? integer of the terminal, when it was last laid out
---@field rows? integer
---@field was_resized? boolean
---@field was_cleared? boolean
---@field hide_typing fun() takes the line being typed off the screen, to be drawn again later
local Panel = {}
Panel.__index = Panel

---@param hide_typing fun()
---@return neap.Panel
function Panel.new(hide_typing)
  return setmetatable({ height = 0, painted = {}, hide_typing = hide_typing }, Panel)
end

---@param height integer
---@return string bytes that take a panel away
local function closing(height)
  return height == 0 and ""
    or ("%s%s\27[%dM%s\27[%dA"):format(SAVE, WHOLE_SCREEN, height, RESTORE, height)
end

---@param height integer
---@param rows integer of the terminal
---@return string bytes that make room for one
local function opening(height, rows)
  return height == 0 and "" or ("%s\27[%dA%s\27[H\27[%dL\27[%d;%dr%s\27[%dB")
    :format(DOWN_OR_SCROLL:rep(height), height, SAVE, height, height + 1, rows, RESTORE, height)
end

---A terminal may rewrap its lines when it is resized, so nothing is known of what stands where.
---All of it is then scrolled away, which unlike clearing keeps it in the scrollback.
---@private
---@param height integer
---@return string bytes
function Panel:lay_out(height)
  local is_stale = self.was_resized or self.was_cleared
  if not is_stale and height == self.height then
    return ""
  end
  self.hide_typing()
  local scroll = self.was_resized and DOWN_OR_SCROLL:rep(self.rows - 1) or ""
  local bytes = is_stale and SAVE .. WHOLE_SCREEN .. RESTORE .. scroll .. CLEAR
    or closing(self.height)
  self.height, self.painted, self.was_resized, self.was_cleared = height, {}, false, false
  return bytes .. opening(height, self.rows)
end

---Writes only the rows that have changed.
---@param lines string[] each at most `columns` wide
function Panel:paint(lines)
  local layout, changed = self:lay_out(#lines), {}
  for row, line in ipairs(lines) do
    if line ~= self.painted[row] then
      changed[#changed + 1] = "\27[" .. row .. "H\27[0m" .. line .. "\27[0m\27[K"
    end
  end
  self.painted = lines
  if changed[1] then
    layout = layout .. SAVE .. WRAP_OFF .. table.concat(changed) .. WRAP_ON .. RESTORE
  end
  if layout ~= "" then
    terminal.draw(layout, closing(self.height))
  end
end

---Returns nothing just after a resize, so that the line editor can deal with that first.
---@return integer? columns nil if the terminal cannot be painted now
---@return integer? rows
function Panel:measure()
  if terminal.was_restored() then
    self.height, self.painted = 0, {}
  end
  local columns, rows = terminal.size()
  if not columns or columns == self.columns and rows == self.rows then
    return columns, rows
  end
  local is_first = not self.columns
  self.columns, self.rows, self.was_resized = columns, rows, self.height > 0
  return is_first and columns or nil, rows
end

return Panel
