-- Passes through the journal those functions whose results would differ in a replay.
local core = require "neap.core"
local journal = require "neap.cli.journal"
local neap = require "neap"

local plain_random, plain_randomseed, plain_setseed = math.random, math.randomseed, neap.setseed

-- How often a pattern's function is called depends on the clock. So it draws from a sequence of its
-- own, which leaves that of the entries as it is.
---@param state integer
---@return fun(low?: integer, high?: integer): number
local function separate_random(state)
  return function(low, high)
    state = state * 6364136223846793005 + 1442695040888963407
    local fraction = (state >> 11) / 2 ^ 53
    if not low then
      return fraction
    elseif not high and low == 0 then
      return state
    end
    low, high = high and low or 1, high or low
    if high < low then
      error("bad argument to 'random' (interval is empty)", 2)
    end
    return math.floor(low) + math.floor(fraction * (high - low + 1.0))
  end
end

---@param ... any
---@return any ...
local function same(...)
  return ...
end

---Replaces the global that was imported from it too.
---@param owner table
---@param name string
---@param fn function
local function replace(owner, name, fn)
  if rawget(_G, name) == owner[name] then
    rawset(_G, name, fn)
  end
  owner[name] = fn
end

---@param engine userdata the default player's
---@param seed integer
return function(engine, seed)
  local function is_for_pattern()
    local is_open, is_querying = pcall(engine.is_querying, engine)
    return not is_open or is_querying
  end
  local function answer(question, ...)
    if is_for_pattern() then
      return ...
    end
    return journal.answer(question, same, ...)
  end
  local function follow(owner, name, question)
    local ask = owner[name]
    replace(owner, name, function(...)
      return answer(question, ask(...))
    end)
  end

  for _, row in ipairs(core.commands()) do
    for _, name in ipairs(row.returns and not row.is_method_only and row.names or {}) do
      follow(neap, name, name)
    end
  end
  follow(os, "time", "os.time")
  follow(os, "date", "os.date")

  local pattern_random = separate_random(seed)
  replace(math, "random", function(...)
    return (is_for_pattern() and pattern_random or plain_random)(...)
  end)
  replace(math, "randomseed", function(...)
    return plain_randomseed(answer("math.randomseed", plain_randomseed(...)))
  end)
  replace(neap, "setseed", function(number)
    plain_setseed(number) -- which refuses a wrong one
    plain_setseed(answer("setseed", number))
  end)
end
