-- Warnings that belong to no player, such as those about notation. Each is given once.
local warnings = {}

local MAX_REMEMBERED = 1000

local given, given_count = {}, 0

---The open players, each with its place in the order of opening.
---@type table<neap.Timeline, integer>
local timelines, opened = setmetatable({}, { __mode = "k" }), 0

---@param timeline neap.Timeline of a player that has just been opened
function warnings.add_player(timeline)
  if opened > 0 then -- the first is usually opened by the line that has just been warned of
    given, given_count = {}, 0
  end
  opened = opened + 1
  timelines[timeline] = opened
end

---@return neap.Timeline?
local function newest_open()
  local newest
  for timeline, place in pairs(timelines) do
    if not timeline.is_closed and (not newest or place > timelines[newest]) then
      newest = timeline
    end
  end
  return newest
end

---It goes with the messages of the newest player, or without one to standard error.
---@param text string
---@param place string "file:line: ", or ""
function warnings.give(text, place)
  if given[text] then
    return
  elseif given_count == MAX_REMEMBERED then
    given, given_count = {}, 0
  end
  given[text], given_count = true, given_count + 1
  local timeline = newest_open()
  local is_posted = timeline and pcall(timeline.engine.post, timeline.engine, place .. text)
  if not is_posted and io then
    io.stderr:write("neap: ", require("neap.util.text").printable_lines(place .. text), "\n")
  end
end

return warnings
