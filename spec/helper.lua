-- Comparing patterns over a span, and checking the laws.
local neap = require "neap"
local core = require "neap.core"

local helper = {}

local function same(...)
  require("luassert").same(...)
end

local function span_text(span)
  return tostring(span.start) .. " " .. tostring(span.stop)
end

-- "0 1/2 bd", or "0 1/2 {n=3, s=bd}"
local function onset_text(event)
  return span_text(event.whole) .. " " .. core.showvalue(event.value)
end

local function map(list, f)
  local mapped = {}
  for i, item in ipairs(list) do
    mapped[i] = f(item)
  end
  return mapped
end

local function sorted(list)
  table.sort(list)
  return list
end

-- Every span below is cycle 0 unless it is given. A pattern may be a string of notation.

function helper.onsets(p, from, to)
  return map(neap.mini(p):onsets(from or 0, to or 1), onset_text)
end

-- "0 1/2 of 0 1 bd", or "0 1/2 of signal 0.5"
function helper.parts(p, from, to)
  return map(neap.mini(p):query(from or 0, to or 1), function(event)
    local whole = event.whole and span_text(event.whole) or "signal"
    return span_text(event.part) .. " of " .. whole .. " " .. core.showvalue(event.value)
  end)
end

-- The onsets' values, or one control of each.
function helper.values(p, from, to, key)
  return map(neap.mini(p):onsets(from or 0, to or 1), function(event)
    if key then
      return event.value[key]
    end
    return event.value
  end)
end

-- The onsets' sounds as one string: "bd sn".
function helper.sounds(p, from, to)
  return table.concat(helper.values(p, from, to, "s"), " ")
end

-- The same onsets, by default over cycles -2 to 6.
function helper.assert_same(expected, actual, from, to)
  from, to = from or -2, to or 6
  same(sorted(helper.onsets(expected, from, to)), sorted(helper.onsets(actual, from, to)))
end

function helper.assert_fails(text, f, ...)
  local ok, message = pcall(f, ...)
  assert(not ok, "expected an error that says: " .. text)
  message = tostring(message)
  assert(message:find(text, 1, true), ("expected '%s' in: %s"):format(text, message))
end

-- The value of a Lua expression that uses neap's names.
function helper.evaluate(source)
  local names = setmetatable({}, {
    __index = function(_, name)
      return rawget(neap, name) or _G[name]
    end,
  })
  return assert(load("return " .. source, "=expression", "t", names))()
end

-- Returns random(n), from 1 to n, which gives the same numbers on both Luas.
function helper.generator(seed)
  local state = seed % 2147483646 + 1
  local function random(n)
    state = state * 48271 % 2147483647
    return math.floor(state / 7) % n + 1
  end
  random(1)
  return random
end

local function check_parts(events, from, to)
  for _, event in ipairs(events) do
    local part, whole = event.part, event.whole or event.part
    local is_in_query = from <= part.start and part.stop <= to
    local is_in_whole = whole.start <= part.start and part.stop <= whole.stop
    if not (is_in_query and is_in_whole and part.start < part.stop) then
      local spans = { span_text(part), span_text(whole), span_text { start = from, stop = to } }
      error("a part lies outside its whole or the query: " .. table.concat(spans, ", "), 0)
    end
  end
end

local function onsets_in_slices(p, from, to, slices)
  local onsets, step = {}, (to - from) / slices
  for i = 0, slices - 1 do
    local start, stop = from + step * i, from + step * (i + 1)
    local events = p:query(start, stop)
    check_parts(events, start, stop)
    for _, event in ipairs(events) do
      onsets[#onsets + 1] = event.onset and onset_text(event) or nil
    end
  end
  return sorted(onsets)
end

-- Slicing changes no onset, and every part lies inside its whole and its query.
-- By default over cycles -1 to 3. Returns the number of onsets.
function helper.assert_laws(p, from, to)
  from, to = neap.frac(from or -1), neap.frac(to or 3)
  local expected = onsets_in_slices(p, from, to, 1)
  for _, slices in ipairs { 4, 7, 48 } do
    same(expected, onsets_in_slices(p, from, to, slices), slices .. " slices differ from one")
  end
  return #expected
end

return helper
