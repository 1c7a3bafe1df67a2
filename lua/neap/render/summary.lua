-- The line with which a render ends.
local text = require "neap.util.text"

---@class neap.Summary
---@field seconds? number
---@field peak? number of a sound, where 1 is full scale
---@field least_gain? number of its limiter

---@param level number
---@return number
local function decibels(level)
  return 20 * math.log(level, 10)
end

---@param seconds number
---@return string
local function duration(seconds)
  local tenths = math.floor(seconds * 10 + 0.5)
  return ("%d:%02d.%d"):format(math.floor(tenths / 600), math.floor(tenths % 600 / 10), tenths % 10)
end

---@param summary neap.Summary
---@return string
local function levels(summary)
  if summary.peak == 0 then
    return "silent"
  end
  local limiter = summary.least_gain < 1
    and ("limited by up to %.1f dB"):format(math.max(0.1, -decibels(summary.least_gain)))
    or "not limited"
  return ("peak %.1f dB, %s"):format(decibels(summary.peak), limiter)
end

---@param name string of what was written
---@param cycles number
---@param summary neap.Summary
---@return string
return function(name, cycles, summary)
  local parts = { text.number(cycles, 6) .. (cycles == 1 and " cycle" or " cycles") }
  parts[#parts + 1] = summary.seconds and duration(summary.seconds)
  parts[#parts + 1] = summary.peak and levels(summary)
  return ("%s: %s"):format(text.printable(name), table.concat(parts, ", "))
end
