-- `neap render`: the default player on a stepped clock, with a file for its output.
local core = require "neap.core"
local recordings = require "neap.render.recordings"
local session = require "neap.player.session"

-- Three weeks at the usual tempo. More is a mistake, and would run until the disk was full.
local MAX_CYCLES = 1000000

---A file that replaces its destination only when committed; see core/platform/atomic_file.h.
---@class neap.AtomicFile
---@field write fun(self: neap.AtomicFile, bytes: string)
---@field commit fun(self: neap.AtomicFile): true?, string?
---@field discard fun(self: neap.AtomicFile)

---An onset as it is played.
---@class neap.Cue: neap.Event
---@field stream string
---@field seconds number since cycle 0, with `nudge` added
---@field duration number of the whole, in seconds
---@field cps number

---What writes one format.
---@class neap.Recorder
---@field output? userdata takes the onsets in C; see core/output/file/recording.h
---@field on_cue? fun(cue: neap.Cue) otherwise gets each onset, in time order
---@field on_step? fun() is called whenever the clock has moved
---@field finish fun() puts the files in place after the player has closed, or raises an error
---@field discard fun() removes whatever is not in place

---@alias neap.Format fun(settings: neap.CommandLine): neap.Recorder?, string?

---@param module string a function from an atomic file and the cycles to `on_cue` and `finish`
---@return neap.Format
local function written_in_lua(module)
  return function(settings)
    local function problem(reason)
      return ("cannot write %s: %s"):format(settings.output, reason)
    end
    local file, refusal = core.open_atomic_file(settings.output)
    if not file then
      return nil, problem(refusal)
    end
    local writer = require(module)(file, settings.cycles)
    local recorder = { on_cue = writer.on_cue }
    function recorder.finish()
      if writer.finish then
        writer.finish()
      end
      local is_written, reason = file:commit()
      if not is_written then
        error(problem(reason), 0)
      end
    end
    function recorder.discard()
      file:discard()
    end
    return recorder
  end
end

local FORMATS = {
  { ending = ".wav", open = recordings.sound "wav", is_sound = true },
  { ending = ".flac", open = recordings.sound "flac", is_sound = true },
  { ending = ".ogg", open = recordings.sound "ogg", is_sound = true },
  { ending = ".mid", open = recordings.midi },
  { ending = ".svg", open = written_in_lua "neap.render.svg" },
  { ending = ".jsonl", open = written_in_lua "neap.render.jsonl" },
}

---@class neap.Rendering
---@field path string
---@field recorder neap.Recorder
local Rendering = {}
Rendering.__index = Rendering

---@param path string
---@return table?
local function format_of(path)
  for _, format in ipairs(FORMATS) do
    if path:lower():sub(-#format.ending) == format.ending then
      return format
    end
  end
end

---@param path string which has passed `check`
---@return boolean
function Rendering.is_sound(path)
  return format_of(path).is_sound == true
end

---@return string
function Rendering.endings()
  local endings = {}
  for i, format in ipairs(FORMATS) do
    endings[i] = format.ending
  end
  return table.concat(endings, ", ")
end

---@param settings neap.CommandLine
---@param output_flag? string one that was used to choose or set up an output
---@return string? problem with the command line
function Rendering.check(settings, output_flag)
  if not (settings.code or settings.file_at) then
    return "render needs a FILE or -e CODE"
  elseif not settings.output then
    return "render needs -o OUT, the file to write"
  elseif not format_of(settings.output) then
    return ("cannot render to '%s'; expected %s"):format(settings.output, Rendering.endings())
  elseif not settings.cycles then
    return "render needs --cycles N, the length"
  elseif settings.cycles > MAX_CYCLES then
    return ("--cycles: the limit for a render is %d"):format(MAX_CYCLES)
  elseif settings.midi or settings.midi_clock or settings.midi_latency or settings.midi_in then
    return "render uses no MIDI port; for a MIDI file, end OUT in .mid"
  elseif output_flag then
    return "render writes only to -o OUT, and takes no " .. output_flag
  elseif settings.listen then
    return "render takes no OSC, so no --listen"
  elseif (settings.stems or settings.rate) and not format_of(settings.output).is_sound then
    return "--stems and --rate are for .wav, .flac and .ogg"
  end
end

---Has the default player record to an atomic file.
---@param settings neap.CommandLine which have passed `check`
---@return neap.Rendering?
---@return string? problem
function Rendering.begin(settings)
  local recorder, problem = format_of(settings.output).open(settings)
  if not recorder then
    return nil, problem
  end
  session.record(settings.cycles, recorder)
  return setmetatable({ path = settings.output, recorder = recorder }, Rendering)
end

---Puts the file in place, or raises an error.
function Rendering:finish()
  local has_failed = session.has_failed()
  session.close()
  if has_failed then
    error(("%s was not written, since a function given to at failed"):format(self.path), 0)
  end
  self.recorder.finish()
end

---Removes whatever `finish` has not put in place.
function Rendering:close()
  session.close()
  self.recorder.discard()
end

return Rendering
