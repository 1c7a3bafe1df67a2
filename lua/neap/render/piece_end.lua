-- Finds the end of a piece that is rendered without --cycles, or that it has none.
--
-- Whether a script ends can only be seen by running it, so one that goes on for too long is taken
-- to be endless. What its streams play after that is found by querying them.
local core = require "neap.core"
local text = require "neap.util.text"

local piece_end = {}

local MAX_HOURS = 4 -- of music, while the script runs
-- A dense script would take long to get there. It is given this much of the processor's time, and
-- at least so much music or so many steps of the clock.
local MAX_EFFORT, MIN_SECONDS, MIN_STEPS = 3, 120, 10000

-- A stream that is heard in the second half of so many cycles has no end.
local CYCLES_SEARCHED, CYCLES_A_QUERY = 8192, 32

local ADVICE = "; end the piece, or give its length with --cycles N"

---@param reason string
---@return string
local function refusal(reason)
  return "this would play for ever: " .. reason .. ADVICE
end

---Returns a function to call on each step of the clock, which raises an error when the script has
---gone on for too long. If the script catches that and goes on, it ends the program.
---@return fun(timeline: neap.Timeline)
function piece_end.guard()
  local began, steps, problem = nil, 0, nil
  return function(timeline)
    if problem then
      io.stderr:write("neap: ", problem, "\n")
      os.exit(1)
    elseif timeline.settings.stop then
      return
    end
    began, steps = began or os.clock(), steps + 1
    local seconds = timeline.engine:seconds()
    local has_had_its_share = seconds > MIN_SECONDS or steps > MIN_STEPS
    if seconds > MAX_HOURS * 3600 or has_had_its_share and os.clock() - began > MAX_EFFORT then
      problem = refusal(("the script, or a function given to at, is still running at cycle %d")
        :format(math.floor(timeline.engine:now())))
      error(problem, 0)
    end
  end
end

---@param engine userdata
---@param start integer
---@param stop integer a whole number of CYCLES_A_QUERY later
---@return { stream: string, stop: number }? sound the last between those cycles
local function last_sound(engine, start, stop)
  for cycle = stop - CYCLES_A_QUERY, start, -CYCLES_A_QUERY do
    local sound = engine:last_sound(core.to_cycle(cycle), core.to_cycle(cycle + CYCLES_A_QUERY))
    if sound.stream then
      return sound
    end
  end
end

---Runs the functions that wait for their cycles.
---@param timeline neap.Timeline
---@param cycle userdata
---@return userdata cycle that of the last one, if it is later
local function run_tasks(timeline, cycle)
  while timeline:next_task() do
    local time = timeline:next_task().time
    cycle = cycle < time and time or cycle
    timeline:idle(time)
  end
  timeline:release()
  return cycle
end

---Plays until the script's functions have ended, and no stream is left playing for ever.
---@param timeline neap.Timeline
---@return userdata cycle at which the script ended
---@return integer start the cycle in which that lies
local function play_script_out(timeline)
  local engine, cycle = timeline.engine, timeline.time
  while true do
    cycle = run_tasks(timeline, cycle)
    local start = math.floor(engine:now())
    local endless = last_sound(engine, start + CYCLES_SEARCHED / 2, start + CYCLES_SEARCHED)
    if not endless then
      return cycle, start
    elseif #timeline.listeners.handles == 0 then -- a listener might yet stop it
      error(refusal(("stream %s is still playing when the script ends"):format(endless.stream)), 0)
    end
    cycle = core.to_cycle(start + 1)
    timeline:idle(cycle)
  end
end

---Once the script has returned, gives the player its end: where the script ended, or if a stream
---is heard after that, the end of the last cycle in which one is.
---@param timeline neap.Timeline
function piece_end.find(timeline)
  timeline.engine:arm()
  local stop, start = play_script_out(timeline)
  local sound = last_sound(timeline.engine, start, start + CYCLES_SEARCHED / 2)
  if sound and stop:tonumber() < math.ceil(sound.stop) then
    stop = core.to_cycle(math.ceil(sound.stop))
  end
  timeline.settings.stop = stop
  timeline.engine:set_end(stop)
end

---@param stop number the cycle at which the piece turned out to end
---@param from number
function piece_end.check(stop, from)
  if stop == 0 then
    error("there is nothing to render: the script ends at cycle 0, with no stream playing", 0)
  elseif stop <= from then
    error(("there is nothing to render from cycle %s: the piece ends at cycle %s")
      :format(text.number(from), text.number(stop)), 0)
  end
end

return piece_end
