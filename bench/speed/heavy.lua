-- What six heavy streams do to a host's calls, and to a light stream beside them.
local neap = require "neap"
local probe = require "probe"
local report = require "speed.report"

local STREAMS, EVENTS = 6, 14000
local SECONDS, PAUSE = 5, 0.0005
-- The light stream's packets are known by their length.
local LIGHT_A_SECOND, LIGHT_BYTES = 40, 400

---@return neap.Pattern
local function even()
  return neap.s("bd*" .. EVENTS)
end

---@param stream integer
---@return neap.Pattern
local function stacked(stream)
  local layers = {}
  for i = 1, EVENTS do
    layers[i] = "bd"
  end
  return neap.s(table.concat(layers, ",")):rotR((stream - 1) / STREAMS)
end

---@return neap.Pattern
local function jumbled()
  return neap.jumble(1, "1 0 1 0", even())
end

-- Each tempo but the last keeps the six within the limit of all streams together.
local KINDS = {
  { name = "evenly dense", cps = 0.5, make = even },
  { name = "all at one instant", cps = 0.125, make = stacked },
  { name = "under `rev`", cps = 0.5, make = function() return even():rev() end },
  { name = "under `jumble`", cps = 0.125, make = jumbled },
  { name = "all at one instant, past the limit", cps = 0.5, make = stacked },
}

---@param times number[] in seconds
---@return number milliseconds at the 99.9th percentile
local function percentile(times)
  table.sort(times)
  return 1000 * times[math.ceil(0.999 * #times)]
end

---@param times number[] gets the seconds that the call took
---@param method function
---@param ... any
local function time_call(times, method, ...)
  local began = probe.wall_seconds()
  method(...)
  times[#times + 1] = probe.wall_seconds() - began
end

---Calls the player as a busy host would. Lua's collector is stopped, since it is not the subject.
---@param player neap.Player
---@param after_update fun()
---@return table<string, number[]> times
---@return number[] leads the seconds by which each light event came before its time
local function attend(player, after_update)
  local times, leads, rest = { update = {}, now = {}, commands = {} }, {}, neap.s "~"
  local commands = {
    { player.p, "spare", rest },
    { player.mute, "spare" },
    { player.setF, "level", 1 },
    { player.getcps },
  }
  local stop = probe.wall_seconds() + SECONDS
  collectgarbage "stop"
  while probe.wall_seconds() < stop do
    time_call(times.update, player.update, player)
    after_update()
    time_call(times.now, player.now, player)
    local command = commands[#times.now % #commands + 1]
    time_call(times.commands, command[1], player, table.unpack(command, 2))
    for lead in probe.next_lead do
      leads[#leads + 1] = lead
    end
    probe.sleep(PAUSE)
  end
  collectgarbage "restart"
  return times, leads
end

---A heavy stream that is cut off is given again, so that there are always six.
---@param kind table one of KINDS, or one without `make` for the light stream alone
---@param is_light_first boolean
---@return table figures
local function measure(kind, is_light_first)
  local heavy, stopped, cut_off = {}, {}, 0
  local player = neap.player {
    out = "dirt",
    dirt = probe.listen_for_long(LIGHT_BYTES),
    on_message = function(text)
      stopped[#stopped + 1] = tonumber(text:match "^stream (%d+) .*too heavy")
    end,
  }
  for stream = 1, kind.make and STREAMS or 0 do
    heavy[stream] = kind.make(stream)
  end
  local light = neap.s(("x"):rep(LIGHT_BYTES)):fast(LIGHT_A_SECOND / kind.cps)
  player:setcps(kind.cps)
  if is_light_first then
    player:p("light", light)
  end
  for stream, pattern in ipairs(heavy) do
    player:p(stream, pattern)
  end
  if not is_light_first then
    player:p("light", light)
  end
  local times, leads = attend(player, function()
    local stream = table.remove(stopped)
    if stream then
      cut_off = cut_off + 1
      player:p(stream, heavy[stream])
    end
  end)
  player:close()
  assert(#leads >= LIGHT_A_SECOND * SECONDS, "the light stream lost events")
  return {
    update = percentile(times.update),
    now = percentile(times.now),
    commands = percentile(times.commands),
    -- The clock starts with less than the usual lead.
    lead = 1000 * math.min(table.unpack(leads, LIGHT_A_SECOND // 4)),
    events = probe.count_short() // SECONDS,
    cut_off = cut_off,
  }
end

return function()
  local alone, rows = measure({ cps = 0.5 }, true), {}
  local worst = { update = 0, now = 0, commands = 0, delay = -math.huge }
  for _, kind in ipairs(KINDS) do
    for _, is_light_first in ipairs { true, false } do
      local figures = measure(kind, is_light_first)
      assert(figures.events > EVENTS * kind.cps, "the heavy streams did not play")
      figures.delay = alone.lead - figures.lead
      for name, figure in pairs(worst) do
        worst[name] = math.max(figure, figures[name])
      end
      rows[#rows + 1] = {
        kind.name, is_light_first and "first" or "last", figures.events, figures.cut_off,
        figures.update, figures.now, figures.commands, figures.delay,
      }
    end
  end
  report.print_table("Beside heavy streams", {
    "Heavy streams", "Light stream", "Heavy events a second", "Cut off",
    "`update`", "`now`", "Commands", "Light stream's delay",
  }, rows)
  local beside = " beside six heavy streams"
  report.check("Milliseconds in `update`" .. beside, worst.update, "under", 1)
  report.check("Milliseconds in `now`" .. beside, worst.now, "under", 1)
  report.check("Milliseconds in a command" .. beside, worst.commands, "under", 1)
  report.check("Milliseconds of a light stream's delay" .. beside, worst.delay, "at most", 10)
end
