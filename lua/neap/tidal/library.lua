-- What translated code calls for those of Tidal's functions that neap's Lua does not have.
local core = require "neap.core"
local neap = require "neap"
local session = require "neap.player.session"

local library = {}

local MAX_STEPS = 10000

---@param p neap.Patternable
---@return neap.Pattern
local function as_pattern(p)
  return neap.stack { p }
end

---@param name string of the function
---@param value any
---@return integer
local function whole_number(name, value)
  local number = tonumber(value)
  if not number or number % 1 ~= 0 then
    core.fail(("%s: expected a whole number, got %s"):format(name, tostring(value)))
  end
  return math.floor(number)
end

-- ---- Values ----

---@param p neap.Patternable
---@return neap.Pattern booleans with the false steps of a Euclidean rhythm
function library.booleans(p)
  return neap.inv(neap.inv(p))
end

---@param p neap.Patternable
---@return neap.Pattern numbers its words read as notes
function library.notes(p)
  return neap.extractN("note", neap.note(p))
end

---@param p neap.Patternable
---@return neap.Pattern numbers its words read as lengths
function library.numbers(p)
  return neap.extractF("speed", neap.speed(p))
end

---`Nothing` is false, and `Just x` is `x`.
---@param p neap.Patternable
---@return neap.Pattern
function library.filterJust(p)
  return neap.filterValues(function(value) return value ~= false end, p)
end

---@param name string
---@param text string
---@return table controls none if the text is no number
function library.mF(name, text)
  return { [name] = tonumber(text) }
end

---@param name string
---@param text string
---@return table controls none if the text is no whole number
function library.mI(name, text)
  return { [name] = tostring(text):find "^%-?%d+$" and tonumber(text) or nil }
end

---@param name string
---@param text string
---@return table controls
function library.mS(name, text)
  return { [name] = text }
end

---Gives each part of a word such as "bd:3" to one of the functions. Earlier ones prevail.
---@param fns (fun(text: string): table)[]
---@param p neap.Patternable
---@return neap.Pattern
function library.grp(fns, p)
  local function split(word)
    local all, i = {}, 0
    word = type(word) == "table" and table.concat(word, ":") or core.showvalue(word)
    for part in word:gmatch "[^:]+" do
      i = i + 1
      for name, value in pairs(fns[i] and fns[i](part) or {}) do
        all[name] = all[name] or value
      end
    end
    return next(all) ~= nil and all
  end
  return library.filterJust(neap.fmap(split, p))
end

-- ---- Scales ----

---Degrees count from 0. As in Tidal, one that the scale lacks stands for its last.
---@param name string
---@param by number
---@return fun(first: integer, last: integer, scale: number[]): number[]
local function degree_shifter(name, by)
  return function(first, last, scale)
    if type(scale) ~= "table" or #scale == 0 then
      core.fail(name .. ": expected a scale, as a list of semitones")
    end
    first, last = whole_number(name, first), whole_number(name, last)
    last = (last < first or first < 0) and #scale or last
    first = first < 0 and #scale - 1 or math.min(first, #scale - 1)
    local shifted = {}
    for i, note in ipairs(scale) do
      shifted[i] = note + (i > first and i <= last + 1 and by or 0)
    end
    return shifted
  end
end

for name, by in pairs { raiseDegree = 1, lowerDegree = -1 } do
  local shift = degree_shifter(name, by)
  library[name .. "s"] = shift
  library[name] = function(degree, scale)
    return shift(degree, degree, scale)
  end
end

-- ---- Rhythms ----

---Plays the values of one pattern in turn on the onsets of another, until both come round together.
---@param rotation integer how many values to skip
---@param lengths neap.Time[] how many cycles of the beats, and of the values, are one round
---@param beats neap.Patternable
---@param values neap.Patternable
---@param combine? fun(beat: any, value: any): any
---@return neap.Pattern
function library.prrw(rotation, lengths, beats, values, combine)
  if type(lengths) ~= "table" or #lengths ~= 2 then
    core.fail "preplace: expected a pair of lengths, such as (1, 1)"
  end
  rotation = whole_number("protate", rotation)
  local length = neap.frac(lengths[1])
  beats, values = as_pattern(beats):onsets(0, length), as_pattern(values):onsets(0, lengths[2])
  if #beats == 0 or #values == 0 then
    return neap.silence
  end
  local rounds, steps = 1, {}
  while rounds * #beats % #values ~= 0 do
    rounds = rounds + 1
  end
  if rounds * #beats > MAX_STEPS then
    core.fail(("preplace: these come round after more than %d onsets"):format(MAX_STEPS))
  end
  local period = length * rounds
  for i = 0, rounds * #beats - 1 do
    local beat, value = beats[i % #beats + 1], values[(i + rotation) % #values + 1].value
    local start = beat.whole.start + length * math.floor(i / #beats)
    if combine then
      value = combine(beat.value, value)
    end
    local width = (beat.whole.stop - beat.whole.start) / period
    steps[i + 1] = neap.pure(value):fastGap(1 / width):late(start / period)
  end
  return neap.stack(steps):slow(period)
end

---Steps that count from 0, each 1, 2 or 3 units long, drawn anew for each cycle.
---@param count integer
---@return neap.Pattern
function library.randStruct(count)
  count = whole_number("randStruct", count)
  if count > MAX_STEPS then
    core.fail(("randStruct: expected at most %d steps"):format(MAX_STEPS))
  end
  local widths = neap.choose { 1, 2, 3 }
  return neap.splitQueries(neap.pattern(function(span)
    local cycle, edges, events = neap.sam(span.start), { [0] = 0 }, {}
    for i = 1, count do
      local time = cycle + neap.frac(i - 1, count)
      edges[i] = edges[i - 1] + widths:query(time, time)[1].value
    end
    for i = 1, count do
      local start, stop = neap.frac(edges[i - 1], edges[count]), neap.frac(edges[i], edges[count])
      events[i] = { start = cycle + start, stop = cycle + stop, value = i - 1 }
    end
    return events
  end))
end

---Fits a cycle of `p` into each step, from earlier in `p` the higher the step's number is.
---@param steps neap.Patternable of whole numbers
---@param p neap.Patternable
---@return neap.Pattern
function library.substruct_(steps, p)
  steps, p = as_pattern(steps), as_pattern(p)
  return neap.splitQueries(neap.pattern(function(span)
    local cycle, events = neap.sam(span.start), {}
    local found = steps:query(cycle, cycle + 1)
    for _, step in ipairs(found) do
      if step.whole then
        local start, stop = step.part.start, step.part.stop
        local inner = p:late(whole_number("substruct'", step.value) * #found)
        for _, event in ipairs(inner:compress(start - cycle, stop - cycle):query(start, stop)) do
          events[#events + 1] = event
        end
      end
    end
    return events
  end))
end

-- ---- Commands ----

---@param name string
---@return any value false for `Nothing`
function library.getState(name)
  return session.get(name) or false
end

---Mutes a stream until the start of the cycle that `cycles` from now lies in.
---@param stream string|integer
---@param cycles neap.Time
---@param start function begins the transition, `cycles` from now
function library.waitT(stream, cycles, start)
  local time = neap.frac(neap.getnow()) + cycles
  neap.mute(stream)
  neap.at(neap.sam(time), function() neap.unmute(stream) end)
  neap.at(time, start)
end

---Plays a pattern beside a stream for some cycles, from the next multiple of that many.
---@param stream string|integer
---@param cycles number
---@param p neap.Patternable
function library.forId(stream, cycles, p)
  if type(cycles) ~= "number" or cycles < 1 then
    core.fail "forId: expected a number of cycles, 1 or more"
  end
  local now, period = neap.frac(neap.getnow()), math.floor(cycles)
  local start = (neap.sam(now / period) + 1) * period
  neap.p("for " .. stream, neap.playFor(start, start + cycles, p))
end

return library
