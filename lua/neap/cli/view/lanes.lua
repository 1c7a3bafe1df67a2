-- Keeps each stream's onsets round the playhead, by column: so many of those make a cycle.
--
-- The player forgets an onset soon after it is heard, so what has passed is kept here, and the rest
-- is replaced by each reading.
local text = require "neap.util.text"

local VALUES_PER_ONSET = 5
local NOTE_NAMES = { "c", "cs", "d", "ds", "e", "f", "fs", "g", "gs", "a", "as", "b" }
local MAX_PITCH = 1000

---@class neap.StreamState
---@field name string
---@field is_playing boolean
---@field is_muted boolean
---@field is_soloed boolean
---@field fader number

---What the engine gives. Its cycles are the clock's, which only go on.
---@class neap.Overview
---@field now number
---@field shift number where the patterns' cycle 0 lies
---@field cps number
---@field fader number of the whole mix
---@field streams neap.StreamState[]
---@field onsets table<string, any[]> by stream; see bindings/player/overview.c

---@class neap.ViewOnset
---@field start integer
---@field stop integer the column after its last
---@field sound string|false
---@field note number|false
---@field n number|false
---@field last_drawn? integer its last column in the picture

---@class neap.ViewLane: neap.StreamState
---@field onsets neap.ViewOnset[] in order
---@field sound? string the one that all of its onsets have
---@field cells? string[] these four are from picture.prepare
---@field offset? integer the column before the first cell
---@field style? string
---@field title? string

local lanes = {}

---@param note number
---@return string
local function note_name(note)
  if math.abs(note) > MAX_PITCH then
    return "?"
  end
  local key = math.floor(note + 0.5)
  return NOTE_NAMES[key % 12 + 1] .. (math.floor(key / 12) + 5)
end

---An onset is called by what sets it apart from the others of its lane.
---@param lane neap.ViewLane
---@param onset neap.ViewOnset
---@return string
function lanes.label(lane, onset)
  if onset.note and (lane.sound or not onset.sound) then
    return note_name(onset.note)
  elseif onset.n and (lane.sound or not onset.sound) then
    return math.type(onset.n) == "integer" and tostring(onset.n) or text.number(onset.n, 3)
  end
  return onset.sound or "x"
end

---@param lane neap.ViewLane
---@param column integer
---@return neap.ViewOnset? onset the last that starts there or before
function lanes.latest(lane, column)
  local onsets, count = lane.onsets, 0
  while onsets[count + 1] and onsets[count + 1].start <= column do
    count = count + 1
  end
  return onsets[count]
end

---@param kept neap.ViewOnset[]
---@param values any[]
---@param first integer the leftmost column that is shown
---@param since integer the first column that `values` covers
---@return neap.ViewOnset[]
local function merge(kept, values, first, since)
  local onsets = {}
  for _, onset in ipairs(kept) do
    onsets[#onsets + 1] = onset.start < since and onset.stop >= first and onset or nil
  end
  for at = 1, #values, VALUES_PER_ONSET do
    local start, last = values[at], onsets[#onsets]
    if not last or last.start < start then -- `nudge` can bring them out of order
      onsets[#onsets + 1] = { start = start, stop = math.max(values[at + 1], start + 1),
        sound = values[at + 2], note = values[at + 3], n = values[at + 4] }
    end
  end
  return onsets
end

---@param onsets neap.ViewOnset[]
---@return string?
local function shared_sound(onsets)
  local sound = onsets[1] and onsets[1].sound
  for _, onset in ipairs(onsets) do
    if onset.sound ~= sound then
      return nil
    end
  end
  return sound or nil
end

---Streams that are not listed, such as that of `once`, come last and in the order of their names.
---@param overview neap.Overview
---@param before table<string, neap.ViewLane>
---@return neap.StreamState[]
local function all_streams(overview, before)
  local streams, others, is_listed = overview.streams, {}, {}
  for _, stream in ipairs(streams) do
    is_listed[stream.name] = true
  end
  for _, by_name in ipairs { overview.onsets, before } do
    for name in pairs(by_name) do
      others[#others + 1], is_listed[name] = not is_listed[name] and name or nil, true
    end
  end
  table.sort(others)
  for _, name in ipairs(others) do
    streams[#streams + 1] = { name = name, fader = 1 }
  end
  return streams
end

---A stream has a lane while it plays, or has anything left to show.
---@param old neap.ViewLane[]
---@param overview neap.Overview
---@param first integer
---@param since integer
---@return neap.ViewLane[]
function lanes.update(old, overview, first, since)
  local before, new = {}, {}
  for _, lane in ipairs(old) do
    before[lane.name] = lane
  end
  for _, lane in ipairs(all_streams(overview, before)) do
    local kept = before[lane.name] and before[lane.name].onsets or {}
    lane.onsets = merge(kept, overview.onsets[lane.name] or {}, first, since)
    lane.sound = shared_sound(lane.onsets)
    new[#new + 1] = (lane.is_playing or lane.onsets[1]) and lane or nil
  end
  return new
end

return lanes
