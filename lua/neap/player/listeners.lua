-- The functions that a player calls back when an event, a beat, a cycle or a section is heard.

---@class neap.Handle
---@field package listeners neap.Listeners
---@field package kind "event"|"beat"|"cycle"|"section"
---@field package action? function nil once it has been taken off
---@field package stream? string
---@field owner? neap.Generation whose task added it
---@field package problem? string the last error that it raised

---@class neap.Listeners
---@field timeline neap.Timeline
---@field handles neap.Handle[]
---@field taken_off integer how many of those have no action
---@field wants_events? boolean one of them is for events
---@field is_serving? boolean
local Listeners = {}
Listeners.__index = Listeners

---@param timeline neap.Timeline
---@return neap.Listeners
function Listeners.new(timeline)
  return setmetatable({ timeline = timeline, handles = {}, taken_off = 0 }, Listeners)
end

---@param kind "event"|"beat"|"cycle"|"section"
---@param action function
---@param stream? string
---@return neap.Handle
function Listeners:add(kind, action, stream)
  local handle = { listeners = self, kind = kind, action = action, stream = stream }
  local task = self.timeline:running_task()
  handle.owner = task and task.owner
  self.wants_events = self.wants_events or kind == "event"
  self.timeline.engine:set_listening(true, self.wants_events)
  self.handles[#self.handles + 1] = handle
  return handle
end

-- The list is replaced and not changed, since a callback may take one off while it is gone through.
---@private
function Listeners:sweep()
  local handles, wants_events = {}, false
  for _, handle in ipairs(self.handles) do
    handles[#handles + 1] = handle.action and handle or nil
    wants_events = wants_events or handle.action ~= nil and handle.kind == "event"
  end
  self.timeline.engine:set_listening(#handles > 0, wants_events)
  self.handles, self.taken_off, self.wants_events = handles, 0, wants_events
end

---@param handle neap.Handle
function Listeners:remove(handle)
  if handle.listeners ~= self or not handle.action or self.timeline.is_closed then
    return
  end
  handle.action, self.taken_off = nil, self.taken_off + 1
  if 2 * self.taken_off >= #self.handles then
    self:sweep()
  end
end

-- An error that keeps coming is reported once.
---@param handle neap.Handle
---@param ... any
function Listeners:call(handle, ...)
  local timeline = self.timeline
  local sleepless = timeline.sleepless
  timeline.sleepless, timeline.follows_clock = "on", true
  local ok, problem = pcall(handle.action, ...)
  timeline.sleepless = sleepless
  if not ok and not timeline.is_closed and tostring(problem) ~= handle.problem then
    handle.problem = tostring(problem)
    timeline.engine:post(("on '%s': %s"):format(handle.kind, handle.problem))
  end
end

---@param kind "event"|"beat"|"cycle"|"section"
---@param stream? string
---@param ... any
function Listeners:tell(kind, stream, ...)
  local handles = self.handles
  for index = 1, #handles do -- one that a callback adds is told of the next
    local handle = handles[index]
    local is_for_it = handle.kind == kind and (not handle.stream or handle.stream == stream)
    if is_for_it and handle.action and not self.timeline.is_closed then
      self:call(handle, ...)
    end
  end
end

-- What is heard meanwhile waits for the next update, or slow callbacks would never let it end.
function Listeners:tell_all()
  local timeline = self.timeline
  for _ = 1, timeline.engine:count_heard() do
    if #self.handles == 0 or timeline.is_closed then
      return
    end
    local heard, start = timeline.engine:take_heard()
    if not heard then
      return
    elseif type(heard) == "string" then
      self:tell("section", nil, heard, start)
    elseif type(heard) == "number" then
      local beats = timeline.settings.beats
      local beat, cycle = heard % beats, math.floor(heard / beats)
      if beat == 0 then
        self:tell("cycle", nil, cycle)
      end
      self:tell("beat", nil, beat, cycle)
    else
      self:tell("event", heard.stream, heard)
    end
  end
end

-- A callback that updates the player does not start this again.
function Listeners:serve()
  if self.is_serving or #self.handles == 0 then
    return
  end
  self.is_serving = true
  local ok, problem = pcall(self.tell_all, self)
  self.is_serving = false
  if not ok then
    error(problem, 0)
  end
end

return Listeners
