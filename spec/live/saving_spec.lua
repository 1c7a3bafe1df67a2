-- player:save and player:restore.
local json = require "dkjson"
local neap = require "neap"

local s, n = neap.s, neap.n
local NAMES, STREAMS = { "explore", "combat", "boss" }, { "drums", "bass", "pad", "1" }

-- A player with the song, and the list of what it plays.
local function open(options)
  options = options or { clock = "stepped", out = "none" }
  options.on_message = function() end
  local music, heard = neap.player(options), {}
  neap.setseed(1)
  music:section("explore", {
    drums = s"<bd sn cp> hh*2":nCount "step", pad = s"<pad pad:1 pad:2>":gain(neap.cF(1, "heat")),
  })
  music:section("combat", {
    drums = s"bd*3":degradeBy(0.3):nCount "step",
    bass = n"<0 3 5 7 9>*2":s(neap.cS("bass", "tone")),
  })
  music:section("boss", { s"<cp oh>*2":nTake("tune", { 1, 2, 3 }) })
  music:rule("*", "boss", { fill = s"lt ht mt", fade = 1.5 })
  music:on("event", function(event)
    local value = event.value
    heard[#heard + 1] = ("%.6f %s %s n=%g gain=%g amp=%.6f for %.6f"):format(event.cycle,
      event.stream, value.s, value.n or -1, value.gain or 1, value.amp or 0.4, event.duration)
  end)
  return music, heard
end

local function clear(list)
  for i = #list, 1, -1 do
    list[i] = nil
  end
end

-- The same numbers on every Lua.
local function generator(seed)
  return function(choices)
    seed = seed * 16807 % 2147483647
    return choices[math.floor(seed / 7) % #choices + 1]
  end
end

local function random_command(pick)
  local grid = pick { {}, {}, { grid = "beat" }, { grid = 2 } }
  local function go()
    return { "go", pick(NAMES), {
      grid = pick { "beat", "cycle", 2, 1 / 3 }, fade = pick { 0, 1, 2.5 },
      fill = pick { false, s"sn*4":nCount "step", s"<cp oh>(3,8)":gain "1 0.5" } or nil,
      resume = pick { true, false },
    } }
  end
  return pick {
    go(), go(), go(), go(), go(), go(),
    { "set", "heat", pick { 0.5, 0.25, "<0.1 0.2 0.3>" }, grid },
    { "setS", "tone", pick { "pluck", "<saw square>" }, grid },
    { "setcps", pick { 0.5, 1, 2 }, grid },
    { pick { "mute", "unmute", "unsolo" }, pick(STREAMS), grid },
    { pick { "solo", "hushStream" }, pick(STREAMS) },
    { "fade", pick(STREAMS), pick { 0, 0.5, 1 }, pick { 0, 3 } },
    pick { { "seek", pick { 0, 7, 1 / 3 } }, { "hush" }, { "setCycle", 3, grid } },
  }
end

local function run(music, commands)
  for _, command in ipairs(commands) do
    music[command[1]](music, (table.unpack or unpack)(command, 2))
  end
end

local function random_play(pick, count)
  local commands = {}
  for _ = 1, count do
    commands[#commands + 1] = random_command(pick)
    commands[#commands + 1] = { "advance", pick { 0, 1 / 8, 5 / 16, 3 / 4, 17 / 16 } }
  end
  return commands
end

local function check_plain(value)
  for key, item in pairs(type(value) == "table" and value or {}) do
    assert(type(key) == "string" or type(key) == "number")
    check_plain(item)
  end
  assert(({ table = true, string = true, number = true, boolean = true })[type(value)])
end

local function time_of(text)
  local num, den = text:match "^(-?%d+)/?(%d*)$"
  return tonumber(num) / (tonumber(den) or 1)
end

-- Counts the states in which a go waits, a fill plays or a fade is under way.
local function count_moments(state, counts)
  for _, visit in ipairs(state.visits) do
    local at = time_of(visit.at)
    counts.waiting = counts.waiting + (at > 0 and 1 or 0)
    counts.fill = counts.fill + (at < 0 and visit.fill and 1 or 0)
    counts.fade = counts.fade + (at < 0 and at + time_of(visit.fade) > 0 and 1 or 0)
  end
end

describe("a saved state", function()
  it("gives the same events in a new player, from any moment", function()
    local runs = tonumber(os.getenv "NEAP_SAVES") or 400
    local counts, events = { waiting = 0, fill = 0, fade = 0 }, 0
    for seed = 1, runs do
      local pick = generator(seed * 7919)
      local first, first_heard = open()
      first:setcps(1)
      first:go "explore"
      run(first, random_play(pick, 8))
      local state = first:save()
      check_plain(state)
      count_moments(state, counts)

      local second, second_heard = open()
      run(second, random_play(pick, seed % 2 * 4)) -- half of them have a past of their own
      second:restore(json.decode(json.encode(state)))
      clear(first_heard)
      clear(second_heard)
      local later = random_play(pick, 3)
      table.insert(later, 1, { "advance", pick { 0, 3 } })
      later[#later + 1] = { "advance", 4 + 1 / 1024 }
      run(first, later)
      run(second, later)
      assert.equal(table.concat(first_heard, "\n"), table.concat(second_heard, "\n"), seed)
      events = events + #first_heard
      first:close()
      second:close()
    end
    assert.is_true(events > 10 * runs)
    assert.is_true(math.min(counts.waiting, counts.fill, counts.fade) > runs / 10)
  end)

  it("of a pulled player is of what is being heard", function()
    local first, first_heard = open { clock = "pulled", rate = 8000 }
    local second, second_heard = open { clock = "pulled", rate = 8000 }
    first:setoffset(0.5)
    first:go "explore"
    first:pull(16000)
    first:update()
    second:restore(first:save())
    assert.near(first:now(), second:now(), 1e-6)
    clear(first_heard)
    for _, music in ipairs { first, second } do
      music:pull(32000)
      music:update()
      music:close()
    end
    assert.is_true(#first_heard > 6)
    assert.same(first_heard, second_heard)
  end)

  local function stored()
    local file = assert(io.open "spec/live/saved_state_v1.json")
    local state = json.decode(file:read "*a")
    file:close()
    return state
  end

  -- That file is what users have stored, and must never be changed.
  it("of version 1 is opened", function()
    local music, heard = open()
    local told = {}
    music:on("section", function(name, cycle) told[#told + 1] = name .. " " .. cycle end)
    music:restore(stored())
    assert.same({ 1, 0.25, "saw" }, { music:getcps(), music:get "heat", music:get "tone" })
    music:advance(1.5)
    assert.same({
      "4.333333 drums bd n=12 gain=1 amp=0.311111 for 0.333333",
      "4.333333 fill ht n=-1 gain=1 amp=0.400000 for 0.333333",
      "4.500000 bass saw n=0 gain=1 amp=0.266667 for 0.500000",
      "4.666667 drums bd n=13 gain=1 amp=0.222222 for 0.333333",
      "4.666667 fill mt n=-1 gain=1 amp=0.400000 for 0.333333",
      "5.000000 1 cp n=1 gain=1 amp=0.400000 for 0.500000",
      "5.000000 bass saw n=3 gain=1 amp=0.133333 for 0.500000",
      "5.000000 drums bd n=14 gain=1 amp=0.133333 for 0.333333",
      "5.333333 drums bd n=15 gain=1 amp=0.044444 for 0.333333",
      "5.500000 1 oh n=2 gain=1 amp=0.400000 for 0.500000",
    }, heard)
    assert.same({ "boss 5" }, told)
    music:go("explore", { resume = true })
    clear(heard)
    music:advance(1)
    assert.matches("drums cp", heard[1])
    music:close()
  end)

  it("is refused if it is damaged anywhere, from a later release, or of another song", function()
    local music, heard = open()
    local untouched, untouched_heard = open()
    music:go "combat"
    untouched:go "combat"
    local function refuse(state, message)
      assert.error_matches(function() music:restore(state) end, message)
    end
    local state, tried = stored(), 0
    local function damage(part)
      for key, value in pairs(part) do
        part[key] = type(value) == "table" and 7 or { "x" }
        refuse(state, "^.*restore: the state is damaged: state%.")
        part[key], tried = value, tried + 1
        damage(type(value) == "table" and value or {})
      end
    end
    damage(state)
    assert.is_true(tried > 80)
    refuse("text", "expected a table that `save` has given")
    refuse({}, "expected a table that `save` has given")
    state.position = "1/0"
    refuse(state, "state.position: expected a time")
    state.version = "1"
    refuse(state, 'state.version: expected a version from 1 up, got "1"')
    state.version = 2
    refuse(state, "version 2, from a later release")
    refuse(json.decode((json.encode(stored()):gsub("boss", "gone"))), "the section 'gone'")
    music:advance(4)
    untouched:advance(4)
    assert.is_true(#heard > 4)
    assert.same(untouched_heard, heard)
    music:close()
    untouched:close()
  end)

  it("works from C, whose example plays three sections and goes on in a new player", function()
    local program = (os.getenv "NEAP_PROGRAM" or "build/neap")
      :gsub("neap$", "spec/c/sections_example")
    local pipe = assert(io.popen(program .. " 2>&1"))
    local output = pipe:read "*a"
    pipe:close()
    assert.equal("cycle 0: explore\ncycle 3: combat\nsaved at cycle 4.50\ncycle 4.5: combat\n"
      .. "cycle 6: boss\ncycle 8: explore\n", output:match "^(.*)peak")
    assert.is_true(tonumber(output:match "peak ([%d.]+)") > 0.1)
  end)

  it("leaves alone a control value that is a pattern, and says if the player lacks it", function()
    local first, notices = open(), {}
    first:set("heat", neap.saw)
    first:advance(0.5)
    local state = first:save()
    first:restore(state)
    assert.near(first:now(), first:get "heat", 1e-6)
    first:close()
    local second = neap.player { clock = "stepped", out = "none",
      on_message = function(text) notices[#notices + 1] = text end }
    second:restore(state)
    second:close()
    assert.matches("'heat' was a pattern", notices[1])
  end)
end)
