-- A picture of a piece, with a panel for each stream.
local lanes = require "neap.draw.lanes"
local svg = require "neap.draw.svg"

---@param a string
---@param b string
---@return boolean is_before numbered streams come first
local function is_before(a, b)
  local x = a:find "^%d+$" and tonumber(a) or math.huge
  local y = b:find "^%d+$" and tonumber(b) or math.huge
  return x < y or x == y and a < b
end

---@param file neap.AtomicFile
---@param from number the first cycle
---@return { on_cue: fun(cue: neap.Cue), finish: fun(stop: number) }
return function(file, from)
  local streams, cues = {}, {}
  local recorder, count = {}, 0

  function recorder.on_cue(cue)
    if cue.start < from then
      if cue.stop <= from then
        return
      end
      cue.onset = false -- it lasts into the picture
    end
    count = count + 1
    if count > lanes.MAX_EVENTS then
      error(("too many events: the limit for a picture is %d"):format(lanes.MAX_EVENTS), 0)
    end
    if not cues[cue.stream] then
      streams[#streams + 1], cues[cue.stream] = cue.stream, {}
    end
    table.insert(cues[cue.stream], cue)
  end

  function recorder.finish(stop)
    table.sort(streams, is_before)
    local panels = {}
    for i, stream in ipairs(streams) do
      local title = stream:find "^%d+$" and "stream " .. stream or stream
      panels[i] = { title = title, lanes = lanes.of_events(cues[stream]) }
    end
    file:write(svg.show(panels, stop - from, from))
  end

  return recorder
end
