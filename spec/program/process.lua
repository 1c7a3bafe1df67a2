-- Runs the neap program as a user would: through pipes, or on a pseudo-terminal.
local system = require "system" -- comes with busted

local PROGRAM = os.getenv("NEAP_PROGRAM") or "build/neap"
local PATIENCE_SECONDS, POLL_SECONDS = 30, 0.005
local PIPE_BYTES = 65536

local process = { PROGRAM = PROGRAM }

local function quote(word)
  return "'" .. word:gsub("'", [['\'']]) .. "'"
end

local function read_file(path)
  local file = io.open(path, "rb")
  if not file then
    return ""
  end
  local bytes = file:read("*a")
  file:close()
  return bytes
end

local Process = {}
Process.__index = Process

function Process:read(name)
  return read_file(self.base .. "." .. name)
end

function Process:send(bytes)
  self.pipe:write(bytes)
  self.pipe:flush()
end

-- Waits for `text` to appear in the output, or in "err", after whatever was last expected there.
function Process:expect(text, stream)
  stream = stream or "out"
  for _ = 1, PATIENCE_SECONDS / POLL_SECONDS do
    local has_exited = self:read("status") ~= ""
    local _, last = self:read(stream):find(text, self.seen[stream] + 1, true)
    if last then
      self.seen[stream] = last
      return
    elseif has_exited then
      break
    end
    system.sleep(POLL_SECONDS)
  end
  error(("no %q in:\n%s%s"):format(text, self:read("out"), self:read("err")), 2)
end

function Process:signal(name)
  os.execute(("kill -s %s %s"):format(name, self:read("pid")))
end

-- Ends the input, and returns the status, the output and the error output.
function Process:finish()
  self.pipe:close()
  local result = { status = tonumber(self:read("status")) }
  result.out, result.err = self:read("out"), self:read("err")
  for _, ending in ipairs { "", ".out", ".err", ".pid", ".status" } do
    os.remove(self.base .. ending)
  end
  os.execute("rm -rf " .. self.base .. ".state")
  return result
end

-- Like finish, but the program has to exit while its input is still open.
function Process:wait()
  while self:read("status") == "" do
    system.sleep(POLL_SECONDS)
  end
  return self:finish()
end

local function start(args, wrap, seconds)
  local base, words = os.tmpname(), {}
  for i, word in ipairs(args) do
    words[i] = quote(word)
  end
  local command = ("echo $$ >%s.pid; exec %s "):format(base, quote(PROGRAM))
  local wrapped = wrap:format(quote(command .. table.concat(words, " ")))
  -- The `cat` keeps the pipe open, so that writing to it after an exit does not end busted.
  local line = ("b=%s; timeout -s KILL %d %s >$b.out 2>$b.err; echo $? >$b.status; cat >/dev/null")
    :format(base, math.ceil(seconds or PATIENCE_SECONDS), wrapped)
  local pipe = assert(io.popen(line, "w"))
  return setmetatable({ base = base, pipe = pipe, seen = { out = 0, err = 0 } }, Process)
end

-- It is killed after `seconds`, if those are given, in place of the usual half minute.
function process.start(args, seconds)
  return start(args, "sh -c %s", seconds)
end

-- The history is kept in `state_folder`, or else in a folder that goes with the process.
function process.start_on_terminal(args, state_folder)
  local env = "env SHELL=/bin/sh TERM=xterm INPUTRC=/dev/null XDG_STATE_HOME="
  return start(args, env .. (state_folder or "$b.state") .. " script -qefc %s /dev/null")
end

-- Input that a pipe cannot hold comes from a file, so that a busy machine makes no pause in it.
function process.run(args, input)
  if input and #input > PIPE_BYTES then
    return process.with_file(input, function(path)
      return start(args, "sh -c %s <" .. path):finish()
    end)
  end
  local running = process.start(args)
  running:send(input or "")
  return running:finish()
end

-- `setting` is one of the environment, as "NAME=value".
function process.start_with(setting, args)
  return start(args, "env " .. setting .. " sh -c %s")
end

function process.run_with(setting, args)
  return process.start_with(setting, args):finish()
end

-- Calls `use` with the path of a file that holds `bytes`, and returns its result.
function process.with_file(bytes, use)
  local path = os.tmpname()
  local file = assert(io.open(path, "wb"))
  file:write(bytes)
  file:close()
  local result = use(path)
  os.remove(path)
  return result
end

-- Those of `words` that stand in `text`, in their order there.
function process.words_in(text, words)
  local found = {}
  for word in text:gmatch("%a+") do
    found[#found + 1] = (" " .. words .. " "):find(" " .. word .. " ", 1, true) and word or nil
  end
  return table.concat(found, " ")
end

return process
