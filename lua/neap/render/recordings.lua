-- The formats that are written in C; see core/output/file/recording.h.
local core = require "neap.core"
local progress = require "neap.render.progress"

local USUAL_RATE = 48000

local recordings = {}

---@param recording userdata
---@param stop? number the cycle at which the piece ends, if that is known
local function show_progress(recording, stop)
  local cycles, seconds, written = recording:progress()
  if stop then
    progress.show(seconds > 0 and math.min(cycles / stop * written / seconds, 1) or 0, written)
  end
end

---@param settings neap.CommandLine
---@param recording userdata?
---@param problem string?
---@return neap.Recorder?
---@return string? problem
local function recorder_of(settings, recording, problem)
  if not recording then
    return nil, problem
  end
  progress.make_way()
  local recorder, from = { output = recording }, settings.from or 0
  recording:start_at(from)

  local function catch_up(is_over, stop)
    repeat
      local has_more = recording:write(is_over)
      for notice in recording.take_notice, recording do
        progress.say(notice)
      end
      show_progress(recording, stop)
    until not has_more
  end

  function recorder.on_step()
    catch_up(false, settings.cycles and from + settings.cycles)
  end

  function recorder.finish(stop)
    catch_up(true, stop)
    progress.clear()
    local remark = recording:commit()
    if remark then
      io.stderr:write("neap: ", (remark:gsub("\n", "\nneap: ")), "\n")
    end
    local seconds, peak, least_gain = recording:summary()
    return { seconds = seconds, peak = peak, least_gain = least_gain }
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
  return recorder_of(settings, core.record_midi(settings.output, settings.beats))
end

---@param encoding "wav"|"flac"|"ogg"|"opus"|"mp3"
---@return neap.Format
function recordings.sound(encoding)
  return function(settings)
    return recorder_of(settings, core.record_sound(settings.output, encoding,
      settings.rate or USUAL_RATE, settings.stems, settings.loop, not settings.cycles))
  end
end

return recordings
