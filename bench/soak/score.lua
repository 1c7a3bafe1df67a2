-- Random changes to a player's streams, and the onsets that they should bring. Those are worked out
-- here in whole numbers, without querying any pattern.
local neap = require "neap"

local TICKS = 240 -- in a cycle; changes fall on ticks, and so both on and between onsets
local STREAMS, CALLING_STREAM, MAX_STEPS = 16, 16, 9

---@class soak.Part
---@field sound string which no other part has, unless it goes on in the same rhythm
---@field steps integer in a cycle
---@field from integer a tick
---@field stop number likewise

---@class soak.Score
---@field player neap.Player
---@field streams { parts: soak.Part[], settled: integer }[] `settled`: when its transition ends
---@field tick integer
---@field tempo { tick: integer, seconds: number, cps: number }
---@field level integer the control value that every stream reads
---@field changes integer
local Score = { TICKS = TICKS }
Score.__index = Score

---@param ticks integer
---@return neap.Frac
local function cycles(ticks)
  return neap.frac(ticks, TICKS)
end

---@param time any
---@return any
local function unchanged(time)
  return time
end

---@param number integer of the stream
---@param part soak.Part
---@return neap.Pattern
local function pattern_of(number, part)
  local pattern = neap.s(part.sound .. "*" .. part.steps) .. neap.room(neap.cF(0, "level"))
  return number == CALLING_STREAM and neap.modifyTime(pattern, unchanged) or pattern
end

-- Each is given a transition's start and length, and returns when the old part should stop and when
-- the new one should start.
---@type table<string, fun(now: integer, length: integer): integer, integer>
local TRANSITIONS = {
  xfadeIn = function(now, length)
    return now + length, now
  end,
  interpolateIn = function(now)
    return now, now
  end,
  jumpIn = function(now, length)
    return now + length, now + length
  end,
  wait = function(now, length)
    return now, (now + length) // TICKS * TICKS
  end,
}
local TRANSITION_NAMES = { "xfadeIn", "interpolateIn", "jumpIn", "wait" }

---@return soak.Part
function Score:new_part()
  self.changes = self.changes + 1
  local sound = "part" .. self.changes
  return { sound = sound, steps = math.random(MAX_STEPS), from = self.tick, stop = math.huge }
end

---@param number integer
function Score:replace(number)
  local part = self:new_part()
  self.streams[number] = { parts = { part }, settled = self.tick }
  self.player:p(number, pattern_of(number, part))
end

---@param number integer
function Score:lead_on(number)
  local stream, name = self.streams[number], TRANSITION_NAMES[math.random(#TRANSITION_NAMES)]
  local old, new = stream.parts[#stream.parts], self:new_part()
  local length = math.random(TICKS, 4 * TICKS)
  if name == "interpolateIn" then -- it mixes the controls of the two, so make them alike
    new.sound, new.steps = old.sound, old.steps
  end
  old.stop, new.from = TRANSITIONS[name](self.tick, length)
  stream.parts, stream.settled = { old, new }, self.tick + length
  self.player[name](self.player, number, cycles(length), pattern_of(number, new))
end

---@param tick number
---@return number
function Score:seconds_at(tick)
  return self.tempo.seconds + (tick - self.tempo.tick) / TICKS / self.tempo.cps
end

function Score:change_tempo()
  local cps = math.random(6, 16) / 16
  self.tempo = { tick = self.tick, seconds = self:seconds_at(self.tick), cps = cps }
  self.changes = self.changes + 1
  self.player:setcps(cps)
end

function Score:change_level()
  self.level, self.changes = math.random(1000), self.changes + 1
  self.player:setF("level", self.level)
end

function Score:change()
  local number, kind = math.random(STREAMS), math.random(8)
  if kind == 1 then
    self:change_tempo()
  elseif kind <= 3 then
    self:change_level()
  elseif kind <= 6 and self.streams[number].settled <= self.tick then
    self:lead_on(number)
  else
    self:replace(number)
  end
end

---Tells `expect` of the onsets in so many ticks, and then sleeps through them.
---@param ticks integer
---@param expect fun(sound: string, onset: soak.Onset)
function Score:play(ticks, expect)
  for _, stream in ipairs(self.streams) do
    for _, part in ipairs(stream.parts) do
      local from, stop = math.max(part.from, self.tick), math.min(part.stop, self.tick + ticks)
      local step = -(-from * part.steps // TICKS)
      while step * TICKS < stop * part.steps do
        expect(part.sound, {
          cycle = step / part.steps,
          seconds = self:seconds_at(step * TICKS / part.steps),
          cps = self.tempo.cps,
          level = self.level,
        })
        step = step + 1
      end
    end
  end
  self.tick = self.tick + ticks
  self.player:sleep(cycles(ticks))
end

---@param player neap.Player
---@return soak.Score
function Score.new(player)
  local self = setmetatable({ player = player, streams = {}, tick = 0, changes = 0 }, Score)
  self.tempo = { tick = 0, seconds = 0, cps = 1 }
  self:change_tempo()
  self:change_level()
  for number = 1, STREAMS do
    self:replace(number)
  end
  return self
end

return Score
