-- The state of the translation under way: where it is in the Haskell, and which Lua block it is
-- writing. No code of the user's runs meanwhile, so there is only ever one.
local fault = require "neap.tidal.error"

local DEEPEST, MAX_STEPS = 600, 300000

---@class neap.tidal.Frame
---@field statements neap.tidal.Code[]
---@field taken table<string, boolean> the Lua variables that are visible in it

local context = {}

local depth, steps = 0, 0

---@param at neap.tidal.Place
---@param globals table<string, boolean> the Lua names of earlier definitions
function context.start(at, globals)
  depth, steps = 0, 0
  context.at, context.uses_lists, context.notices = at, false, {}
  context.frame = { statements = {}, taken = setmetatable({}, { __index = globals }) }
end

---@param message string a format for the rest
---@param ... any
function context.fail(message, ...)
  fault(context.at, message, ...)
end

---Tells the user something that does not stop the block, once for each place.
---@param at neap.tidal.Place
---@param message string
function context.notify(at, message)
  for _, notice in ipairs(context.notices) do
    if notice.line == at.line and notice.column == at.column then
      return
    end
  end
  table.insert(context.notices, { line = at.line, column = at.column, message = message })
end

---Calls `work`, and if that gives up, returns to where the translation was.
---@param work function
---@return neap.tidal.Fault? fault
function context.try(work)
  local at, frame, outer_depth = context.at, context.frame, depth
  local ok, problem = pcall(work)
  if not ok and (type(problem) ~= "table" or steps > MAX_STEPS) then
    error(problem, 0)
  end
  context.at, context.frame, depth = at, frame, outer_depth
  return not ok and problem or nil
end

---Calls `work(...)` on behalf of a place in the source. All recursion passes through here.
---@param at neap.tidal.Place
---@param work function
---@param ... any
---@return any
function context.working_at(at, work, ...)
  local outer = context.at
  context.at, depth, steps = at, depth + 1, steps + 1
  if depth > DEEPEST or steps > MAX_STEPS then
    context.fail(depth > DEEPEST and "this is nested too deeply" or "this is too large")
  end
  local result = work(...)
  context.at, depth = outer, depth - 1
  return result
end

---@return neap.tidal.Frame frame a block inside the current one
function context.new_frame()
  return { statements = {}, taken = setmetatable({}, { __index = context.frame.taken }) }
end

---@param frame neap.tidal.Frame
---@param work function
---@return any
function context.writing(frame, work)
  local outer = context.frame
  context.frame = frame
  local result = work()
  context.frame = outer
  return result
end

---@param statement neap.tidal.Code
function context.emit(statement)
  table.insert(context.frame.statements, statement)
end

return context
