-- The buffer that holds what neap has printed.
local api = vim.api

local output = {}

local MAX_LINES, WINDOW_HEIGHT = 2000, 8

local buffer

---@return boolean
local function has_buffer()
  return buffer ~= nil and api.nvim_buf_is_loaded(buffer)
end

---Opens a window on the buffer, unless this tab has one. The cursor stays where it is.
function output.show()
  if not has_buffer() then
    buffer = api.nvim_create_buf(false, true)
    pcall(api.nvim_buf_set_name, buffer, "neap://output")
  end
  if vim.fn.bufwinid(buffer) == -1 and vim.fn.getcmdwintype() == "" then
    local current = api.nvim_get_current_win()
    vim.cmd(("botright sbuffer %d | resize %d | setl winfixheight"):format(buffer, WINDOW_HEIGHT))
    api.nvim_set_current_win(current)
  end
end

---The first output opens the window. If that is closed, it stays so.
---@param text string
function output.add(text)
  local is_first = not has_buffer()
  if is_first then
    output.show()
  end
  api.nvim_buf_set_lines(buffer, is_first and 0 or -1, -1, true, vim.split(text, "\n"))
  if api.nvim_buf_line_count(buffer) > MAX_LINES then
    api.nvim_buf_set_lines(buffer, 0, -MAX_LINES - 1, true, {})
  end
  for _, window in ipairs(vim.fn.win_findbuf(buffer)) do
    if window ~= api.nvim_get_current_win() then
      api.nvim_win_set_cursor(window, { api.nvim_buf_line_count(buffer), 0 })
    end
  end
end

---@param text string
function output.warn(text)
  vim.notify(text, vim.log.levels.WARN)
end

return output
