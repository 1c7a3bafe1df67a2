-- A line of JSON for each onset.
local encode = require("neap.util.json").encode

local LINE = '{"stream":%s,"start":%s,"stop":%s,"whole":{"start":"%s","stop":"%s"},'
  .. '"seconds":%s,"duration":%s,"cps":%s,"controls":%s}\n'

---@param file neap.AtomicFile
---@param from number the first cycle
---@return { on_cue: fun(cue: neap.Cue) }
return function(file, from)
  return {
    on_cue = function(cue)
      if from > 0 and cue.start < from then
        return
      end
      file:write(LINE:format(
        encode(cue.stream),
        encode(cue.start),
        encode(cue.stop),
        tostring(cue.whole.start),
        tostring(cue.whole.stop),
        encode(cue.seconds),
        encode(cue.duration),
        encode(cue.cps),
        next(cue.value) and encode(cue.value) or "{}"
      ))
    end,
  }
end
