-- Plays a file, and loads it again whenever it is saved.
--
-- It looks at the file by name, bytes and all. That works however an editor saves, and on any file
-- system, and tells two saves within a second apart.
local chunk = require "neap.cli.chunk"
local core = require "neap.core"
local interrupt = require "neap.program.interrupt"
local journal = require "neap.cli.journal"
local languages = require "neap.cli.languages"
local loaders = require "neap.cli.loaders"
local neap = require "neap"
local session = require "neap.player.session"
local source = require "neap.util.source_encoding"
local system = require "neap.program.system"

local SECONDS_BETWEEN_LOOKS = 0.03

-- An editor may empty or remove a file before it writes, so that state has to last to be believed.
local SECONDS_TO_BELIEVE_EMPTY = 1

-- After a load has taken this long, Ctrl-C is meant for it and not for the program.
local SECONDS_TO_SEEM_STUCK = 0.5

---@class neap.Watch
---@field path string
---@field language neap.Language unless the file's ending names another
---@field say fun(text: string)
---@field modules { name: string, path: string }[] what the file has required from beside it
---@field loaded string? the state of the files at the last load
---@field seen string? their state at the last look
---@field seen_since number
local Watch = {}
Watch.__index = Watch

---@param path string
---@return string state which every save changes; "" if the file is empty or missing
local function state_of(path)
  local modified = system.modified(path)
  local bytes = modified and source.read_bytes(path) or ""
  return bytes ~= "" and modified .. " " .. bytes or ""
end

---@return string state of the file and its modules
---@return boolean is_any_empty
function Watch:look()
  local states = { state_of(self.path) }
  local is_any_empty = states[1] == ""
  for i, module in ipairs(self.modules) do
    states[i + 1] = state_of(module.path)
    is_any_empty = is_any_empty or states[i + 1] == ""
  end
  return table.concat(states, "\0"), is_any_empty
end

---@return boolean is_saved whether the files have changed, and then stayed as they are
function Watch:is_saved()
  local state, is_any_empty = self:look()
  if state ~= self.seen then
    self.seen, self.seen_since = state, system.seconds()
    return false
  end
  local has_lasted = system.seconds() - self.seen_since >= SECONDS_TO_BELIEVE_EMPTY
  return state ~= self.loaded and (has_lasted or not is_any_empty)
end

---Has `require` note the modules that lie beside the file, to be watched with it.
function Watch:follow_modules()
  local beside = loaders.templates_beside(self.path)
  table.insert(package.searchers, 2, function(name)
    local path = package.searchpath(name, beside)
    if path then
      table.insert(self.modules, { name = name, path = path })
      self.loaded = self.loaded .. "\0" .. state_of(path)
    end
  end)
end

---@return function restore puts the globals back, since the functions that play may use them
local function save_globals()
  local saved = {}
  for name, value in next, _G do
    saved[name] = value
  end
  return function()
    for name in next, _G do
      rawset(_G, name, saved[name])
    end
    for name, value in next, saved do
      rawset(_G, name, value)
    end
  end
end

---Runs a script in place of the last one; or raises an error, and changes nothing.
---@param script function
local function replace_piece(script)
  local ok, problem = session.transaction(function(generation)
    local is_done, result = xpcall(script, chunk.describe)
    if not is_done then
      error(result, 0)
    end
    generation.is_partial = result == languages.PARTLY_RUN
  end)
  if not ok then
    error(problem, 0)
  end
end

function Watch:run_file()
  replace_piece((languages.compile_file(self.path, self.language, self.say, "save")))
end

---@return neap.Outcome? ending why the program must stop
function Watch:load()
  for _, module in ipairs(self.modules) do
    package.loaded[module.name] = nil
    journal.note("unload", module.name)
  end
  self.modules, self.loaded = {}, state_of(self.path)

  local restore_globals, start = save_globals(), system.seconds()
  local outcome = chunk.run(self.run_file, self)
  journal.note_outcome(outcome)
  local was_stuck = system.seconds() - start > SECONDS_TO_SEEM_STUCK
  local problem = outcome.signal == interrupt.CTRL_C and was_stuck and "interrupted"
    or outcome.problem
  if problem then
    restore_globals()
    self.say(problem .. "\n  nothing has changed; still watching " .. self.path)
  elseif outcome.signal or outcome.is_end then
    return outcome
  else
    self.say("loaded " .. self.path)
  end
end

function Watch:play_until_saved()
  repeat
    local next_look = system.seconds() + SECONDS_BETWEEN_LOOKS
    while system.seconds() < next_look do
      neap.update()
      core.nap(math.min(session.poll_interval(), SECONDS_BETWEEN_LOOKS))
    end
  until session.is_over() or self:is_saved()
end

local watch = { save_globals = save_globals, replace_piece = replace_piece }

---Goes on until a signal or the end of --cycles.
---@param path string
---@param language neap.Language
---@param say fun(text: string)
---@return integer status
function watch.run(path, language, say)
  local self = setmetatable({ path = path, say = say, modules = {}, seen_since = 0 }, Watch)
  self.language = language
  self:follow_modules()
  local outcome
  repeat
    outcome = self:load() or chunk.run(self.play_until_saved, self)
  until next(outcome) or session.is_over()
  if outcome.problem then
    say(outcome.problem)
  end
  return chunk.exit_status(outcome)
end

return watch
