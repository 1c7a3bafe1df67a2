-- The programs of a trial of Link, each on one of the hosts that scripts/check-link has made.
local open_receiver = require "spec.output.receiver"
local socket = require "socket"

assert(os.getenv "NEAP_IN_NAMESPACES", "Link uses multicast: run this through scripts/check-link")

local FOLDER, PATIENCE, PEER_HOST = "/run", 15, 9

local stage = { now = socket.gettime, FOLDER = FOLDER }
local running, count = {}, 0

local Program = {}
Program.__index = Program

local function start(host, command)
  count = count + 1
  local path = ("%s/output%d"):format(FOLDER, count)
  assert(io.open(path, "w")):close()
  local line = ("exec ip netns exec host%d %s >%s 2>&1"):format(host, command, path)
  local program = setmetatable({ path = path, pipe = assert(io.popen(line, "w")) }, Program)
  running[#running + 1] = program
  return program
end

function Program:tell(line)
  self.pipe:write(line, "\n")
  self.pipe:flush()
end

function Program:output()
  local file <close> = assert(io.open(self.path))
  return file:read "a"
end

function Program:has_said(words)
  return self:output():find(words, 1, true) ~= nil
end

function Program:close()
  if io.type(self.pipe) == "file" then
    if self.last_line then
      self:tell(self.last_line)
    end
    self.pipe:close()
  end
end

-- A peer's reports: { time, beat, bpm, peers, is_playing }.
function Program:states()
  local states = {}
  for time, beat, bpm, peers, plays in self:output():gmatch "(%S+) (%S+) (%S+) (%d+) (%d)\n" do
    states[#states + 1] = { time = tonumber(time), beat = tonumber(beat), bpm = tonumber(bpm),
      peers = tonumber(peers), is_playing = plays == "1" }
  end
  return states
end

function Program:state()
  local states = self:states()
  return states[#states] or {}
end

function stage.peer(bpm)
  local peer = start(PEER_HOST, "build/spec/c/link_peer " .. bpm)
  stage.await("the peer starts", function() return peer:state().bpm end)
  return peer
end

-- A neap with its REPL on a pipe. Its `onsets` are { time, cycle, cps }, from the time tags.
function stage.neap(host, flags)
  local receiver = open_receiver()
  receiver.udp:close()
  receiver.udp = assert(socket.udp())
  assert(receiver.udp:setsockname(("10.2.%d.1"):format(host), 0))
  local address = ("%s:%d"):format(receiver.udp:getsockname())
  local outputs = flags:find "%-%-out" and "" or "--out dirt --dirt " .. address
  local neap = start(host, ("build/neap %s %s"):format(outputs, flags))
  neap.receiver, neap.onsets = receiver, {}
  neap.last_line = not flags:find "%-e " and "os.exit()" or nil
  return neap
end

-- Starts a command beside the hosts. Returns its `output`, and a function that ends it.
function stage.background(command)
  count = count + 1
  local path = ("%s/output%d"):format(FOLDER, count)
  local pipe <close> = assert(io.popen(("%s >%s 2>&1 & echo $!"):format(command, path)))
  local id = pipe:read "n"
  running[#running + 1] = setmetatable({ path = path, close = function()
    os.execute("kill " .. id)
  end }, Program)
  return running[#running]
end

local function receive(neap)
  for message in function() return neap.receiver:next("/dirt/play", 0) end do
    local values = message.values
    table.insert(neap.onsets, { time = message.time, cycle = values.cycle, cps = values.cps })
  end
end

function stage.wait(seconds)
  local deadline = stage.now() + seconds
  repeat
    socket.sleep(0.05)
    for _, program in ipairs(running) do
      if program.receiver then
        receive(program)
      end
    end
  until stage.now() >= deadline
end

function stage.await(what, is_so, patience)
  local deadline = stage.now() + (patience or PATIENCE)
  while not is_so() do
    assert(stage.now() < deadline, "not so, after a long wait: " .. what)
    stage.wait(0)
  end
end

-- Hosts on different bridges do not hear each other.
function stage.plug(host, bridge)
  assert(os.execute(("ip link set stage%d master bridge%d"):format(host, bridge)))
end

function stage.clear(shows_outputs)
  for i = #running, 1, -1 do
    if shows_outputs then
      io.stderr:write(("-- program %d:\n%s\n"):format(i, running[i]:output():sub(-400)))
    end
    table.remove(running):close()
  end
end

return stage
