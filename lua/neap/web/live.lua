-- The live host in a browser: answers the worker's requests, with one pulled player.
-- bindings/web/engine/live.h has its C side, which pulls that player whenever the sound needs it.
local commands = require "neap.player.commands"
local core = require "neap.core"
local neap = require "neap"
local Outbox = require "neap.web.outbox"
local players = require "neap.player"
local read_options = require "neap.player.options"
local reload = require "neap.player.reload"
local sandbox = require "neap.web.sandbox"
local session = require "neap.player.session"
local suggest = require "neap.help.suggest"
local tidal = require "neap.tidal.run"
local versions = require "neap.web.versions"

local MAX_UPCOMING_EVENTS = 4096
local RECENT_SECONDS, TICKS_A_CYCLE = 2, 64

---@class neap.WebHost the functions in C
---@field tell fun(json: string)
---@field feed fun(engine?: userdata, seconds?: number)
---@field begin_version function
---@field renew fun(): boolean
---@field prolong function

---@type neap.WebHost, neap.Outbox, neap.Player
local host, outbox, player
---@type { rate: number, buffer: number, beats: integer?, seed: integer? }
local options
local is_fed, is_hushed, wants_events = false, false, false
-- The player counts as heard what has been rendered. These hold what may still be in the queue.
---@type neap.HeardEvent[], neap.HeardEvent[]
local earlier, recent
---@type function
local restore_builtins

local requests = {}

-- ---- The player ----

---@param text string
local function warn(text)
  outbox:say("warning", text)
end

---@param text string from the player
local function pass_on(text)
  local is_failure = text:find "^at cycle " or text:find "^stream %S+ has stopped"
    or text:find "^stream %S+ is back on its last good pattern"
  outbox:say(is_failure and "error" or "warning", text)
end

---@param event neap.HeardEvent
local function note_event(event)
  local span = recent[1] and event.seconds - recent[1].seconds or 0
  if #recent >= MAX_UPCOMING_EVENTS or span > RECENT_SECONDS then
    earlier, recent = recent, {}
  end
  recent[#recent + 1] = event
  if wants_events then
    outbox:hear("event", event.cycle, event)
  end
end

local function follow()
  local beats = player._timeline.settings.beats
  player._engine:keep_places()
  player:on("cycle", function(cycle)
    outbox:hear("cycle", cycle, cycle)
  end)
  player:on("beat", function(beat, cycle)
    outbox:hear("beat", cycle + beat / beats, beat, cycle)
  end)
  player:on("section", function(name, cycle)
    outbox:hear("section", cycle, name, cycle)
  end)
  player:on("event", note_event)
  earlier, recent = {}, {}
end

---Gives a task's error its line. One that meets a limit must not take the next task with it.
---@param timeline neap.Timeline
local function follow_tasks(timeline)
  local try = timeline.try
  function timeline.try(self, task)
    local ok, problem = try(self, task)
    problem = not ok and versions.describe(problem, task.thread) or nil
    if not host.renew() and task.owner then
      self:cancel(task.owner)
      outbox:say("error", "stopped the piece's `at` and `sleep`, which keep running without end")
    end
    return ok, problem
  end
end

-- Puts a new player, at cycle 0, in the last one's place. Only the samples carry over.
local function open_player()
  local settings = read_options {
    clock = "pulled", rate = options.rate, beats = options.beats, on_message = pass_on,
  }
  local last = player
  settings.banks_of = last and last._engine
  neap.setseed(options.seed or 0)
  player, is_fed, is_hushed = players.open(settings), false, false
  host.feed()
  outbox:send { is_reset = true }
  session.use(player)
  follow_tasks(player._timeline)
  follow()
  if last then
    last:close()
  end
end

-- The clock waits at cycle 0 until there is something to play.
local function start_if_due()
  local timeline = player._timeline
  if not is_fed and (player._has_started or timeline.tasks[1]) then
    is_fed = true
    host.feed(player._engine, options.buffer)
    timeline:share_clock()
  end
  if is_fed then
    player:update()
  else
    timeline:pass_messages()
  end
end

-- ---- Pieces ----

---@param code string
---@param language "lua"|"tidal"
---@param version integer
local function replace_piece(code, language, version)
  restore_builtins()
  tidal.environment = sandbox.new_globals()
  local piece = versions.compile(code, language, version, tidal.environment, warn)
  local ok, problem = reload(player, function()
    piece()
  end)
  if not ok then
    error(suggest.explain(tostring(problem)), 0)
  end
end

---@param code string
---@param language "lua"|"tidal"
---@param version integer
---@param resumed? { cycle: number, keepsTasks: boolean } where a worker that was lost had come to
function requests.play(code, language, version, resumed)
  if is_hushed then
    open_player()
  end
  host.begin_version()
  local restore, environment = sandbox.save_vocabulary(), tidal.environment
  local had_started = player._has_started
  player._timeline.follows_clock = is_fed
  local ok, problem = pcall(replace_piece, code, language, version)
  if not ok then
    restore()
    tidal.environment, player._has_started = environment, had_started
    error(problem, 0)
  elseif resumed then
    if not resumed.keepsTasks then
      player._timeline:cancel(player._generation)
    end
    player:seek(math.floor(resumed.cycle * TICKS_A_CYCLE) / TICKS_A_CYCLE)
  end
end

function requests.hush()
  if not is_hushed then
    reload(player, function()
      commands.give(player, "hush")
    end)
    is_hushed = true
  end
end

-- ---- The other requests ----

---@param _ string
---@param given table
function requests.open(_, given)
  options = given
  host.begin_version()
  open_player()
end

-- What is slow only the first time is done before anything plays. Giving a pattern that names the
-- built-in drums has them synthesised.
function requests.warm_up()
  local names = table.concat(player:soundnames(), " "):gsub("gm_%S+", "")
  player:d1(neap.s(names))
  open_player()
  tidal.text 'every 2 (fast 2) $ s "bd" # n (run 2)'
  versions.compile('return s"bd"', "lua", 0, sandbox.new_globals(), warn)()
end

function requests.update() end

---@param _ string
---@param is_wanted boolean
function requests.follow_events(_, is_wanted)
  wants_events = is_wanted
end

---@param _ string
---@param name string
---@param ... any
function requests.command(_, name, ...)
  for _, row in ipairs(core.commands()) do
    for _, known in ipairs(row.names) do
      if known == name then
        if is_hushed then
          open_player()
        end
        player[name](player, ...)
        return
      end
    end
  end
  error(("command: there is no command '%s'"):format(name), 0)
end

---@param data string
---@param bank string
---@param sound { rate: number, channels: integer, name: string? }
function requests.add_sample(data, bank, sound)
  player:addsample(bank, { data = data, rate = sound.rate, channels = sound.channels, bits = 32 },
    sound.name)
end

---Asks for more and more cycles, since a long query of dense patterns would hold up the sound.
---@param since number
---@param cycles any
---@return neap.HeardEvent[]
local function read_ahead(since, cycles)
  local from, most = core.to_cycle(since), core.to_cycle(cycles, "upcoming", "cycles"):tonumber()
  local length = 1
  local events
  repeat
    length = math.min(4 * length, most)
    events = player._engine:preview(from, core.to_cycle(length), MAX_UPCOMING_EVENTS)
  until length == most or #events == MAX_UPCOMING_EVENTS
  return events
end

---@param _ string
---@param since number the cycle that is being heard, which is a little behind the player's
---@param cycles number
---@return table[]
function requests.upcoming(_, since, cycles)
  local list, now = {}, player:now()
  local ahead = read_ahead(since, cycles)
  for _, events in ipairs(is_hushed and {} or { earlier, recent, ahead }) do
    local stop = math.min(since + cycles, events == ahead and math.huge or now) -- as after a seek
    for _, event in ipairs(events) do
      if event.cycle >= since and event.cycle < stop and #list < MAX_UPCOMING_EVENTS then
        list[#list + 1] = Outbox.describe(event)
      end
    end
  end
  return list
end

---@return string[]
function requests.sound_names()
  return player:soundnames()
end

---@param payload string
---@param name string
---@param ... any
---@return any
local function dispatch(payload, name, ...)
  return requests[name](payload, ...)
end

---@param call string the request's name and arguments, as Lua constants
---@param payload string
local function answer(call, payload)
  local ok, result = pcall(function()
    return dispatch(payload, assert(load("return " .. call, "=request", "t", {}))())
  end)
  if not ok then
    outbox:send { failure = versions.place(require("neap.util.text").valid(tostring(result))) }
  elseif result then
    outbox:send { result = result }
  end
  local is_served, problem = pcall(start_if_due)
  if player and not is_served then
    outbox:say("error", tostring(problem))
  end
  outbox:end_request()
end

---@param given neap.WebHost
---@return fun(call: string, payload: string)
return function(given)
  host, outbox = given, Outbox.new(given.tell)
  outbox:take_print()
  sandbox.restrict_neap()
  restore_builtins = sandbox.save_vocabulary()
  return answer
end
