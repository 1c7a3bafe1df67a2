-- `neap render`: the default player on a stepped clock, with a file for its output.
local core = require "neap.core"
local piece_end = require "neap.render.piece_end"
local progress = require "neap.render.progress"
local recordings = require "neap.render.recordings"
local session = require "neap.player.session"
local summarise = require "neap.render.summary"
local terminal = require "neap.program.terminal"

-- Three weeks at the usual tempo. More is a mistake, and would run until the disk was full.
local MAX_CYCLES = 1000000

local MP3_LOOP = "an MP3 file has no loop points, and is padded with silence that many players "
  .. "leave in; for a loop without a gap, use .ogg, .opus, .flac or .wav"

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
---@field finish fun(stop: number): neap.Summary puts the files in place, or raises an error; the
---player has closed by then, at the cycle `stop`
---@field discard fun() removes whatever is not in place

---@alias neap.Format fun(settings: neap.CommandLine): neap.Recorder?, string?

---@param module string a function from an atomic file and the first cycle to `on_cue` and `finish`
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
    local writer = require(module)(file, settings.from or 0)
    local recorder = { on_cue = writer.on_cue }
    progress.make_way()
    function recorder.on_step()
      local timeline = session.timeline()
      local stop, engine = timeline.settings.stop, timeline.engine
      if stop then
        progress.show(math.min(1, engine:now() / math.max(1e-9, stop:tonumber())), engine:seconds())
      end
    end
    function recorder.finish(stop)
      progress.clear()
      if writer.finish then
        writer.finish(stop)
      end
      local is_written, reason = file:commit()
      if not is_written then
        error(problem(reason), 0)
      end
      return {}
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
  { ending = ".opus", open = recordings.sound "opus", is_sound = true },
  { ending = ".mp3", open = recordings.sound "mp3", is_sound = true },
  { ending = ".mid", open = recordings.midi },
  { ending = ".svg", open = written_in_lua "neap.render.svg" },
  { ending = ".jsonl", open = written_in_lua "neap.render.jsonl" },
}

---@class neap.Rendering
---@field settings neap.CommandLine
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
  elseif (settings.from or 0) + (settings.cycles or 0) > MAX_CYCLES then
    return ("%s: the limit for a render is %d"):format(settings.from and "--from and --cycles"
      or "--cycles", MAX_CYCLES)
  elseif settings.midi or settings.midi_clock or settings.midi_latency or settings.midi_in
    or settings.midi_sync then
    return "render uses no MIDI port; for a MIDI file, end OUT in .mid"
  elseif settings.record then
    return "render writes only to -o OUT; --record is for playing live"
  elseif output_flag then
    return "render writes only to -o OUT, and takes no " .. output_flag
  elseif settings.link or settings.link_start_stop then
    return "render does not run in real time, so it cannot use Link"
  elseif settings.listen then
    return "render takes no OSC, so no --listen"
  elseif (settings.stems or settings.rate) and not format_of(settings.output).is_sound then
    return "--stems and --rate are for .wav and the other sound files"
  elseif settings.loop and not format_of(settings.output).is_sound then
    return "--loop is for sound files; the other formats have no tails to fold"
  end
end

---Has each step of the clock check that the script has not gone on for too long.
---@param recorder neap.Recorder
local function guard_steps(recorder)
  local guard, on_step = piece_end.guard(), recorder.on_step
  function recorder.on_step()
    guard(session.timeline())
    if on_step then
      on_step()
    end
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
  local cycles = settings.cycles
  if not cycles then
    guard_steps(recorder)
  end
  session.record(cycles and core.to_cycle(settings.from or 0) + core.to_cycle(cycles), recorder)
  return setmetatable({ settings = settings, recorder = recorder }, Rendering)
end

---@return number cycle at which the piece has ended, or where os.exit has left it
function Rendering:last_cycle()
  local from, cycles = self.settings.from or 0, self.settings.cycles
  if cycles then
    return from + cycles
  end
  local timeline = session.timeline()
  local stop = (timeline.settings.stop or timeline.time):tonumber()
  piece_end.check(stop, from)
  return stop
end

---Puts the file in place, or raises an error.
function Rendering:finish()
  local settings = self.settings
  if session.has_failed() then
    error(("%s was not written, since a function given to at failed"):format(settings.output), 0)
  end
  local stop = self:last_cycle()
  session.close()
  local summary = self.recorder.finish(stop)
  if settings.loop and format_of(settings.output).ending == ".mp3" then
    io.stderr:write("neap: ", MP3_LOOP, "\n")
  end
  if terminal.is_error then
    local name = settings.stems and "stems of " .. settings.output or settings.output
    io.stderr:write(summarise(name, stop - (settings.from or 0), summary), "\n")
  end
end

---Removes whatever `finish` has not put in place.
function Rendering:close()
  session.close()
  self.recorder.discard()
end

return Rendering
