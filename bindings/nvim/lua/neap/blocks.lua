-- Takes a block of code from the current buffer.
local blocks = {}

---@class neap.nvim.Block
---@field buffer integer
---@field name string
---@field language "lua"|"tidal"
---@field first integer the number of its first line
---@field lines string[]

---Trims the lines to a selection of characters, if that is what they are. Columns stay as they are.
---@param lines string[]
---@param first integer
local function keep_selected(lines, first)
  local from, to = vim.fn.getpos "'<", vim.fn.getpos "'>"
  if vim.fn.visualmode() ~= "v" or from[2] ~= first or to[2] ~= first + #lines - 1 then
    return
  end
  local last, stop = lines[#lines], math.min(to[3], #lines[#lines])
  lines[#lines] = last:sub(1, stop) .. last:match("^[\128-\191]*", stop + 1)
  lines[1] = lines[1]:sub(1, from[3] - 1):gsub("[^\t]", " ") .. lines[1]:sub(from[3])
end

---@param first integer
---@param last integer
---@return neap.nvim.Block
local function of_lines(first, last)
  local buffer, name = vim.api.nvim_get_current_buf(), vim.fn.expand "%:~:."
  local is_tidal = vim.bo.filetype == "tidal" or name:lower():find "%.tidal$"
  return {
    buffer = buffer, name = name ~= "" and name or "buffer " .. buffer,
    language = is_tidal and "tidal" or "lua",
    first = first, lines = vim.api.nvim_buf_get_lines(buffer, first - 1, last, true),
  }
end

---@param first integer
---@param last integer
---@return neap.nvim.Block
function blocks.in_range(first, last)
  local block = of_lines(first, last)
  keep_selected(block.lines, first)
  return block
end

---@return neap.nvim.Block? block the lines round the cursor that are not blank
function blocks.under_cursor()
  local first, last = vim.fn.line ".", vim.fn.line "."
  if not vim.fn.getline(first):find "%S" then
    return nil
  end
  while vim.fn.getline(first - 1):find "%S" do
    first = first - 1
  end
  while vim.fn.getline(last + 1):find "%S" do
    last = last + 1
  end
  return of_lines(first, last)
end

return blocks
