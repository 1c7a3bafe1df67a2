-- The tasks that wait for their time, as a binary heap. Those of one time go in the order given.

---@class neap.Task
---@field phase? userdata|true a cycle with which its first sleep is in step; true for cycle 0
---@field time userdata
---@field thread thread
---@field owner? neap.Generation the transaction that it stems from
---@field turn? integer how many were added before it

---@class neap.Tasks
---@field [integer] neap.Task the earliest is first
---@field private turns integer
local Tasks = {}
Tasks.__index = Tasks

---@return neap.Tasks
function Tasks.new()
  return setmetatable({ turns = 0 }, Tasks)
end

---@param a neap.Task
---@param b neap.Task
---@return boolean
local function is_before(a, b)
  if a.time == b.time then
    return a.turn < b.turn
  end
  return a.time < b.time
end

---Puts a task at `place`, or as far above it as it belongs.
---@private
---@param task neap.Task
---@param place integer
function Tasks:raise(task, place)
  local parent = math.floor(place / 2)
  while parent > 0 and is_before(task, self[parent]) do
    self[place] = self[parent]
    place, parent = parent, math.floor(parent / 2)
  end
  self[place] = task
end

---@param task neap.Task
function Tasks:add(task)
  task.turn, self.turns = self.turns, self.turns + 1
  self:raise(task, #self + 1)
end

---The gap that it leaves sinks to the bottom, where the last task fills it.
---@return neap.Task
function Tasks:take_first()
  local first, gap, count = self[1], 1, #self
  while 2 * gap <= count do
    local child = 2 * gap
    if child < count and is_before(self[child + 1], self[child]) then
      child = child + 1
    end
    self[gap], gap = self[child], child
  end
  local last = table.remove(self)
  if gap < count then
    self:raise(last, gap)
  end
  return first
end

---@param owner neap.Generation
---@return neap.Tasks others
function Tasks:without(owner)
  local others = setmetatable({ turns = self.turns }, Tasks)
  for _, task in ipairs(self) do
    if task.owner ~= owner then
      others:raise(task, #others + 1)
    end
  end
  return others
end

return Tasks
