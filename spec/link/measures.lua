-- What the trials of Link measure. Errors are in seconds, and each function fails on no onsets.
local measures = {}

local BEATS = 4

-- How late an onset is on a peer's timeline, by the last of its reports before the onset.
function measures.lateness(states, time, cycle)
  local state = states[1]
  for _, later in ipairs(states) do
    state = later.time <= time and later or state
  end
  local lag = (state.beat + (time - state.time) * state.bpm / 60) / BEATS - cycle
  return (lag - math.floor(lag + 0.5)) * BEATS * 60 / state.bpm
end

local function worst_of(onsets, from, to, error_of)
  local worst
  for _, onset in ipairs(onsets) do
    if onset.time >= from and onset.time <= to then
      worst = math.max(worst or 0, math.abs(error_of(onset)))
    end
  end
  return (assert(worst, "no onset was played in that time"))
end

function measures.against_peer(neap, peer, from, to)
  local states = peer:states()
  return worst_of(neap.onsets, from, to, function(onset)
    return measures.lateness(states, onset.time, onset.cycle)
  end)
end

-- The furthest that any neap's onset is from the first neap's at the same place in a cycle.
function measures.spread(neaps, from, to)
  local worst = 0
  for i = 2, #neaps do
    worst = math.max(worst, worst_of(neaps[i].onsets, from, to, function(onset)
      local nearest = math.huge
      for _, other in ipairs(neaps[1].onsets) do
        if other.cycle % 1 == onset.cycle % 1 then
          nearest = math.min(nearest, math.abs(other.time - onset.time))
        end
      end
      return nearest
    end))
  end
  return worst
end

-- The largest step in a peer's beat that its tempo does not explain.
function measures.peer_jump(peer)
  local states, worst = peer:states(), 0
  for i = 2, #states do
    local before, after = states[i - 1], states[i]
    worst = math.max(worst,
      math.abs((after.beat - before.beat) * 60 / before.bpm - (after.time - before.time)))
  end
  return worst
end

-- Likewise in a neap's onsets.
function measures.neap_jump(neap)
  local before
  return worst_of(neap.onsets, 0, math.huge, function(onset)
    local last = before or onset
    before = onset
    return onset.time - last.time - (onset.cycle - last.cycle) / last.cps
  end)
end

-- Fails unless each of so many steps a cycle was played once, from cycle 0 on.
function measures.check_unbroken(neap, steps)
  assert(#neap.onsets >= steps, "less than a cycle was played")
  for i, onset in ipairs(neap.onsets) do
    assert(onset.cycle == (i - 1) / steps, ("onset %d is at cycle %s"):format(i, onset.cycle))
  end
end

return measures
