-- The neap program: reads the command line, and runs a script or the REPL.
local chunk = require "neap.cli.chunk"
local core = require "neap.core"
local find_unused = require "neap.cli.unused_flags"
local journal = require "neap.cli.journal"
local journal_setup = require "neap.cli.journal.setup"
local languages = require "neap.cli.languages"
local loaders = require "neap.cli.loaders"
local neap = require "neap"
local options = require "neap.cli.options"
local progress = require "neap.render.progress"
local Rendering = require "neap.render.rendering"
local session = require "neap.player.session"
local source = require "neap.util.source_encoding"
local printable_lines = require("neap.util.text").printable_lines

local cli = {}

local SUCCESS, FAILURE, BAD_USAGE = 0, 1, 2

---@param text string
local function say(text)
  io.stderr:write("neap: ", printable_lines(text), "\n")
end

---@param problem string
---@return integer status
local function refuse(problem)
  say(problem .. "\nTry 'neap --help'.")
  return BAD_USAGE
end

---Sets `arg` as Lua's own interpreter does: the script at 0, its arguments after, the rest before.
---@param argv string[] with the program's name at 0
---@param file_at integer
local function set_arg(argv, file_at)
  _G.arg = table.move(argv, 0, #argv, -file_at, {})
end

---Has os.exit tidy up, as every other way out does.
---@param conclude fun(status: integer): integer which may change the status
local function before_exit(conclude)
  local exit = os.exit
  os.exit = function(given, ...) -- luacheck: ignore 122
    local status = (given == nil or given == true) and SUCCESS or given == false and FAILURE
      or tonumber(given) and math.tointeger(tonumber(given))
      or error(("bad argument #1 to 'exit' (integer expected, got %s)"):format(type(given)), 2)
    exit(conclude(status), ...)
  end
end

---@param settings neap.CommandLine
---@return neap.Language
local function language_of(settings)
  return settings.tidal and languages.tidal or languages.lua
end

local has_skipped_blocks = false

---`neap song.lua --cycles 4` would otherwise play for ever without a word.
---@param args string[] the script's
local function point_out_late_option(args)
  for _, word in ipairs(args) do
    if options.find(word) then
      return say(("%s went to the script; neap's own options go before %s"):format(word, args[0]))
    end
  end
end

---All the Lua is compiled before anything runs, so a syntax error has no effects.
---@param settings neap.CommandLine
---@param args string[] the script's
---@return function
---@return boolean may_read_args false only if the file surely does not
local function compile_script(settings, args)
  local language, parts = language_of(settings), {}
  for i, code in ipairs(settings.code or {}) do
    parts[i] = languages.compile(source.decode(code), "=(command line)", language, say)
  end
  local file, text = nil, ""
  if settings.file_at then
    file, text = languages.compile_file(args[0], language, say)
  end
  local function note(result)
    has_skipped_blocks = has_skipped_blocks or rawequal(result, languages.PARTLY_RUN)
  end
  return function()
    for _, part in ipairs(parts) do
      note(part())
    end
    if file then
      note(file(table.unpack(args)))
    end
  end, text:find "%f[%w_]arg%f[^%w_]" ~= nil or text:find("...", 1, true) ~= nil
end

---@param settings neap.CommandLine
---@param args string[] the script's
local function play_script(settings, args)
  if journal_setup.has_journal_to_play() then
    return journal_setup.play(say)
  end
  local script, may_read_args = compile_script(settings, args)
  local late = settings.file_at and not settings.output and args or {}
  point_out_late_option(may_read_args and {} or late) -- at once, as the script may never return
  session.hold()
  script()
  session.release()
  if session.has_started() or settings.output then
    point_out_late_option(may_read_args and late or {})
    if settings.output and not settings.cycles then
      require("neap.render.piece_end").find(session.timeline())
    end
    session.wait()
  elseif settings.listen or settings.midi_in or settings.midi_sync then
    say((settings.listen and "--listen" or settings.midi_in and "--midi-in" or "--midi-sync")
      .. " ends with a script that starts nothing; use the REPL or --watch to stay")
  end
end

---@param fn function
---@param ... any its arguments
---@return integer status
local function run(fn, ...)
  local outcome = chunk.run(fn, ...)
  journal.note_outcome(outcome)
  progress.clear()
  if outcome.problem then
    say(outcome.problem)
  end
  return chunk.exit_status(outcome)
end

---@param settings neap.CommandLine
local function connect(settings)
  if settings.journal then
    journal_setup.start_writing(settings, arg)
  end
  session.connect(not (settings.code or settings.file_at or settings.watch))
end

---@param settings neap.CommandLine
---@param version string
---@return integer status
local function play(settings, version)
  local is_connected, problem = pcall(connect, settings)
  if not is_connected then
    say(tostring(problem))
    return FAILURE
  end
  if settings.view then
    require("neap.cli.view").show(session.timeline())
  end
  if settings.watch then
    local status = run(function() compile_script(settings, arg)() end)
    local watch = require "neap.cli.watch"
    return status == SUCCESS and watch.run(settings.watch, language_of(settings), say) or status
  elseif not (settings.code or settings.file_at) then
    return require("neap.cli.repl").run(settings, version, language_of(settings))
  end
  return run(play_script, settings, arg)
end

---@param settings neap.CommandLine
---@return integer status
local function render(settings)
  local rendering, problem = Rendering.begin(settings)
  if not rendering then
    say(problem)
    return FAILURE
  end
  local function conclude(status)
    status = status == SUCCESS and run(rendering.finish, rendering) or status
    rendering:close()
    return status
  end
  before_exit(conclude)
  return conclude(run(play_script, settings, arg))
end

---@param argv string[]
---@return integer status
local function translate(argv)
  local path = argv[2]
  if #argv ~= 2 or path:find "^%-." then
    return refuse "translate takes one file, as in: neap translate song.tidal"
  end
  local text, unreadable = source.read(path)
  if not text then
    say(unreadable)
    return FAILURE
  end
  local name = path == "-" and "stdin" or path
  local lua, problems = require("neap.cli.tidal_file").translate(text, name)
  for _, problem in ipairs(problems) do
    say(problem)
  end
  if not (io.stdout:write(lua) and io.stdout:flush()) then
    say "cannot write the translation"
    return FAILURE
  end
  return problems[1] and FAILURE or SUCCESS
end

---@param argv string[]
---@return integer status
local function samples(argv)
  if #argv == 1 then
    return run(require "neap.cli.samples.list", say)
  elseif #argv == 2 and (argv[2] == "--help" or argv[2] == "-h") then
    return cli.main({ [0] = argv[0], "--help" }, "")
  elseif #argv ~= 3 or argv[2] ~= "add" or not argv[3]:find "^[^-]" then
    return refuse "samples takes nothing, or add and one source, as in: neap samples add dirt"
  end
  local installation = require("neap.cli.samples.installation").new(argv[3], say)
  local status = run(installation.perform, installation)
  installation:clean_up()
  return status
end

---@return integer status
local function list_midi_ports()
  local outputs, problem, can_be_virtual = core.list_midi_ports(false)
  if problem then
    say("no MIDI ports: " .. problem)
    return FAILURE
  end
  for i, names in ipairs { outputs, (core.list_midi_ports(true)) } do
    if can_be_virtual then
      table.insert(names, 1, "virtual")
    end
    print(i == 1 and "For --midi:" or "For --midi-in:")
    print("  " .. (names[1] and table.concat(names, "\n  ") or "(none)"))
  end
  return SUCCESS
end

---@param settings neap.CommandLine
local function configure(settings)
  local given = options.for_outputs(settings)
  given.link, given.link_start_stop = settings.link, settings.link_start_stop
  given.samples, given.cycles = settings.samples, settings.cycles
  given.soundfont, given.beats = settings.soundfont, settings.beats
  given.midi_in, given.listen = settings.midi_in, settings.listen
  given.midi_sync, given.record = settings.midi_sync, settings.record
  session.configure(given)
  if settings.seed then
    neap.setseed(settings.seed)
    math.randomseed(settings.seed)
  end
end

---@param settings neap.CommandLine
---@param is_render boolean
---@return string? problem with options that do not go together
local function find_conflict(settings, is_render)
  if settings.watch and (is_render or settings.file_at or settings.watch == "-") then
    return "--watch plays one saved file, as in: neap --watch song.lua"
  elseif settings.editor and (is_render or settings.watch or settings.file_at or settings.code) then
    return "--editor takes its code from an editor, so not from FILE, -e, --watch or render"
  elseif settings.ghci_scripts and not settings.tidal then
    return "-ghci-script belongs to --tidal"
  elseif settings.view and is_render then
    return "--view shows live playing; for a picture of a render, use -o FILE.svg"
  elseif settings.view and not require("neap.cli.view").has_terminal() then
    return "--view needs a terminal that can move its cursor, and standard output is not one"
  elseif settings.journal == "-" then
    return "--journal writes to a file, as in: neap --journal set.lua"
  elseif is_render and settings.journal then
    return "--journal is for playing live; a render is the same each time with --seed"
  elseif is_render then
    return Rendering.check(settings, select(2, options.for_outputs(settings)))
  elseif settings.output then
    return "-o belongs to render, as in: neap render FILE -o OUT"
  elseif settings.stems or settings.rate then
    return "--stems and --rate belong to render"
  elseif settings.from or settings.loop then
    return "--from and --loop belong to render"
  end
end

---Closes the outputs.
---@param status integer
---@return integer status for the process
local function close(status)
  session.close()
  if status == FAILURE then
    journal_setup.drop_if_unused()
  end
  return status == SUCCESS and has_skipped_blocks and FAILURE or status
end

---@param argv string[] with the program's name at 0
---@param settings neap.CommandLine
local function prepare_globals(argv, settings)
  -- Not neap.import(): the further forms of the controls are found when they are first missed.
  require("neap.pattern.register").import(neap, _G)
  require("neap.help.suggest").watch_globals()
  loaders.install(settings.watch or argv[settings.file_at])
  before_exit(close)
  set_arg(argv, settings.file_at or 0)
end

---@param argv string[] with the program's name at 0
---@param version string
---@return integer status for the process
function cli.main(argv, version)
  if argv[1] == "translate" then
    return translate(argv)
  elseif argv[1] == "samples" and not require("neap.program.system").modified "samples" then
    return samples(argv) -- a script of that name comes first
  end
  local is_render = argv[1] == "render"
  argv = is_render and options.to_front(argv) or argv
  local settings, problem = options.parse(argv)
  if not settings then
    return refuse(problem)
  elseif settings.help or settings.version then
    print(settings.help and require("neap.cli.usage").describe() or "neap " .. version)
    return SUCCESS
  end
  problem = not settings.midi_ports and find_conflict(settings, is_render)
  if problem then
    return refuse(problem)
  end
  for _, warning in ipairs(find_unused(settings, argv)) do
    say(warning)
  end
  if settings.midi_ports then
    return list_midi_ports()
  end
  local is_read, unreadable =
    pcall(journal_setup.read_options, settings, argv[settings.file_at], say)
  if not is_read then
    say(tostring(unreadable))
    return FAILURE
  end
  local is_configured, refusal = pcall(configure, settings)
  if not is_configured then
    return refuse(tostring(refusal))
  end
  prepare_globals(argv, settings)
  return close(is_render and render(settings) or play(settings, version))
end

return cli
