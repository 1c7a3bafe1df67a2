-- The script's own time, and the functions that wait for theirs.
--
-- A command takes effect at the script's time, which only `sleep` moves. The script is woken some
-- way before that time is heard, so its commands land exactly. Each function given to `at` is a
-- coroutine with a time of its own.
local Listeners = require "neap.player.listeners"
local core = require "neap.core"
local Tasks = require "neap.player.task_heap"

-- Commands are given well ahead, so only callbacks that tell of what is heard need short naps.
local SHORT_NAP_SECONDS, LONG_NAP_SECONDS = 0.01, 0.05

-- Times that are this near count as the same, since a script may work them out from getnow().
local ROUNDING = core.frac(1, 10000)

---@class neap.Timeline
---@field engine userdata
---@field settings neap.Settings
---@field time userdata
---@field follows_clock boolean the script has let the music go on without it, so its time is "now"
---@field tasks neap.Tasks
---@field task? neap.Task the one that was last resumed
---@field listener? fun(text: string)
---@field on_serve? fun() is called whenever the Lua thread has done what was due
---@field sleepless? string the command whose function is running, and may not sleep
---@field listeners neap.Listeners
---@field has_listened? boolean
---@field is_shared? boolean another thread pulls the player, so its clock moves at any time
---@field is_paused? boolean
---@field is_closed? boolean
---@field has_failed? boolean a task has ended in an error
local Timeline = {}
Timeline.__index = Timeline

-- While a task of a song that was given to player:load runs, that player.
---@type neap.Player?
Timeline.song_player = nil

-- The error that unwinds a script which sleeps past the last cycle.
Timeline.END = setmetatable({}, {
  __tostring = function()
    return "the last cycle has been played"
  end,
})

---@param engine userdata
---@param settings neap.Settings
---@return neap.Timeline
function Timeline.new(engine, settings)
  local timeline = setmetatable({
    engine = engine,
    settings = settings,
    time = core.to_cycle(0),
    follows_clock = false,
    tasks = Tasks.new(),
  }, Timeline)
  timeline.listeners = Listeners.new(timeline)
  return timeline
end

---@param a userdata
---@param b userdata
---@return userdata
local function later(a, b)
  return a < b and b or a
end

-- This asks the coroutine, since Ctrl-C could come between any two steps of keeping a flag.
---@return neap.Task?
function Timeline:running_task()
  local status = self.task and coroutine.status(self.task.thread)
  return (status == "running" or status == "normal") and self.task or nil
end

---@return userdata cycle at which a command given now takes effect
function Timeline:position()
  if self:running_task() then
    return self.task.time
  end
  if self.follows_clock or self.is_shared then
    self.time = later(self.time, self.engine:soonest())
    self.follows_clock = false
  end
  return self.time
end

-- Moves the script's time, or the running task's, on to `cycle` without waiting.
---@param cycle userdata
function Timeline:skip_to(cycle)
  (self:running_task() or self).time = later(self:position(), cycle)
end

---@return userdata cycle of the script, or the one being heard if the script has fallen behind
function Timeline:present()
  local task = self:running_task()
  return task and task.time or later(self.time, core.to_cycle(self.engine:now()))
end

-- ---- Tasks ----

---@param cycle userdata
---@param action function
function Timeline:at(cycle, action)
  local parent = self:running_task()
  local time, owner = later(cycle, self:position()), parent and parent.owner
  local phase = owner and parent.phase and cycle + ROUNDING < time and cycle or nil
  self.tasks:add { time = time, thread = coroutine.create(action), owner = owner, phase = phase }
  self.engine:arm()
end

-- In Lua 5.4 a hook belongs to one coroutine, so Ctrl-C would not reach a task that is stuck.
---@param thread thread
local function share_interrupts(thread)
  local parent = coroutine.running()
  if rawget(_G, "jit") or not debug or debug.gethook(parent) then
    return
  end
  debug.sethook(thread, function()
    if debug.gethook(parent) then
      error("interrupted", 0)
    end
  end, "", 100000)
end

-- Runs a task until it sleeps or ends.
---@param task neap.Task
---@return boolean ok
---@return any problem
function Timeline:try(task)
  share_interrupts(task.thread)
  core.pin_stack(task.thread)
  if task.owner then
    task.owner.reached = later(task.owner.reached or task.time, task.time)
  end
  local outer = Timeline.song_player
  self.task, Timeline.song_player = task, task.owner and task.owner.player or outer
  local ok, problem = coroutine.resume(task.thread)
  self.task, Timeline.song_player = nil, outer
  return ok, problem
end

---@param owner neap.Generation
function Timeline:cancel(owner)
  self.tasks = self.tasks:without(owner)
  for _, handle in ipairs(owner.player and self.listeners.handles or {}) do
    if handle.owner == owner then
      self.listeners:remove(handle)
    end
  end
end

---@param task neap.Task
function Timeline:resume(task)
  local ok, problem = self:try(task)
  if not ok and problem ~= Timeline.END and not self.is_closed then
    self.has_failed = true
    local message = require("neap.help.suggest").explain(tostring(problem))
    self.engine:post(("at cycle %s: %s"):format(tostring(task.time), message))
  end
end

---@param limit? userdata
---@return neap.Task? task the first, unless it lies beyond `limit` or the end
function Timeline:next_task(limit)
  local task, stop = self.tasks[1], self.settings.stop
  if task and not (limit and limit < task.time) and not (stop and stop <= task.time) then
    return task
  end
end

---@param limit? userdata
function Timeline:run_tasks(limit)
  while not self:running_task() and not self.is_closed do
    local task = self:next_task(limit)
    if not task or not self.engine:is_due(task.time) then
      return
    end
    self:resume(self.tasks:take_first())
  end
end

-- ---- Keeping up ----

---@param listener? fun(text: string)
---@param takes_events? boolean
function Timeline:listen(listener, takes_events)
  self.listener = listener
  self.engine:divert(listener ~= nil, listener ~= nil and takes_events)
end

function Timeline:pass_cues()
  if self.settings.on_cue and not self.is_closed then
    for _, cue in ipairs(self.engine:take_cues()) do
      self.settings.on_cue(cue)
    end
  end
end

function Timeline:pass_messages()
  self:pass_cues()
  while self.listener and not self.is_closed do
    local text = self.engine:take_message()
    if not text then
      return
    end
    self.listener(text)
  end
end

-- Does all that is due on the Lua thread. Tasks after `limit` wait for the script.
---@param limit? userdata
function Timeline:serve(limit)
  self:run_tasks(limit)
  if not self.is_closed then
    self.engine:prefetch()
    if not self.settings.rate then -- a pull is no time for a game's callbacks
      self.listeners:serve()
    end
    self:pass_messages()
  end
  if self.on_serve and not self.is_closed then
    self.on_serve()
  end
end

-- Moves a stepped clock towards `seconds`, as far as `limit` or the next task.
---@param seconds number
---@param limit? userdata
---@return boolean has_arrived
function Timeline:step(seconds, limit)
  local task = not self:running_task() and self:next_task(limit)
  self.engine:step(seconds, task and task.time or limit)
  self.engine:prefetch()
  local has_arrived = self.engine:deliver()
  self:serve(limit)
  if self.settings.on_step and not self.is_closed then
    self.settings.on_step()
  end
  return has_arrived
end

---@return number seconds how long its host may now go without an update
function Timeline:poll_interval()
  return #self.listeners.handles > 0 and SHORT_NAP_SECONDS or LONG_NAP_SECONDS
end

-- Lets a little time pass.
---@param limit? userdata
function Timeline:idle(limit)
  if self.is_paused then
    core.fail "sleep: the player is paused, so its time would never come"
  end
  self.engine:start()
  if self.settings.is_stepped then
    self:step(math.huge, limit)
  else
    self.engine:prefetch() -- a stream that has only just been given cannot wait for the nap
    core.nap(self:poll_interval())
    self:serve(limit)
  end
end

-- Ends what the script has been saying, and lets it be heard.
function Timeline:release()
  self:run_tasks()
  if not self.is_closed then
    self.engine:start()
    self.follows_clock = self.follows_clock or self.engine:is_past(self.time)
  end
end

-- Makes ready for another thread to pull the player.
function Timeline:share_clock()
  self:run_tasks()
  self.is_shared = true
  if not self.is_closed then
    self.engine:prefetch()
  end
end

-- Whether nothing in Lua waits on the music but callbacks. A frame in which none of those is due
-- then takes a short cut.
---@return boolean
function Timeline:is_idle()
  return (self.follows_clock or self.is_shared) and #self.tasks == 0
    and (self.has_listened or #self.listeners.handles == 0)
    and not (self.listener or self.on_serve or self.settings.on_cue or self.is_closed)
end

---@param seconds? number since the last update
function Timeline:update(seconds)
  local is_idle = self:is_idle()
  if is_idle or self.settings.rate then
    local has_work = self.engine:begin_frame(seconds, is_idle)
    if is_idle and not has_work then
      return
    end
  end
  if not self.has_listened and #self.listeners.handles > 0 then
    self.has_listened = true
    self.engine:arm() -- beats are wanted even if nothing plays
  end
  self:release()
  self.listeners:serve()
  self:serve()
end

---@param caller string
---@param goal number in the clock's seconds
function Timeline:advance_to(caller, goal)
  if self:running_task() then
    core.fail(caller .. ": cannot be called from a function given to at; use sleep")
  end
  local has_arrived = false
  while not (has_arrived or self.is_closed or self.is_paused) do
    has_arrived = self:step(goal)
  end
  self.follows_clock = true
end

-- Plays until the end, which may never come.
function Timeline:finish()
  self:release()
  while not self.is_closed and not self.engine:is_over() do
    self.engine:arm()
    self:idle(self.settings.stop)
  end
  self:pass_messages()
end

-- Calls `action`, in which `sleep` is an error.
---@param caller string
---@param action function
function Timeline:without_sleep(caller, action)
  local outer = self.sleepless
  self.sleepless = caller
  local ok, problem = pcall(action)
  self.sleepless = outer
  if not ok then
    error(problem, 0)
  end
end

-- A file that is loaded again starts in mid-cycle. Its first sleep counts from the next time that
-- is a whole number of cycles from the task's `phase`, so that the rest falls where it was written.
-- A sleep that ends on such a time anyway is left as it is.
---@param cycles userdata
---@return userdata cycle at which a sleep ends
function Timeline:end_of_sleep(cycles)
  local task, from = self:running_task(), self:position()
  if task and task.phase and core.to_cycle(0) < cycles then
    local phase = task.phase == true and self.engine:shift(from) or task.phase
    local end_in_phase = from + cycles - phase + ROUNDING
    local ends_in_step = end_in_phase - end_in_phase:floor() < ROUNDING + ROUNDING
    from, task.phase = ends_in_step and from or phase - (phase - from):floor(), nil
  end
  return core.to_cycle(from + cycles)
end

---@param cycles userdata
function Timeline:sleep(cycles)
  if self.sleepless then
    core.fail("sleep: cannot be called from a function given to " .. self.sleepless)
  end
  local goal = self:end_of_sleep(cycles)
  if self:running_task() then
    if coroutine.running() ~= self.task.thread then
      core.fail "sleep: inside a function given to at, it cannot be called from another coroutine"
    end
    self.task.time = goal
    self.tasks:add(self.task)
    return coroutine.yield()
  end

  self.engine:arm()
  if self.settings.stop and self.settings.stop < goal then
    self:finish()
    error(Timeline.END)
  end
  -- The clock is not started until there is something to wait for, lest it overtake the script.
  self.engine:release()
  self:serve(goal)
  while not self.is_closed and not self.engine:is_due(goal) do
    self:idle(goal)
  end
  self:run_tasks(goal)
  self.time, self.follows_clock = goal, false
end

---@param seconds number
function Timeline:advance(seconds)
  self:advance_to("advance", self.engine:seconds() + seconds)
end

function Timeline:close()
  self.is_closed, self.tasks, self.listeners.handles = true, Tasks.new(), {}
end

return Timeline
