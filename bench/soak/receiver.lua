-- A loopback socket in SuperDirt's place, which checks what arrives against what is expected.
local arrival = require "arrival"
local socket = require "socket"

local SECONDS_FROM_1900_TO_1970 = 2208988800
local TOLERANCE = 1e-5 -- seconds by which a time tag may be out
local FLOAT_EPSILON = 2 ^ -23
local MAX_FAULTS_SHOWN = 10
local HANDSHAKE_REPLY = "/dirt/handshake/reply\0\0\0,\0\0\0"

---@alias soak.Onset { cycle: number, seconds: number, cps: number, level: integer }

---@class soak.Receiver
---@field address string
---@field udp table
---@field is_stepped boolean
---@field awaited table<string, soak.Onset[]> by sound
---@field counts table<"heard"|"lost"|"extra"|"late"|"wrong", integer>
---@field origin? number the time tag of cycle 0
---@field least_notice number seconds from the arrival of an onset to its time tag
---@field passed number the seconds that a stepped clock had reached before its last step
local Receiver = {}
Receiver.__index = Receiver

---@param is_stepped boolean
---@return soak.Receiver
function Receiver.open(is_stepped)
  local udp = assert(socket.udp())
  assert(udp:setsockname("127.0.0.1", 0))
  udp:settimeout(0)
  arrival(udp:getfd())
  return setmetatable({
    address = "127.0.0.1:" .. select(2, udp:getsockname()),
    udp = udp,
    is_stepped = is_stepped,
    awaited = {},
    counts = { heard = 0, lost = 0, extra = 0, late = 0, wrong = 0 },
    least_notice = math.huge,
    passed = 0,
  }, Receiver)
end

---@param sound string
---@param onset soak.Onset
function Receiver:expect(sound, onset)
  self.awaited[sound] = self.awaited[sound] or {}
  table.insert(self.awaited[sound], onset)
end

---@param kind "lost"|"extra"|"late"|"wrong"
---@param sound string
---@param cycle number
function Receiver:fault(kind, sound, cycle)
  self.counts[kind] = self.counts[kind] + 1
  if self.counts[kind] <= MAX_FAULTS_SHOWN then
    print(("%s: %s at cycle %.4f"):format(kind, sound, cycle))
  end
end

---@param sound string
---@param before number a cycle
function Receiver:give_up_on(sound, before)
  local onsets = self.awaited[sound] or {}
  while onsets[1] and onsets[1].cycle < before do
    self:fault("lost", sound, table.remove(onsets, 1).cycle)
  end
  self.awaited[sound] = onsets[1] and onsets
end

---@param before number a cycle; whatever was due earlier is lost
function Receiver:give_up(before)
  for sound in pairs(self.awaited) do
    self:give_up_on(sound, before)
  end
end

---@param packet string
---@param key string with its padding
---@return number
local function float_of(packet, key)
  return ((">f"):unpack(packet, select(2, packet:find(key, 1, true)) + 1))
end

---A stepped clock's time tags count from each step, so there an onset has to come in its own step.
---@param packet string
---@param onset soak.Onset
---@return number notice in seconds
---@return boolean is_well_tagged
function Receiver:time(packet, onset)
  if self.is_stepped then
    return onset.seconds - self.passed + TOLERANCE, true
  end
  local whole, fraction = (">I4I4"):unpack(packet, 9)
  local time = whole - SECONDS_FROM_1900_TO_1970 + fraction / 2 ^ 32
  self.origin = self.origin or time
  local notice = time - arrival(self.udp:getfd())
  return notice, math.abs(time - self.origin - onset.seconds) <= TOLERANCE
end

---@param packet string
function Receiver:tick_off(packet)
  local sound, cycle = packet:match "part%d+", float_of(packet, "cycle\0\0\0")
  local rounding = cycle * FLOAT_EPSILON
  self:give_up_on(sound, cycle - rounding)
  local onsets = self.awaited[sound]
  if not onsets or onsets[1].cycle > cycle + rounding then
    return self:fault("extra", sound, cycle)
  end
  self.counts.heard = self.counts.heard + 1
  local onset = table.remove(onsets, 1)
  local notice, is_well_tagged = self:time(packet, onset)
  local level, cps = float_of(packet, "room\0\0\0\0"), float_of(packet, "cps\0")
  if not is_well_tagged or level ~= onset.level or cps ~= onset.cps then
    self:fault("wrong", sound, cycle)
  end
  self.least_notice = math.min(self.least_notice, notice)
  if notice < 0 then
    self:fault("late", sound, cycle)
  end
end

---@param seconds number that the script has reached
function Receiver:read(seconds)
  for packet, host, port in function() return self.udp:receivefrom() end do
    if packet:sub(1, 8) == "#bundle\0" then
      self:tick_off(packet)
    elseif packet:find "^/dirt/handshake" then
      assert(self.udp:sendto(HANDSHAKE_REPLY, host, port))
    end
  end
  self.passed = seconds
end

return Receiver
