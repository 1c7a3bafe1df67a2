-- The trials of scripts/check-link. Names in capitals are those of Link's own test plan.
local measures = require "spec.link.measures"
local stage = require "spec.link.stage"

local MAX_ERROR, STEPS, PLAY = 0.003, 16, 'd1(s"bd*16")'
-- What neap has sent before a peer's sudden change of tempo stays where it is.
local SETTLING = 0.5
-- Of two sessions that began within half a second, Link may keep either.
local OLDER = 0.7

local now, wait, await = stage.now, stage.wait, stage.await
local is_short = arg[1] == "--short" and table.remove(arg, 1)

local function expect_close(what, seconds)
  print(("  %-62s %.3f ms"):format(what, seconds * 1000))
  assert(seconds < MAX_ERROR, what .. " is off by more than 3 ms")
end

local function bpm_of(neap)
  local last = neap.onsets[#neap.onsets]
  return last and last.time > now() and last.cps * 240 or 0
end

local function await_tempo(bpm, neap, peer)
  await(("the tempo is %s"):format(bpm), function()
    return (not neap or math.abs(bpm_of(neap) - bpm) < 0.02)
      and (not peer or math.abs(peer:state().bpm - bpm) < 0.02)
  end)
end

local function await_words(neap, words)
  await("neap says: " .. words, function() return neap:has_said(words) end)
end

local function expect_in_phase(what, neap, peer, seconds)
  local from = now() + SETTLING
  wait(SETTLING + (seconds or 0.7))
  expect_close(what, measures.against_peer(neap, peer, from, now()))
end

local trials, names = {}, {}

local function trial(name, run)
  trials[name], names[#names + 1] = run, name
end

trial("joining", function()
  local peer = stage.peer(130)
  wait(OLDER)
  local neap = stage.neap(2, [[--link --cycles 1.5 -e 'setbpm(100) ]] .. PLAY .. "'")
  await("it plays", function() return #neap.onsets == 1.5 * STEPS end)
  await("it leaves", function() return peer:state().peers == 0 end)
  for _, state in ipairs(peer:states()) do
    assert(math.abs(state.bpm - 130) < 0.01, "the peer's tempo has changed")
  end
  assert(neap:has_said "Link: 1 peer, at 130 bpm", "it does not tell of the peer")
  expect_close("TEMPO-2, 3: a script joins, from its first onset",
    measures.against_peer(neap, peer, 0, math.huge))
  expect_close("the peer's largest jump", measures.peer_jump(peer))
  measures.check_unbroken(neap, STEPS)
end)

trial("journal", function()
  stage.peer(200)
  wait(OLDER)
  local path = stage.FOLDER .. "/journal.lua"
  local neap = stage.neap(2, ("--link --cycles 1 --journal %s -e '%s'"):format(path, PLAY))
  await("it plays", function() return #neap.onsets == STEPS end)
  neap:close()
  local replay <close> = assert(io.popen(("build/neap --out none %s 2>&1"):format(path)))
  local warnings = replay:read "a"
  assert(warnings == "", warnings)
  local file <close> = assert(io.open(path))
  assert(file:read "a":find 'tempo%("0", 0%.8333', "the journal lacks the peer's tempo")
end)

trial("being-joined", function()
  local neap = stage.neap(2, "")
  neap:tell("setbpm(150) " .. PLAY)
  await_tempo(150, neap)
  neap:tell "enableLink()"
  await_words(neap, "Link: no peers")
  local peer = stage.peer(90)
  await_tempo(150, neap, peer)
  expect_in_phase("a peer joins", neap, peer)
  neap:tell 'print("peers=" .. linkPeers()) io.stdout:flush()'
  await_words(neap, "peers=1\n")
  peer:close()
  await("it tells that the peer has left", function()
    return neap:output():find "1 peer.*no peers"
  end)
  wait(OLDER) -- Link has begun a new session
  peer = stage.peer(90)
  await_tempo(150, neap, peer)
  neap:tell "disableLink()"
  await("it leaves", function() return peer:state().peers == 0 end)
  peer:tell "tempo 60"
  wait(0.7)
  await_tempo(150, neap)
  expect_close("TEMPO-5, BEATTIME-1, 2: its largest jump", measures.neap_jump(neap))
  measures.check_unbroken(neap, STEPS)
end)

trial("tempo", function()
  local peer = stage.peer(120)
  wait(OLDER)
  local neap = stage.neap(2, "--link")
  await_words(neap, "1 peer")
  neap:tell "setbpm(160)"
  await_tempo(160, nil, peer)
  neap:tell(PLAY)
  await_tempo(160, neap)
  for _, bpm in ipairs(is_short and { 133, 999 } or { 133, 90, 20, 999 }) do
    peer:tell("tempo " .. bpm)
    await_tempo(bpm, neap, peer)
    expect_in_phase("TEMPO-1, 4: the peer sets " .. bpm, neap, peer, bpm < 60 and 3 or nil)
  end
  for _, bpm in ipairs(is_short and { 140 } or { 140, 75.5, 200 }) do
    neap:tell(("setbpm(%s)"):format(bpm))
    await_tempo(bpm, neap, peer)
    expect_in_phase("TEMPO-1: neap sets " .. bpm, neap, peer)
  end
  neap:tell 'd1(s"bd*16" .. cps(0.7))'
  await_tempo(168, neap, peer)
  expect_in_phase("a pattern sets 168", neap, peer)
  peer:tell "start"
  wait(0.2)
  peer:tell "stop"
  expect_in_phase("a stop is not shared unless that is asked for", neap, peer)
  measures.check_unbroken(neap, STEPS)
end)

trial("start-stop", function()
  local peer = stage.peer(240)
  wait(OLDER)
  local neap = stage.neap(2, "--link-start-stop")
  await_words(neap, "1 peer")
  local function await_peer(is_playing)
    await("the peer starts or stops", function() return peer:state().is_playing == is_playing end)
  end
  for _, line in ipairs { PLAY, "hush()", PLAY } do
    neap:tell(line)
    await_peer(line == PLAY)
  end
  await_tempo(240, neap)
  expect_in_phase("STARTSTOPSTATE-2: neap starts, stops and starts", neap, peer)
  peer:tell "stop"
  await_words(neap, "a peer has stopped")
  wait(0.3)
  local count = #neap.onsets
  wait(1.2)
  assert(#neap.onsets == count, "it plays on after a stop")
  local started = now()
  peer:tell "start"
  await("it starts again", function() return #neap.onsets > count + 4 end)
  local first = neap.onsets[count + 1]
  assert(first.cycle % 1 == 0 and first.time < started + 1.1, "it misses the first downbeat")
  wait(0.4)
  expect_close("STARTSTOPSTATE-1: the peer stops and starts",
    measures.against_peer(neap, peer, first.time, now()))
end)

local function write_click()
  local frames = string.pack("<i2", 20000):rep(480)
  assert(os.execute("mkdir -p " .. stage.FOLDER .. "/banks/click"))
  local file <close> = assert(io.open(stage.FOLDER .. "/banks/click/0.wav", "wb"))
  file:write("RIFF", string.pack("<I4", 36 + #frames), "WAVEfmt ",
    string.pack("<I4I2I2I4I4I2I2", 16, 1, 1, 48000, 96000, 2, 16), "data",
    string.pack("<s4", frames))
end

-- A busy machine holds up JACK's cycles, which moves single clicks. So the median is judged.
local function try_sound(period)
  write_click()
  stage.background("jackd -d dummy -r 48000 -p " .. period)
  assert(os.execute "jack_wait -w -t 15 >/dev/null 2>&1", "JACK does not start")
  local clicks, peer = stage.background "build/spec/c/find_clicks", stage.peer(960)
  wait(OLDER)
  stage.neap(2, "--link --out audio --samples " .. stage.FOLDER .. "/banks"):tell 'd1(s"click")'
  local times
  await("the clicks are heard", function()
    times = {}
    for time in clicks:output():gmatch "(%d+%.%d+)\n" do
      times[#times + 1] = tonumber(time)
    end
    return #times >= (is_short and 20 or 60)
  end, 30)
  local errors, states = {}, peer:states()
  for i, time in ipairs(times) do
    errors[i] = measures.lateness(states, time, 0)
  end
  table.sort(errors)
  print(("  clicks are from %+.3f to %+.3f ms late"):format(errors[1] * 1e3, errors[#errors] * 1e3))
  expect_close(("AUDIOENGINE-1: the median, at a period of %d frames"):format(period),
    math.abs(errors[#errors // 2]))
end

trial("sound", function()
  for _, period in ipairs(is_short and { 512 } or { 256, 1024 }) do
    try_sound(period)
    stage.clear()
    wait(0.5)
  end
end)

local function await_all(neaps, bpm)
  for _, neap in ipairs(neaps) do
    await_tempo(bpm, neap)
  end
end

local function await_peers(neaps, count)
  for _, neap in ipairs(neaps) do
    await(count .. " peers", function()
      return tonumber(neap:output():match ".*Link: (%d+) peer") == count
    end, 45)
  end
end

local function expect_together(what, neaps, from)
  wait(1.5)
  expect_close(what, measures.spread(neaps, from, now() - 0.3))
end

trial("eight", function()
  local neaps = {}
  for host = 1, 8 do
    neaps[host] = stage.neap(host, "--link")
  end
  await_peers(neaps, 7)
  neaps[1]:tell "setbpm(200)"
  wait(0.3)
  for _, neap in ipairs(neaps) do
    neap:tell(PLAY)
  end
  await_all(neaps, 200)
  local from = now() + 0.3
  local tempos = is_short and { 150, 220, 180 } or { 150, 220, 90, 133, 240, 60, 171, 180 }
  for i, bpm in ipairs(tempos) do
    neaps[9 - i]:tell(("setbpm(%s)"):format(bpm))
    await_all(neaps, bpm)
    wait(0.5)
  end
  expect_together("eight neaps, at every onset through changes of tempo", neaps, from)

  for host = 5, 8 do
    stage.plug(host, 1)
  end
  await_peers(neaps, 3)
  neaps[1]:tell "setbpm(210)"
  neaps[8]:tell "setbpm(170)"
  await_all({ table.unpack(neaps, 1, 4) }, 210)
  await_all({ table.unpack(neaps, 5, 8) }, 170)
  local joined = now()
  for host = 5, 8 do
    stage.plug(host, 0)
  end
  await_peers(neaps, 7)
  print(("  they find each other again after %.1f s"):format(now() - joined))
  wait(1.8) -- one that is ahead waits for up to a cycle
  expect_together("eight neaps after a partition", neaps, now())
  for _, neap in ipairs(neaps) do
    measures.check_unbroken(neap, STEPS)
  end
end)

local function passes(name)
  print(name)
  local ok, problem = pcall(trials[name] or error("the trials are " .. table.concat(names, ", ")))
  if not ok then
    print("  FAILED: " .. problem)
  end
  io.stdout:flush()
  stage.clear(not ok)
  return ok
end

-- The short form is for shared machines, where a process may stall. It gives a trial a second try.
local failures = 0
for _, name in ipairs(arg[1] and arg or names) do
  failures = failures + ((passes(name) or is_short and passes(name)) and 0 or 1)
end
os.exit(failures == 0)
