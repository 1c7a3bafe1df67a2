-- The globals of a piece in a browser: neap's names, and as much of Lua as reaches nothing else.
-- Every table in them is the piece's own copy, so it can spoil only itself.
local control_forms = require "neap.pattern.control_forms"
local core = require "neap.core"
local neap = require "neap"
local registry = require "neap.pattern.register"
local suggest = require "neap.help.suggest"

local sandbox = {}

local PLAIN = "_VERSION assert error ipairs next pairs pcall rawequal rawget rawlen rawset select "
  .. "tonumber tostring type"

local NO_FILES, NO_LINK = "a browser has no files", "a browser cannot join Ableton Link"
local UNAVAILABLE = {
  addsamples = "a browser has no folders; drop the sounds on the page, or use addSample",
  addsoundfont = "a browser cannot play SoundFonts",
  osctarget = "a browser cannot send OSC",
  enableLink = NO_LINK,
  enableLinkStartStop = NO_LINK,
  midiports = "a browser has no MIDI ports for neap",
  player = "a piece in a browser has one player, to which its commands go",
  dofile = NO_FILES,
  loadfile = NO_FILES,
}

---@param name string
---@param reason string
---@return function
local function refusal(name, reason)
  return function()
    core.fail(("%s: %s"):format(name, reason))
  end
end

---@param original table
---@return table
local function copy(original)
  local result = {}
  for name, value in next, original do
    result[name] = value
  end
  return result
end

---@param original table
---@return table
local function deep_copy(original)
  local result = copy(original)
  for name, value in next, result do
    result[name] = type(value) == "table" and deep_copy(value) or value
  end
  return result
end

---@param name string
---@param members table those that it does have
---@return table
local function partial_library(name, members)
  return setmetatable(members, {
    __index = function(_, member)
      core.fail(("%s.%s is not available in a browser"):format(name, tostring(member)))
    end,
  })
end

---A piece sees only the metatables that it has set. It gets no finalizer: no hook runs in one.
---@param env table
local function add_metatables(env)
  local own = setmetatable({}, { __mode = "k" })
  function env.setmetatable(target, metatable)
    if type(target) ~= "table" or type(metatable) ~= "table" and metatable ~= nil then
      core.fail "setmetatable: expected a table, and a table or nil"
    elseif metatable and rawget(metatable, "__gc") ~= nil then
      core.fail "setmetatable: __gc is not available in a browser"
    end
    own[setmetatable(target, metatable)] = true
    return target
  end
  function env.getmetatable(target)
    if own[target] then
      return getmetatable(target)
    end
    return nil
  end
end

---A handler of an error that a hook raised would run without hooks, so it is called afterwards.
---@param fn function
---@param handler function
---@param ... any
---@return boolean ok
---@return any ...
local function late_xpcall(fn, handler, ...)
  local results = table.pack(pcall(fn, ...))
  if results[1] then
    return table.unpack(results, 1, results.n)
  end
  return false, (select(2, pcall(handler, results[2])))
end

---The chunk's name is never that of a file, by which neap's own code is told from a piece's.
---@param env table
local function add_loading(env)
  function env.load(chunk, name, _, ...)
    name = "=" .. (type(name) == "string" and name:gsub("^[@=]", "") or "load")
    return load(chunk, name, "t", select("#", ...) == 0 and env or ...)
  end
  local lists
  function env.require(name)
    if name == "neap.lists" then
      lists = lists or copy(require "neap.lists")
      return lists
    elseif name == "neap" or package.loaded[name] and type(rawget(env, name)) == "table" then
      return env[name]
    end
    core.fail(("require: a browser has no module '%s'"):format(tostring(name)))
  end
end

---@param env table
local function add_lua(env)
  for name in PLAIN:gmatch "%S+" do
    env[name] = _G[name]
  end
  env.string, env.table, env.math = copy(string), copy(table), copy(math)
  env.utf8, env.coroutine = copy(rawget(_G, "utf8") or {}), copy(coroutine)
  env._G, env.print, env.xpcall, env.string.dump = env, print, late_xpcall, nil
  env.os = partial_library("os", {
    clock = os.clock, date = os.date, difftime = os.difftime, time = os.time,
  })
  env.io = partial_library("io", {
    write = function(...)
      print((table.concat({ ... }):gsub("\n$", "")))
    end,
  })
  env.debug, env.package = partial_library("debug", {}), partial_library("package", {})
  function env.collectgarbage(option)
    if option ~= nil and option ~= "collect" and option ~= "count" then
      core.fail "collectgarbage: only 'collect' and 'count' are available in a browser"
    end
    return collectgarbage(option or "collect")
  end
end

---@param names table
---@param name any
---@return function? form of a control; any other name is noted, for a suggestion
local function find_missing(names, name)
  local form = control_forms.find(name, "as_function")
  if not form then
    suggest.note(names, name, debug.getinfo(2, "Sl") or { currentline = 0 })
  end
  return form
end

---@param env table
local function add_neap(env)
  local module = { _VERSION = neap._VERSION }
  registry.import(neap, module)
  registry.import(neap, env)
  local tables = {}
  for name, value in next, neap do
    tables[name] = type(value) == "table" and deep_copy(value) or nil
  end
  function module.import(target)
    if target ~= nil and target ~= env and target ~= module then
      neap.import(target)
    end
    for name, value in next, tables do
      rawset(target or env, name, value)
    end
  end
  module.import(env)
  module.import(module)
  env.neap = module
  setmetatable(env, { __index = find_missing })
  setmetatable(module, { __index = find_missing })
end

---Changes neap itself, for good, since a method or Tidal code could reach what a copy left out.
function sandbox.restrict_neap()
  for name, reason in pairs(UNAVAILABLE) do
    if rawget(neap, name) then
      neap[name] = refusal(name, reason)
    end
  end
  local draw = neap.draw
  function neap.draw(p, cycles, file)
    if file ~= nil then
      core.fail("draw: argument 'file': " .. NO_FILES)
    end
    draw(p, cycles)
  end
  core.methods.draw = neap.draw
end

---@return table env for one version of a piece
function sandbox.new_globals()
  local env = {}
  for name, reason in pairs(UNAVAILABLE) do
    env[name] = refusal(name, reason)
  end
  add_lua(env)
  add_metatables(env)
  add_loading(env)
  add_neap(env)
  return env
end

---@return function restore puts back all that `register` can change
function sandbox.save_vocabulary()
  local saved = {}
  for _, members in ipairs { neap, core.methods, registry.rows } do
    saved[members] = copy(members)
  end
  return function()
    for members, before in next, saved do
      for name in next, members do
        rawset(members, name, before[name])
      end
      for name, value in next, before do
        rawset(members, name, value)
      end
    end
  end
end

return sandbox
