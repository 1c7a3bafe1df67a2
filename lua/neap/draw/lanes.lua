-- Sorts events into lanes. The text grid and the SVG both draw these.
local colours = require "neap.draw.colours"
local core = require "neap.core"
local text = require "neap.util.text"

local lanes = { MAX_EVENTS = 200000 }

-- Past this many pitches or numbers, they share one lane and are plotted by height.
local MAX_PITCHES, MAX_NUMBERS = 40, 12
local MAX_ROWS, MAX_LABEL, LABEL_DIGITS = 6, 25, 6
local PITCH_CONTROLS = { "freq", "midinote", "note", "n" }

---One whole, with those of its parts that were found.
---@class neap.Mark
---@field start number
---@field stop number
---@field parts { start: number, stop: number }[]
---@field onset? userdata its exact time, if a part starts with the whole
---@field row integer which keeps it clear of the marks that it overlaps

---@class neap.Level
---@field start number
---@field stop number
---@field value number

---A lane has either `marks` in `rows`, or `levels` from `low` to `high`.
---@class neap.Lane
---@field label string printable
---@field family string lanes of one sound share it
---@field colour? string
---@field pitch? number
---@field order? integer in its family
---@field marks? neap.Mark[]
---@field rows? integer
---@field levels? neap.Level[]
---@field low? number
---@field high? number
---@field is_curve? boolean its levels are samples of a signal

---@param value any
---@return number?
local function as_number(value)
  if type(value) == "userdata" and not core.ispattern(value) then
    return value:tonumber()
  end
  return type(value) == "number" and value or nil
end

---@param value any
---@return string
local function show(value)
  if type(value) == "number" then
    return text.number(value, LABEL_DIGITS)
  end
  return type(value) == "string" and value or core.showvalue(value)
end

---@param controls table
---@return string? family
---@return string? name
---@return number? pitch
local function identify_sound(controls)
  local sound = controls.s ~= nil and show(controls.s) or nil
  for _, control in ipairs(PITCH_CONTROLS) do
    local pitch = as_number(controls[control])
    if pitch and control == "n" then
      return sound or "n", (sound and sound .. ":" or "n ") .. show(pitch), pitch
    elseif pitch then
      local sample = sound and controls.n and sound .. ":" .. show(controls.n) or sound
      return sound or control, (sample or control) .. " " .. show(pitch), pitch
    end
  end
  return sound, sound
end

---@param value any
---@return string family
---@return string name of its lane
---@return number? pitch
local function identify(value)
  if type(value) ~= "table" then
    local number = as_number(value)
    return number and "" or show(value), show(value), number
  end
  local family, name, pitch = identify_sound(value)
  if family then
    return family, name, pitch
  end
  local control, only = next(value)
  if type(control) == "string" and not next(value, control) then
    return control, control .. " " .. show(only), as_number(only)
  end
  return show(value), show(value)
end

---@param value any
---@return boolean
local function is_tune(value)
  return type(value) == "table" and identify_sound(value) ~= nil
end

---@param name string
---@param family string
---@return neap.Lane
local function new_lane(name, family)
  return { label = text.shorten(text.printable(name), MAX_LABEL), family = family }
end

-- ---- Levels ----

---@param lane neap.Lane
---@param span { start: number, stop: number }
---@param value number
local function add_level(lane, span, value)
  lane.levels = lane.levels or {}
  lane.levels[#lane.levels + 1] = { start = span.start, stop = span.stop, value = value }
  lane.low, lane.high = math.min(lane.low or value, value), math.max(lane.high or value, value)
end

---@param family neap.Lane[]
---@return neap.Lane
local function fold(family)
  local folded = new_lane(family[1].family, family[1].family)
  for _, lane in ipairs(family) do
    for _, mark in ipairs(lane.marks) do
      for _, part in ipairs(mark.parts) do
        add_level(folded, part, lane.pitch or 0)
      end
    end
  end
  return folded
end

---@param lane neap.Lane
---@param value number
---@return number height from 0 to 1
function lanes.height(lane, value)
  local range = lane.high / 2 - lane.low / 2 -- halved, so that it cannot overflow
  return range > 0 and (value / 2 - lane.low / 2) / range or 0.5
end

-- ---- Marks ----

---@param lane neap.Lane
---@param event neap.Event
---@param unfinished table<string, neap.Mark[]> by lane and whole, queues of those that may go on
local function add_mark(lane, event, unfinished)
  local part = { start = event.part.start:tonumber(), stop = event.part.stop:tonumber() }
  local key = ("%s %.17g %.17g"):format(tostring(lane), event.start, event.stop)
  local queue = unfinished[key] or { served = 0 }
  local mark = not event.onset and queue[queue.served + 1]
  if mark and mark.parts[#mark.parts].stop <= part.start then
    queue.served = queue.served + 1
  else
    mark = { start = event.start, stop = event.stop, parts = {} }
    mark.onset = event.onset and event.whole.start or nil
    table.insert(lane.marks, mark)
  end
  table.insert(mark.parts, part)
  if part.stop < mark.stop then
    unfinished[key], queue[#queue + 1] = queue, mark
  end
end

---@param lane neap.Lane
local function assign_rows(lane)
  local ends = {}
  for _, mark in ipairs(lane.marks) do
    local row = 1
    while row < MAX_ROWS and ends[row] and ends[row] > mark.start do
      row = row + 1
    end
    mark.row, ends[row] = row, math.max(mark.stop, ends[row] or mark.stop)
  end
  lane.rows = #ends
end

---@param events neap.Event[]
---@return neap.Lane[][] families in the order in which they first sound
local function gather(events)
  local families, by_family, unfinished = {}, {}, {}
  for _, event in ipairs(events) do
    local family, name, pitch = identify(event.value)
    if not by_family[family] then
      by_family[family] = { named = {}, is_tune = is_tune(event.value) }
      families[#families + 1] = by_family[family]
    end
    local kin = by_family[family]
    if not kin.named[name] then
      local lane = new_lane(name, family)
      lane.pitch, lane.colour, lane.marks = pitch, colours.named(event.value), {}
      kin.named[name], kin[#kin + 1], lane.order = lane, lane, #kin
    end
    add_mark(kin.named[name], event, unfinished)
  end
  return families
end

---@param a neap.Lane
---@param b neap.Lane
---@return boolean
local function is_above(a, b)
  if a.pitch == b.pitch then
    return a.order < b.order
  end
  return (a.pitch or -math.huge) > (b.pitch or -math.huge)
end

---@param family neap.Lane[]
---@return integer
local function most_lanes(family)
  return family.is_tune and MAX_PITCHES or MAX_NUMBERS
end

---@param events neap.Event[] in time order
---@return neap.Lane[]
function lanes.of_events(events)
  local all = {}
  for _, family in ipairs(gather(events)) do
    if family[2] and family[2].pitch and #family > most_lanes(family) then
      all[#all + 1] = fold(family)
    else
      table.sort(family, is_above)
      for _, lane in ipairs(family) do
        assign_rows(lane)
        all[#all + 1] = lane
      end
    end
  end
  return all
end

-- ---- Signals ----

---@param value any
---@return string[] names of the curves that a signal's value is a point of
---@return table<string, number> numbers by name
local function numbers_in(value)
  local names, numbers = {}, {}
  for name, item in pairs(type(value) == "table" and value or { [""] = value }) do
    if as_number(item) then
      names[#names + 1], numbers[tostring(name)] = tostring(name), as_number(item)
    end
  end
  table.sort(names)
  return names, numbers
end

---Adds the signals of one short span to the curves, or to `others` if they hold no number.
---@param events neap.Event[]
---@param curves neap.Lane[] also by name and rank, since a stack may have several of one name
---@param others neap.Event[]
local function add_samples(events, curves, others)
  local ranks, ends = {}, {}
  for _, event in ipairs(events) do
    local names, numbers = numbers_in(not event.whole and event.value)
    if not event.whole and #names == 0 then
      others[#others + 1] = event
    end
    for _, name in ipairs(names) do
      local is_simultaneous = ends[name] and event.start < ends[name]
      ranks[name], ends[name] = is_simultaneous and ranks[name] + 1 or 1, event.stop
      local key = name .. " " .. ranks[name]
      if not curves[key] then
        curves[key] = new_lane(name, key)
        curves[key].is_curve, curves[#curves + 1] = true, curves[key]
      end
      add_level(curves[key], event, numbers[name])
    end
  end
end

---@param p neap.Pattern
---@return fun(from: any, to: any): neap.Event[] query whose calls share the limit on events
local function rationed(p)
  local left = lanes.MAX_EVENTS
  return function(from, to)
    local events, count = core.firstevents(p, from, to, left)
    left = left - count
    if left < 0 then
      core.fail(("draw: too many events: the limit for a picture is %d"):format(lanes.MAX_EVENTS))
    end
    return events
  end
end

---@param p neap.Pattern
---@param cycles userdata
---@param samples integer how often a cycle to read the signals
---@return neap.Lane[]
function lanes.of_pattern(p, cycles, samples)
  local events, curves, has_signal = {}, {}, false
  local query = rationed(p)
  for _, event in ipairs(query(0, cycles)) do
    events[#events + 1] = event.whole and event or nil
    has_signal = has_signal or not event.whole
  end
  for i = 1, has_signal and (cycles * samples):ceil():tonumber() or 0 do
    local stop = core.frac(i, samples)
    stop = cycles < stop and cycles or stop
    add_samples(query(core.frac(i - 1, samples), stop), curves, events)
  end
  local all = lanes.of_events(events)
  for _, curve in ipairs(curves) do
    all[#all + 1] = curve
  end
  return all
end

return lanes
