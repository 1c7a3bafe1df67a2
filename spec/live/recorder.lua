-- A player whose printed events and warnings are kept for a spec to read.
local neap = require "neap"

return function(options)
  local log = { events = {}, warnings = {} }
  options = options or {}
  options.out = options.out or "print"
  options.clock = options.clock or "stepped"
  function options.on_message(text)
    local cycle, stream, controls = text:match "^([%d/]+) +(%S+) +({.*})$"
    if cycle then
      local sound = controls:match "[{ ]s=([^,}]+)"
      table.insert(log.events, { cycle = cycle, stream = stream, sound = sound, text = controls })
    else
      table.insert(log.warnings, text)
    end
  end

  -- A control of an event, as it was printed.
  function log.control(event, key)
    return event.text:match("[{ ]" .. key .. "=([^,}]+)")
  end

  -- "bd@0 sn@1/2", of one stream or of all.
  function log.heard(stream)
    local words = {}
    for _, event in ipairs(log.events) do
      if not stream or event.stream == stream then
        words[#words + 1] = event.sound .. "@" .. event.cycle
      end
    end
    return table.concat(words, " ")
  end

  return neap.player(options), log
end
