-- The built-in sound beside SuperCollider's server, both writing the same mix to a file.
local probe = require "probe"
local report = require "speed.report"
local scsynth = require "speed.scsynth"

local FOLDER = "build/bench/sound"
local BANKS, OUT = FOLDER .. "/samples", FOLDER .. "/out.wav"
local SAMPLE = BANKS .. "/hiss/0.wav"
local RATE, SAMPLE_RATE, VOICES, ORBITS = 48000, 44100, 64, 4
local SECONDS, ROUNDS, LEVEL, ROOM = 30, 5, 0.05, 0.3
local MOST_DECIBELS_APART = 3

---@param path string
---@param bytes string
local function write(path, bytes)
  local file = assert(io.open(path, "wb"))
  assert(file:write(bytes))
  assert(file:close())
end

---Two seconds of stereo noise, which outlast a voice at the highest pitch.
local function write_sample()
  local values = {}
  math.randomseed(1)
  for i = 1, 4 * SAMPLE_RATE do
    values[i] = ("<i2"):pack(math.random(-32767, 32767))
  end
  local format = ("<i2i2i4i4i2i2"):pack(1, 2, SAMPLE_RATE, 4 * SAMPLE_RATE, 4, 16)
  local chunks = ("<c4s4c4s4"):pack("fmt ", format, "data", table.concat(values))
  write(SAMPLE, ("<c4s4"):pack("RIFF", "WAVE" .. chunks))
end

---Each voice starts anew every second, at a moment of its own.
---@param i integer from 0
---@return { note: number, cutoff: number, start: number, orbit: integer }
local function voice_of(i)
  return { note = i / 3 - 12, cutoff = 500.0 + 50 * i, start = i / VOICES, orbit = i % ORBITS }
end

-- ---- The two sides. Each gives the command that renders so many seconds ----

---@param program string
---@param sound string
---@return fun(seconds: integer): string[]
local function neap_side(program, sound)
  local voices, script = {}, ("%s/%s.lua"):format(FOLDER, sound)
  for i = 1, VOICES do
    local v = voice_of(i - 1)
    local voice = "note(%f):cutoff(%f):orbit(%d):late(%f)"
    voices[i] = voice:format(v.note, v.cutoff, v.orbit, v.start)
  end
  local code = "setcps(1) d1(stack { %s }:s(%q):legato(1):amp(%f):room(%f))"
  write(script, code:format(table.concat(voices, ", "), sound, LEVEL, ROOM))
  return function(seconds)
    return { program, "render", script, "--samples", BANKS, "--cycles", seconds, "-o", OUT }
  end
end

local AUDIO, SCALAR, TIMES = scsynth.AUDIO, scsynth.SCALAR, 2

-- It has no envelope, no pan and no gain: the level is applied once for each orbit.
local VOICE = scsynth.definition("voice", 3, {
  { name = "Control", rate = SCALAR, outputs = 3 }, -- speed, cutoff, bus
  { name = "PlayBuf", rate = AUDIO, outputs = 2, 0, { 0, 0 }, 1, 0, 0, 0 }, -- is cubic
  { name = "LPF", rate = AUDIO, outputs = 1, { 1, 0 }, { 0, 1 } },
  { name = "LPF", rate = AUDIO, outputs = 1, { 1, 1 }, { 0, 1 } },
  { name = "Out", rate = AUDIO, outputs = 0, { 0, 2 }, { 2, 0 }, { 3, 0 } },
})

local GAIN = LEVEL / (1 - ROOM) -- FreeVerb2 turns the dry sound down by its mix
local ORBIT = scsynth.definition("orbit", 1, {
  { name = "Control", rate = SCALAR, outputs = 1 }, -- bus
  { name = "In", rate = AUDIO, outputs = 2, { 0, 0 } },
  { name = "FreeVerb2", rate = AUDIO, outputs = 2, { 1, 0 }, { 1, 1 }, ROOM, 0.5, 0.5 },
  { name = "BinaryOpUGen", special = TIMES, rate = AUDIO, outputs = 1, { 2, 0 }, GAIN },
  { name = "BinaryOpUGen", special = TIMES, rate = AUDIO, outputs = 1, { 2, 1 }, GAIN },
  { name = "Out", rate = AUDIO, outputs = 0, 0, { 3, 0 }, { 4, 0 } },
})

---@param seconds integer
---@return string
local function score_of(seconds)
  local HEAD, TAIL, FIRST_BUS, FIRST_VOICE = 0, 1, 2, 100
  local at = scsynth.at
  local score = { at(0, "/d_recv", VOICE), at(0, "/d_recv", ORBIT) }
  score[#score + 1] = at(0, "/b_allocRead", 0, SAMPLE)
  for orbit = 0, ORBITS - 1 do
    score[#score + 1] = at(0, "/s_new", "orbit", 1 + orbit, TAIL, 0, 0, FIRST_BUS + 2 * orbit)
  end
  for i = 0, (seconds + 1) * VOICES - 1 do
    local v, time, id = voice_of(i % VOICES), i / VOICES, FIRST_VOICE + i
    local speed, bus = 2 ^ (v.note / 12) * SAMPLE_RATE / RATE, FIRST_BUS + 2 * v.orbit
    if i >= VOICES then
      score[#score + 1] = at(time, "/n_free", id - VOICES)
    end
    if i < seconds * VOICES then
      score[#score + 1] = at(time, "/s_new", "voice", id, HEAD, 0, 0, speed, 1, v.cutoff, 2, bus)
    end
  end
  return table.concat(score)
end

---With -N it opens no port and no device. Its blocks are made as long as neap's, which is faster.
---@param seconds integer
---@return string[]
local function scsynth_side(seconds)
  local score = FOLDER .. "/score.osc"
  write(score, score_of(seconds))
  local options = "scsynth -D 0 -R 0 -V -1 -i 0 -o 2 -z 128 -N %s _ %s %d WAV int24"
  local command = {}
  for word in options:format(score, OUT, RATE):gmatch "%S+" do
    command[#command + 1] = word
  end
  return command
end

-- ---- Measuring ----

---The level of the last file, in dB, over a second near the end of the measured ones.
---@return number
local function level_written()
  local file = assert(io.open(OUT, "rb"))
  local _, tag_end = file:read(256):find "data"
  file:seek("set", tag_end + 4 + 6 * RATE * (SECONDS - 1))
  local bytes, power = file:read(6 * RATE), 0
  file:close()
  for at = 1, #bytes, 3 do
    power = power + (("<i3"):unpack(bytes, at) / 2 ^ 23) ^ 2
  end
  return 10 * math.log(power / (2 * RATE), 10)
end

---Gives each side its `time` and `level`.
---They take turns. A render of one second is taken off, and with it the cost of starting.
---@param sides { title: string, command: fun(seconds: integer): string[] }[]
local function measure(sides)
  for _ = 1, ROUNDS do
    for _, side in ipairs(sides) do
      side.short = math.min(side.short or math.huge, probe.run(table.unpack(side.command(1))))
      local long = probe.run(table.unpack(side.command(1 + SECONDS)))
      side.long = math.min(side.long or math.huge, long)
      side.time, side.level = side.long - side.short, side.level or level_written()
    end
  end
end

return function()
  assert(os.execute("mkdir -p " .. SAMPLE:match "(.*)/"))
  write_sample()
  local ours = { title = "64 samples, neap", command = neap_side("build/neap", "hiss") }
  local theirs = { title = "64 samples, scsynth", command = scsynth_side }
  local saws = { title = "64 of `supersaw`, neap", command = neap_side("build/neap", "supersaw") }
  local sides, baseline = { ours, theirs, saws }, os.getenv "NEAP_BASELINE"
  if baseline then
    sides[4] = { title = "64 samples, baseline", command = neap_side(baseline, "hiss") }
    sides[5] = { title = "64 of `supersaw`, baseline", command = neap_side(baseline, "supersaw") }
  end
  measure(sides)
  local rows = {}
  for i, side in ipairs(sides) do
    local level = ("%.1f"):format(side.level)
    rows[i] = { side.title, 1000 * side.time / SECONDS, SECONDS / side.time, level }
  end
  local heads = { "What plays", "Milliseconds a second", "Times real time", "Level, dB" }
  report.print_table("Rendering sound", heads, rows)
  assert(math.abs(ours.level - theirs.level) < MOST_DECIBELS_APART, "the two mixes differ")
  report.check("Times faster than scsynth", theirs.time / ours.time, "at least", 4)
  if baseline then
    local ratio = sides[5].time / saws.time
    print(("`supersaw` is %.2f times as fast as in the baseline.\n"):format(ratio))
  end
end
