-- Plays blocks of a buffer in neap, and shows what comes back.
local blocks = require "neap.blocks"
local diagnostics = require "neap.diagnostics"
local lights = require "neap.lights"
local output = require "neap.output"
local Process = require "neap.process"

local neap = {}

local PROTOCOL = 1

local command = { "neap" }
---@type neap.nvim.Process?
local process
local last_id = 0

---@type table<string, fun(message: table)>
local handlers = { sound = lights.show }

---@param message table
function handlers.hello(message)
  if message.protocol ~= PROTOCOL then
    neap.stop()
    output.warn(("neap %s needs the plugin that came with it"):format(message.version))
  end
end

---@param message table
function handlers.result(message)
  output.add(message.text)
end

---@param message table
function handlers.notice(message)
  output.add(message.message)
  diagnostics.add(message, vim.diagnostic.severity.WARN)
end

---@param message table
function handlers.error(message)
  output.add(message.message)
  diagnostics.add(message, vim.diagnostic.severity.ERROR)
end

---@param options { command: string[]? } the program, and the options that it always gets
function neap.setup(options)
  command = options.command or command
end

---@param status integer
local function on_exit(status)
  process = nil
  lights.forget()
  output.warn(("neap has ended, with status %d"):format(status))
end

---Starts neap, in place of any that is running.
---@param options? string[]
function neap.start(options)
  neap.stop()
  local words = vim.list_extend(vim.deepcopy(command), options or {})
  table.insert(words, "--editor")
  if vim.fn.executable(words[1]) ~= 1 then
    return output.warn(("cannot run '%s'; put it on the PATH, or in setup"):format(words[1]))
  end
  process = Process.start(words, {
    on_text = output.add,
    on_exit = on_exit,
    on_message = function(message)
      if handlers[message.type] then
        handlers[message.type](message)
      end
    end,
  })
end

function neap.stop()
  local stopping = process
  process = nil
  if stopping then
    stopping:stop()
  end
  lights.forget()
end

---@param request table
---@return integer id
local function run(request)
  last_id = last_id + 1
  request.type, request.id = "run", last_id
  process:send(request)
  return last_id
end

---Plays some lines of the buffer, or else the block under the cursor. Starts neap if need be.
---@param first? integer
---@param last? integer
function neap.send(first, last)
  local block = first and blocks.in_range(first, last) or blocks.under_cursor()
  if not block then
    return output.warn "there is no block under the cursor"
  elseif not process then
    neap.start()
  end
  if process then
    diagnostics.clear(block)
    local text = table.concat(block.lines, "\n")
    local id = run { text = text, name = block.name, language = block.language, line = block.first }
    lights.anchor(id, block)
  end
end

function neap.hush()
  if process then
    run { text = "hush()", language = "lua", name = "hush" }
    lights.clear()
  end
end

---As Ctrl-C does at neap's prompt.
function neap.interrupt()
  if process then
    process:interrupt()
  end
end

neap.output = output.show

vim.api.nvim_create_autocmd("VimLeavePre", {
  group = vim.api.nvim_create_augroup("neap", {}),
  callback = neap.stop,
})

return neap
