-- Plays random entries and OSC messages to the real program, in real time and with a journal, and
-- compares what a stand-in for SuperDirt received with a render of that journal.
local json = require "dkjson"
local open_receiver = require "spec.output.receiver"
local osc_bytes = require "spec.output.osc_bytes"
local process = require "spec.program.process"
local socket = require "socket"

local performance = {}

-- A time tag is wall time, which is measured against the clock again now and then.
local SECONDS_TOLERATED, FLOAT_ERROR = 0.002, 1e-6
local SECONDS_UNPRINTED, JITTERED = 0.4, "j"

-- In each, a word in capitals stands for one of its choices.
local CHOICES = {
  STREAM = { "1", "2", "3", "4" },
  GRID = { "", "", "", ", 'beat'", ", 'cycle'", ", {grid = 1/3}" },
  SECTION = { "'calm'", "'wild'" },
  LENGTH = { "1/4", "1/2", "1", "3/2" },
  PATTERN = {
    's"bd*4"', 's"bd sn:2 [hh hh] cp"', 's"hh*8":degrade()', 'n"0 .. 7":s"arpy":sometimes(rev)',
    's"a*6":n(cF(0, "x"))', 's(cS("bd", "word")):fast(4)', 's"j*8":jitter(0.03)',
    'jumble(1, "1 0 1 0", s"bd sn hh cp")', 's"r*4":n(math.random(99))', 's"now*3":n(getnow())',
    's"v*4":n(x)', 'trigger(s"t u v")', 's"count*4" .. nCount "c"', 's"cps*2":n(getcps())',
    'modifyTime(s"frail*8", function(t) return t % 4 < 3.5 and t or error "a slip" end)',
    'modifyTime(s"late*4", function(t) return t end)', 's"heavy*2":n(irand(9):segment(64))',
  },
  TRANSITION = {
    "xfadeIn", "clutchIn", "interpolateIn", "anticipateIn", "jumpIn", "jumpMod", "wait", "histpan",
  },
  ENTRY = {
    "dSTREAM(PATTERN GRID)", "dSTREAM(PATTERN GRID)", "dSTREAM(PATTERN)", "p('name', PATTERN GRID)",
    "TRANSITION(STREAM, LENGTH, PATTERN GRID)", "TRANSITION(STREAM, LENGTH, PATTERN)",
    "once(PATTERN GRID)", "undo(STREAM GRID)", "mute(STREAM GRID)", "unmuteAll()", "solo(STREAM)",
    "unsoloAll() unmuteAll()",
    "unsoloAll()", "hushStream(STREAM GRID)", "fade(STREAM, math.random(), LENGTH)",
    "setF('x', math.random() GRID)", "x = math.random(50)", "setcps(3 + 3 * math.random() GRID)",
    "all(fast(2) GRID)", "all()", "resetCycles()", "setCycle(math.random(20) GRID)", "tap()",
    "go(SECTION)", "go(SECTION, {grid = 'beat', fade = 1, fill = s'fill*4', resume = true})",
    "only(function() dSTREAM(PATTERN) end GRID)", "nudgeAll(math.random() / 50)",
    "at(getnow() + LENGTH, function() dSTREAM(PATTERN) sleep(LENGTH) x = x + 1 once(PATTERN) end)",
    "dSTREAM(PATTERN) sleep(1/16) dSTREAM(PATTERN)",
    "dSTREAM(PATTERN) once(s'slow*4') local t = os.clock() repeat until os.clock() > t + 0.04",
    "dSTREAM(PATTERN) error('a slip') dSTREAM(PATTERN)", "dSTREAM(s'[bd')", "dSTREAM(nothing())",
    "dSTREAM(s'bd'))", "only(function() dSTREAM(PATTERN) error 'no' end)", "setcps(-1)",
  },
}

local OPENING = [[
x = 0 setcps(2.5) d1(s"bd*4") section("calm", { pad = s"pad*2", name = s"soft*3" })
section("wild", { pad = s"loud*5", lead = s"lead*4":n(cF(0, "x")) })
]]

local function expand(text, random)
  return (text:gsub("%u%u%u+", function(word)
    return CHOICES[word] and expand(CHOICES[word][random(#CHOICES[word])], random)
  end))
end

local function random_message(random)
  local text, integer, message = osc_bytes.text, osc_bytes.integer, osc_bytes.message
  local messages = {
    message("/ctrl", "si", text "x", integer(random(1000))),
    message("/ctrl", "si", text "x", integer(random(1000))),
    message("/ctrl", "ss", text "word", text(("w%d"):format(random(9)))),
    message("/mute", "i", integer(random(4))),
    message("/unmute", "is", integer(random(4)), text "beat"),
    message("/undo", "i", integer(random(4))),
    message("/go", "s", text "calm"),
    message("/setcps", "i", integer(3 + random(3))),
  }
  return messages[random(#messages)]
end

local function collect(receiver, events, seconds)
  local stop = socket.gettime() + seconds
  repeat
    local event = receiver:next("/dirt/play", math.max(0, stop - socket.gettime()))
    events[#events + 1] = event
  until not event
end

--- Returns the messages that SuperDirt got, and the lines of the print output, which has no
--- lookahead. `pause` is the mean of the seconds between entries.
function performance.play(journal, random, count, pause)
  local receiver, sender, events = open_receiver(), open_receiver(), {}
  local spare = open_receiver()
  spare:close()
  local neap = process.start({ "--out", "dirt,print", "--dirt", receiver.address,
    "--journal", journal, "--listen", tostring(spare.port) }, 60 + 4 * count * pause)
  neap:send(OPENING .. "io.stderr:write 'ready'\n")
  neap:expect("ready", "err")
  for _ = 1, count do
    neap:send(expand("ENTRY", random) .. "\n")
    local seconds = pause * random(200) / 100
    for _ = 1, 2 do
      if random(3) == 1 then
        assert(sender.udp:sendto(random_message(random), "127.0.0.1", spare.port))
      end
      collect(receiver, events, seconds / 2)
    end
  end
  neap:send "io.stderr:write 'done'\n"
  repeat
    collect(receiver, events, 0.05)
  until neap:read("err"):find("done", 1, true) or neap:read "status" ~= ""
  local out = neap:finish().out
  collect(receiver, events, 0.02)
  receiver:close()
  sender:close()
  return events, out
end

--- Returns the events that `neap render` gives, and what it said.
function performance.render(journal, ...)
  local path, events = journal .. ".jsonl", {}
  local result = process.run { "render", journal, "-o", path, ... }
  assert(result.status == 0, result.err)
  for line in io.lines(path) do
    events[#events + 1] = json.decode(line)
  end
  os.remove(path)
  return events, result.err
end

local function is_near(a, b)
  return a == b or type(a) == "number" and type(b) == "number"
    and math.abs(a - b) <= FLOAT_ERROR * math.max(1, math.abs(a))
end

local ADDED_FOR_DIRT = { _id_ = true, cps = true, cycle = true, delta = true }

local function is_same(message, event)
  for name, value in pairs(event.controls) do
    if not is_near(message.values[name], value) then
      return false
    end
  end
  for name in pairs(message.values) do
    if event.controls[name] == nil and not ADDED_FOR_DIRT[name] then
      return false
    end
  end
  return message.values._id_ == event.stream
    and is_near(message.values.cps, event.cps) and is_near(message.values.delta, event.duration)
end

--- Returns a line for each sound that only one output had. The last were yet to be printed.
--- Jittered ones are left out, as an output that is behind may lack one near a change.
function performance.between_outputs(out, messages)
  local differences = {}
  local printed, last = {}, messages[#messages].time - SECONDS_UNPRINTED
  for cycle, stream, sound in out:gmatch "([%d/-]+) +(%S+) +{[^\n]-%f[%w]s=(%w+)" do
    local key = stream .. " " .. sound
    printed[key] = printed[key] or {}
    table.insert(printed[key], cycle:match "^[^/]+" / (cycle:match "/(.*)" or 1))
  end
  for _, message in ipairs(messages) do
    local cycles, at = printed[message.values._id_ .. " " .. message.values.s] or {}, 1
    while cycles[at] and not is_near(cycles[at], message.values.cycle) do
      at = at + 1
    end
    if cycles[at] then
      table.remove(cycles, at)
    elseif message.time < last and message.values.s ~= JITTERED then
      table.insert(differences, "not printed: " .. json.encode(message.values))
    end
  end
  for key, cycles in pairs(printed) do
    for _, cycle in ipairs(key:match " (.*)" ~= JITTERED and cycles or {}) do
      table.insert(differences, ("only printed: %s at %s"):format(key, cycle))
    end
  end
  return differences
end

--- Returns a line for each event that only one of the two has at its time.
function performance.differences(messages, events)
  local origin, differences, first = messages[1].time - events[1].seconds, {}, 1
  table.sort(messages, function(a, b) return a.time < b.time end)
  table.sort(events, function(a, b) return a.seconds < b.seconds end)
  for _, event in ipairs(events) do
    local time = origin + event.seconds
    while messages[first] and messages[first].time < time - SECONDS_TOLERATED do
      first = first + 1
    end
    local at = first
    while messages[at] and messages[at].time <= time + SECONDS_TOLERATED
      and (messages[at].is_found or not is_same(messages[at], event)) do
      at = at + 1
    end
    if messages[at] and messages[at].time <= time + SECONDS_TOLERATED then
      messages[at].is_found = true
    else
      differences[#differences + 1] =
        ("%.4f s, only rendered: %s"):format(event.seconds, json.encode(event))
    end
  end
  for _, message in ipairs(messages) do
    differences[#differences + 1] = not message.is_found
      and ("%.4f s, only played: %s"):format(message.time - origin, json.encode(message.values))
      or nil
  end
  return differences
end

return performance
