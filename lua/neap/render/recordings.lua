-- The formats that are written in C; see core/output/file/recording.h.
local core = require "neap.core"
local progress = require "neap.render.progress"

local USUAL_RATE = 48000

local recordings = {}

---@param recording userdata
---@param length number in cycles
local function show_progress(recording, length)
  local cycles, seconds, written = recording:progress()
  local share = seconds > 0 and cycles / length * written / seconds or 0
  progress.show(math.min(share, 1), written)
end

---@param length number in cycles
---@param recording userdata?
---@param problem string?
---@return neap.Recorder?
---@return string? problem
local function recorder_of(length, recording, problem)
  if not recording then
    return nil, problem
  end
  progress.make_way()
  local recorder = { output = recording }

  local function catch_up(is_over)
    repeat
      local has_more = recording:write(is_over)
      show_progress(recording, length)
    until not has_more
  end

  function recorder.on_step()
    catch_up(false)
  end

  function recorder.finish()
    catch_up(true)
    progress.clear()
    local remark = recording:commit()
    if remark then
      io.stderr:write("neap: ", (remark:gsub("\n", "\nneap: ")), "\n")
    end
  end

  function recorder.discard()
    recording:discard()
  end

  return recorder
end

---@param settings neap.CommandLine
---@return neap.Recorder? recorder
---@return string? problem
function recordings.midi(settings)
  return recorder_of(settings.cycles, core.record_midi(settings.output))
end

---@param encoding "wav"|"flac"|"ogg"
---@return neap.Format
function recordings.sound(encoding)
  return function(settings)
    local path, rate = settings.output, settings.rate or USUAL_RATE
    return recorder_of(settings.cycles, core.record_sound(path, encoding, rate, settings.stems))
  end
end

return recordings
