-- What neap plays to goes away, fills up or was never there. scripts/check-devices has the rest.
local socket = require "socket"
local neap = require "neap"
local open_receiver = require "spec.output.receiver"

local PROGRAM = os.getenv("NEAP_PROGRAM") or "build/neap"
local PATIENCE_SECONDS = 20

describe("when SuperDirt", function()
  local receiver, player, notices, printed

  local function open(options)
    notices, printed = {}, 0
    options.clock, options.dirt = "stepped", options.dirt or receiver.address
    function options.on_message(text)
      if text:find "^%d" then
        printed = printed + 1
      else
        notices[#notices + 1] = text
      end
    end
    player = neap.player(options)
    player:d1(s "bd")
  end

  local function play_until_notice(count, is_answering)
    local deadline = socket.gettime() + PATIENCE_SECONDS
    while #notices < count and socket.gettime() < deadline do
      player:sleep(1)
      if receiver:next("/dirt/handshake", 0.02) and is_answering then
        receiver:answer "/dirt/handshake/reply"
      end
    end
  end

  local function printed_in_a_cycle()
    printed = 0
    player:sleep(1)
    return printed
  end

  before_each(function()
    receiver = open_receiver()
  end)
  after_each(function()
    player:close()
    receiver:close()
  end)

  it("is restarted, the stand-in plays while it is away", function()
    open {}
    play_until_notice(2, true)
    assert.equal(0, printed_in_a_cycle())
    play_until_notice(3, false)
    assert.equal(1, printed_in_a_cycle())
    play_until_notice(4, true)
    assert.equal(0, printed_in_a_cycle())
    local name = "SuperDirt at " .. receiver.address
    assert.same({
      "printing the events until " .. name .. " answers",
      "playing through " .. name,
      name .. " has gone away; printing the events until it is back",
      "playing through " .. name,
    }, notices)
  end)

  it("is the only output and starts late, that is said, and it is sent the events", function()
    open { out = "dirt" }
    play_until_notice(1, false)
    receiver:events()
    player:sleep(1)
    assert.equal(1, #receiver:events())
    play_until_notice(2, true)
    local name = "SuperDirt at " .. receiver.address
    assert.same({ name .. " does not answer; the events are still sent", name .. " answers now" },
      notices)
  end)

  it("has a name that does not resolve, the stand-in plays, if there is one", function()
    local address = "no..where:1" -- no name server can be asked about an empty label
    open { dirt = address }
    assert.equal(1, printed_in_a_cycle())
    assert.equal(1, #notices)
    assert.matches("^cannot send to SuperDirt at no..where:1: .*; printing the events", notices[1])
    assert.error_matches(function()
      neap.player { out = "dirt", dirt = address }
    end, "cannot send to SuperDirt at no..where:1")
  end)
end)

describe("the program", function()
  -- Returns what it said on standard error, and then its status.
  local function run(arguments, ending, before)
    local line = "%s { { timeout -s KILL %d %s %s 2>&3; echo $? >&3; } %s; } 3>&1"
    local pipe = assert(io.popen(line:format(before or "", PATIENCE_SECONDS, PROGRAM, arguments,
      ending)))
    local said = pipe:read "*a"
    pipe:close()
    return said
  end

  local PLAY = [[-e 'setcps(10) d1(s"bd*4")']]

  it("stops when it only prints, and the pipe is closed", function()
    assert.equal("cannot print the events: the pipe is closed\n141\n",
      run("--out print " .. PLAY, "| head -n 1 >/dev/null"))
  end)

  it("stops when it only prints, and the disk is full", function()
    assert.equal("cannot print the events: No space left on device\n1\n",
      run("--out print " .. PLAY, ">/dev/full"))
  end)

  it("goes on playing to other outputs when it cannot print", function()
    local receiver = open_receiver()
    local said = run(("--out dirt,print --dirt %s --cycles 3 %s"):format(receiver.address, PLAY),
      ">/dev/full")
    assert.equal(12, #receiver:events())
    receiver:close()
    assert.matches("^cannot print the events: No space left on device\n.*0\n$", said)
  end)

  it("fails when what a script prints is lost", function()
    assert.equal("neap: cannot write to standard output\n1\n", run("-e 'print(1)'", ">/dev/full"))
  end)

  for _, ending in ipairs { "wav", "flac", "ogg", "mid", "jsonl", "svg" } do
    it("keeps the old ." .. ending .. " file when there is no room for a render", function()
      local folder = os.tmpname()
      local path = folder .. "/old." .. ending
      os.execute(("rm %s && mkdir %s && echo old >%s"):format(folder, folder, path))
      local said = run(("render -o %s --cycles 8 -e 'setcps(10) d1(s\"bd*32\")'"):format(path),
        ("; ls -A %s; cat %s; rm -r %s"):format(folder, path, folder), "ulimit -f 1;")
      assert.matches("^neap: [^\n]*File too large\n1\nold%." .. ending .. "\nold\n$", said)
    end)
  end
end)
