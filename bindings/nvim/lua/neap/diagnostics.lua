-- Shows errors and warnings at their lines.
local diagnostics = {}

local NAMESPACE = vim.api.nvim_create_namespace "neap.diagnostics"

---@type table<string, integer> the buffer of each name that a block has had
local buffers = {}

---Lines may have moved since a diagnostic was set, so those of the whole buffer go.
---@param block neap.nvim.Block which is about to run
function diagnostics.clear(block)
  buffers[block.name] = block.buffer
  vim.diagnostic.reset(NAMESPACE, block.buffer)
end

---@param problem { message: string, name: string?, line: integer?, column: integer? }
---@param severity integer
function diagnostics.add(problem, severity)
  local buffer = buffers[problem.name]
  if not (buffer and vim.api.nvim_buf_is_loaded(buffer)) then
    return
  end
  local list = vim.diagnostic.get(buffer, { namespace = NAMESPACE })
  list[#list + 1] = {
    lnum = math.min(problem.line, vim.api.nvim_buf_line_count(buffer)) - 1,
    col = (problem.column or 1) - 1,
    message = problem.message:gsub("^" .. vim.pesc(problem.name) .. "[%d:+]+ ", ""),
    severity = severity, source = "neap",
  }
  vim.diagnostic.set(NAMESPACE, buffer, list)
end

return diagnostics
