-- The host of a download in a browser: renders one piece as `neap render` does, to a file in
-- memory. The piece has the globals and the limits that it has when it is played.
package.loaded["neap.program.terminal"] = { is_error = false }

local neap = require "neap"
local Outbox = require "neap.web.outbox"
local piece_end = require "neap.render.piece_end"
local progress = require "neap.render.progress"
local Rendering = require "neap.render.rendering"
local sandbox = require "neap.web.sandbox"
local session = require "neap.player.session"
local suggest = require "neap.help.suggest"
local text_of = require "neap.util.text"
local tidal = require "neap.tidal.run"
local versions = require "neap.web.versions"

-- The file is held in memory, and half an hour takes 500 MB at 48 kHz.
local MAX_FRAMES = 30 * 60 * 48000

---@type neap.WebHost, neap.Outbox, neap.Rendering
local host, outbox, rendering
local requests = {}

---@param text string
local function warn(text)
  outbox:say("warning", text)
end

---@param problem any
local function fail(problem)
  local text = text_of.valid(tostring(problem)):gsub("with %-%-cycles N", "in cycles")
  outbox:send { failure = versions.place(text) }
end

---The time limit is for code that keeps the clock from moving, so it starts again when that has.
---@param rate integer? of a sound file
local function follow_clock(rate)
  local settings, last = session.timeline().settings, 0
  local on_step = settings.on_step
  function settings.on_step()
    local seconds = session.timeline().engine:seconds()
    if rate and seconds * rate > MAX_FRAMES then
      error(("the sound is too long for a browser, which renders at most %d minutes at this rate")
        :format(math.floor(MAX_FRAMES / rate / 60)), 0)
    elseif seconds > last then
      last = seconds
      host.prolong()
    end
    on_step()
  end
end

---@param _ string
---@param settings neap.CommandLine of which it has `output`, `cycles`, `rate`, `beats` and `seed`
function requests.begin(_, settings)
  host.begin_version()
  session.configure { beats = settings.beats }
  session.on_message(warn)
  if settings.seed then
    neap.setseed(settings.seed)
    math.randomseed(settings.seed)
  end
  rendering = assert(Rendering.begin(settings))
  follow_clock(Rendering.is_sound(settings.output) and settings.rate or nil)
end

---@param data string
---@param bank string
---@param sound { rate: number, channels: integer, name: string? }
function requests.add_sample(data, bank, sound)
  session.player():addsample(bank,
    { data = data, rate = sound.rate, channels = sound.channels, bits = 32 }, sound.name)
end

---@param piece function
local function play_out(piece)
  session.hold()
  piece()
  session.release()
  if not rendering.settings.cycles then
    piece_end.find(session.timeline())
  end
  session.wait()
end

---@param code string
---@param language "lua"|"tidal"
function requests.render(code, language)
  host.begin_version()
  tidal.environment = sandbox.new_globals()
  local piece = versions.compile(code, language, 1, tidal.environment, warn)
  local ok, problem = xpcall(play_out, function(err)
    return session.is_end(err) and err
      or suggest.explain(versions.describe(err, (coroutine.running())))
  end, piece)
  if not (ok or session.is_end(problem)) then
    error(problem, 0)
  end
  rendering:finish()
end

-- What `neap render` does with its terminal and its process.
local function replace_process()
  local last_words
  progress.show = host.prolong -- it is called for each stretch of sound that is written
  rawset(io, "stderr", {
    write = function(_, ...)
      last_words = table.concat { ... }:gsub("^neap: ", ""):gsub("\nneap: ", "\n"):gsub("\n$", "")
      warn(last_words)
    end,
  })
  rawset(os, "exit", function()
    fail(last_words) -- at which the worker is ended
    error(last_words, 0)
  end)
end

---@param given neap.WebHost
---@return fun(call: string, payload: string)
return function(given)
  host, outbox = given, Outbox.new(given.tell)
  outbox:take_print()
  replace_process()
  sandbox.restrict_neap()
  return function(call, payload)
    local ok, problem = pcall(function()
      local words = table.pack(assert(load("return " .. call, "=request", "t", {}))())
      requests[words[1]](payload, table.unpack(words, 2, words.n))
    end)
    outbox:end_request()
    if not ok then
      fail(problem)
    end
  end
end
