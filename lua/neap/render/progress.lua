-- A progress bar on standard error, if that is a terminal.
local session = require "neap.player.session"
local terminal = require "neap.program.terminal"

local WIDTH = 30
local SECONDS_BETWEEN = 0.1 -- of the processor's time
local CLEAR = "\27[K"

local progress = {}

local due, is_shown = 0, false

---@param share number from 0 to 1
---@param seconds number of music
function progress.show(share, seconds)
  if not terminal.is_error or os.getenv "TERM" == "dumb" or os.clock() < due then
    return
  end
  due, is_shown = os.clock() + SECONDS_BETWEEN, true
  local done = math.floor(share * WIDTH)
  local bar = ("#"):rep(done) .. ("."):rep(WIDTH - done)
  local time = ("%d:%02d"):format(math.floor(seconds / 60), math.floor(seconds % 60))
  io.stderr:write(("[%s] %3d%% %s%s\r"):format(bar, math.floor(share * 100), time, CLEAR))
end

function progress.clear()
  if is_shown then
    io.stderr:write(CLEAR)
  end
  is_shown = false
end

---@param text string a warning
function progress.say(text)
  progress.clear()
  io.stderr:write(text, "\n")
end

-- Keeps warnings, and what the script prints, from being written over the bar.
function progress.make_way()
  if not terminal.is_error then
    return
  end
  local print = print
  _G.print = function(...)
    progress.clear()
    print(...)
  end
  session.on_message(progress.say)
end

return progress
