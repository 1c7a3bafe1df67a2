-- The neap program as a job, and its messages. docs/editors.md has the protocol.

local RECORD_SEPARATOR = "\30"
local MAX_MILLISECONDS_TO_END = 1000

---@class neap.nvim.Listener
---@field on_message fun(message: table)
---@field on_text fun(line: string) gets whatever else the program prints
---@field on_exit fun(status: integer) not called after `stop`

---@class neap.nvim.Process
---@field job integer
---@field is_stopped boolean?
local Process = {}
Process.__index = Process

---@param on_line fun(line: string)
---@return fun(job: integer, pieces: string[]) # for a job's output, whose last piece is unfinished
local function by_lines(on_line)
  local unfinished = ""
  return function(_, pieces)
    pieces[1] = unfinished .. pieces[1]
    unfinished = table.remove(pieces)
    for _, line in ipairs(pieces) do
      on_line((line:gsub("\r$", "")))
    end
  end
end

---@param line string
---@param listener neap.nvim.Listener
local function read_line(line, listener)
  local text, record = line:match("^(.*)" .. RECORD_SEPARATOR .. "(.*)")
  local is_json, message = pcall(vim.json.decode, record or "")
  if not (is_json and type(message) == "table") then
    return listener.on_text(line)
  elseif text ~= "" then
    listener.on_text(text)
  end
  listener.on_message(message)
end

---@param command string[]
---@param listener neap.nvim.Listener
---@return neap.nvim.Process
function Process.start(command, listener)
  local self = setmetatable({}, Process)
  self.job = vim.fn.jobstart(command, {
    on_stdout = by_lines(function(line)
      if not self.is_stopped then
        read_line(line, listener)
      end
    end),
    on_stderr = by_lines(listener.on_text),
    on_exit = function(_, status)
      if not self.is_stopped then
        listener.on_exit(status)
      end
    end,
  })
  return self
end

---@param request table
function Process:send(request)
  vim.fn.chansend(self.job, vim.json.encode(request) .. "\n")
end

function Process:interrupt()
  vim.loop.kill(vim.fn.jobpid(self.job), "sigint")
end

---The end of its input lets it end its notes and close its files.
function Process:stop()
  self.is_stopped = true
  pcall(vim.fn.chanclose, self.job, "stdin")
  if vim.fn.jobwait({ self.job }, MAX_MILLISECONDS_TO_END)[1] == -1 then
    vim.fn.jobstop(self.job)
  end
end

return Process
