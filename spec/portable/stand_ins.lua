-- What busted and the specs take from C modules and from Unix, made of what the neap program has.
local core = require "neap.core"
local files = require "neap.cli.samples.files"
local paths = require "neap.util.paths"
local system = require "neap.program.system"

local stand_ins = {}

-- Ends the test as pending. spec/portable/run.lua sets it.
stand_ins.skip = error

local function needing(what)
  return function()
    stand_ins.skip("needs " .. what)
  end
end

local function sleep(seconds)
  local deadline = system.seconds() + seconds
  repeat
    core.nap(math.max(0, deadline - system.seconds()))
  until system.seconds() >= deadline
end

local function attributes(path, name)
  local kind = system.kind(system.real_path(path) or path)
  local all = kind and { mode = kind == "folder" and "directory" or "file" }
  return all and (name and all[name] or all)
end

local function names_in(path)
  local names = assert(system.names(path))
  return function()
    return table.remove(names)
  end
end

local function add_modules()
  local loaded = package.loaded
  loaded.term = { isatty = function() return false end }
  loaded.system = { gettime = system.seconds, monotime = system.seconds, sleep = sleep }
  loaded.socket = { gettime = system.seconds, sleep = sleep, udp = needing "LuaSocket" }
  loaded.socket.udp4, loaded.socket.udp6 = loaded.socket.udp, loaded.socket.udp
  loaded.lfs = {
    attributes = attributes,
    symlinkattributes = attributes,
    dir = names_in,
    currentdir = function() return system.real_path "." end,
    chdir = function(path) return system.real_path(path) == system.real_path "." end,
  }
end

-- Windows's own os.tmpname gives a name in the root of the drive, and makes no file.
local function temporary_name()
  local folder = paths.with_slashes(os.getenv "TEMP" or os.getenv "TMPDIR" or "/tmp")
  local path = ("%s/neap_%x_%x"):format(folder, os.time(), math.floor(system.seconds() * 1e7))
  assert(io.open(path, "wb")):close()
  return path
end

local function write(path, bytes)
  local file = assert(io.open(path, "wb"))
  assert(file:write(bytes))
  file:close()
end

local function take(path)
  local file <close> = assert(io.open(path, "rb"))
  return file:read "a"
end

-- No shell passes every argument unharmed, so they go in a file, and launch.lua passes them on.
local function run_program(program, execute, args, input)
  local base, words = temporary_name(), { ("%q"):format(program) }
  for i, word in ipairs(args) do
    words[i + 1] = ("%q"):format(word)
  end
  write(base, "return " .. table.concat(words, ", "))
  write(base .. ".in", input or "")
  local line = 'cd . && "PROGRAM" --out none spec/portable/launch.lua "BASE" '
    .. '<"BASE.in" >"BASE.out" 2>"BASE.err"'
  execute((line:gsub("%u+", { PROGRAM = program, BASE = base })))
  local result = { out = take(base .. ".out"), err = take(base .. ".err") }
  result.status = tonumber(take(base))
  for _, ending in ipairs { "", ".in", ".out", ".err" } do
    os.remove(base .. ending)
  end
  return result
end

local function replace_process(program, execute)
  local process = require "spec.program.process"
  function process.run(args, input)
    return run_program(program, execute, args, input)
  end
end

local function replace_folder()
  local Folder = dofile "spec/program/folder.lua"
  function Folder.new()
    local path = temporary_name()
    os.remove(path)
    files.make_folder(path)
    return setmetatable({ path = path }, Folder)
  end
  function Folder:remove()
    files.remove(self.path)
  end
  function Folder:names()
    local names = system.names(self.path)
    table.sort(names)
    return table.concat(names, " ")
  end
  return Folder
end

-- `program` is the path of the neap that is running.
function stand_ins.install(program)
  add_modules()
  replace_process(program, os.execute)
  package.preload["spec.program.folder"] = replace_folder
  os.tmpname = temporary_name -- luacheck: ignore 122
  os.execute, io.popen = needing "a Unix shell", needing "a Unix shell" -- luacheck: ignore 122
end

return stand_ins
