-- Keeps whatever Lua writes to the terminal from tearing the line being typed.
local core = require "neap.core"
local editor = require "neap.program.editor"
local terminal = require "neap.program.terminal"

local screen = {}

local is_mid_line = false

---@param write function
---@param file file*
---@param ... string|number
---@return any ... what `write` returns
local function note_write(write, file, ...)
  for i = 1, select("#", ...) do
    local kind = type((select(i, ...)))
    if kind ~= "string" and kind ~= "number" then -- Lua would blame this file
      core.fail(("bad argument #%d to 'write' (string expected, got %s)"):format(i, kind))
    end
  end
  if file == io.stdout or (file == io.stderr and terminal.is_error) then
    editor.hide()
    local last = select("#", ...) > 0 and tostring((select(-1, ...))) or ""
    if last ~= "" then
      is_mid_line = last:sub(-1) ~= "\n"
    end
  end
  return write(file, ...)
end

---From now on `print`, `io.write` and a file's `write` first take the line off the screen.
function screen.guard()
  local methods, plain_print = getmetatable(io.stdout).__index, print
  local write = methods.write
  function methods.write(...)
    return note_write(write, ...)
  end
  function io.write(...) -- luacheck: ignore 122
    return note_write(write, io.output(), ...)
  end
  function _G.print(...)
    editor.hide()
    is_mid_line = false
    return plain_print(...)
  end
end

---Ends a line that was left open, which the prompt would otherwise overwrite.
function screen.end_line()
  if is_mid_line then
    io.stdout:write "\n"
  end
end

return screen
