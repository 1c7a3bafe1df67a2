-- What the live host tells the page, as JSON: messages, what is heard, and answers.
-- A request may tell only so much, or a loop that prints would stall the page.
local json = require "neap.util.json"
local text_of = require "neap.util.text"
local versions = require "neap.web.versions"

local MAX_MESSAGES, MAX_MESSAGE_BYTES, MAX_HEARD = 200, 50000, 1000

---@class neap.Outbox
---@field tell fun(json: string)
---@field messages integer how many there have been in this request
---@field heard integer likewise
local Outbox = {}
Outbox.__index = Outbox

---@param tell fun(json: string)
---@return neap.Outbox
function Outbox.new(tell)
  return setmetatable({ tell = tell, messages = 0, heard = 0 }, Outbox)
end

---@param record table
function Outbox:send(record)
  self.tell(json.encode(record))
end

---@param kind "print"|"warning"|"error"
---@param text string
function Outbox:say(kind, text)
  self.messages = self.messages + 1
  if self.messages > MAX_MESSAGES then
    return
  end
  text = #text > MAX_MESSAGE_BYTES and text:sub(1, MAX_MESSAGE_BYTES) .. "..." or text
  local message = kind == "print" and { text = text } or versions.place(text)
  message.kind, message.text = kind, text_of.valid(message.text)
  self:send { message = message }
end

-- Has what `print` writes come here.
function Outbox:take_print()
  rawset(_G, "print", function(...)
    local words = table.pack(...)
    for i = 1, words.n do
      words[i] = tostring(words[i])
    end
    self:say("print", table.concat(words, "\t"))
  end)
end

---@param event neap.HeardEvent
---@return table event as the module's NeapEvent
function Outbox.describe(event)
  return {
    stream = event.stream,
    cycle = event.cycle,
    cycles = event.duration * event.cps,
    duration = event.duration,
    value = event.value,
    words = versions.words_of(event),
  }
end

---@param kind string
---@param cycle number at which it is heard
---@param ... any for the listeners
function Outbox:hear(kind, cycle, ...)
  self.heard = self.heard + 1
  if self.heard <= MAX_HEARD then
    local args = kind == "event" and { Outbox.describe(...) } or { ... }
    self:send { heard = { kind = kind, cycle = cycle, args = args } }
  end
end

function Outbox:end_request()
  local messages, heard = self.messages - MAX_MESSAGES, self.heard - MAX_HEARD
  self.messages, self.heard = 0, 0
  if messages > 0 then
    self:say("warning", ("left out %d more messages"):format(messages))
  end
  if heard > 0 and not self.has_left_out then
    self.has_left_out = true
    self:say("warning", "there are too many events to tell of them all; they are still played")
  end
end

return Outbox
