-- Prepares the program to write a journal, or to play the one that it is given as its FILE.
local journal = require "neap.cli.journal"
local session = require "neap.player.session"

local setup = {}

---@type neap.Journal?
local loaded

-- Each would change what is played, which the journal alone decides.
local REFUSED = {
  "-e", "--journal", "--listen", "--midi-in", "--midi-sync", "--link", "--link-start-stop",
}

---@param settings neap.CommandLine
local function refuse_flags(settings)
  for _, flag in ipairs(REFUSED) do
    if settings[require("neap.cli.options").find(flag).key] then
      error(("%s is a journal, which is played without %s"):format(loaded.path, flag), 0)
    end
  end
end

---Takes over the options of the performance. Sounds that the command line adds come after its own.
---@param settings neap.CommandLine
---@param say fun(text: string)
local function take_options(settings, say)
  for _, name in ipairs { "seed", "beats" } do
    if settings[name] and settings[name] ~= (loaded.header[name] or name == "beats" and 4) then
      say(("--%s has no effect on a journal, which has its own"):format(name))
    end
    settings[name] = loaded.header[name]
  end
  for _, name in ipairs { "samples", "soundfont" } do
    local paths, given = {}, settings[name] or {}
    for _, path in ipairs(loaded.header[name] or {}) do
      if require("neap.program.system").kind(path) then
        paths[#paths + 1] = path
      else
        say(("the journal's sounds in %s are missing; give them with --%s"):format(path, name))
      end
    end
    settings[name] = (paths[1] or given[1]) and table.move(given, 1, #given, #paths + 1, paths)
  end
end

---Before the player is configured. Raises an error for a journal that cannot be used.
---@param settings neap.CommandLine
---@param path? string the FILE
---@param say fun(text: string)
function setup.read_options(settings, path, say)
  loaded = path and require("neap.cli.journal.reader").read(path)
  if loaded then
    refuse_flags(settings)
    take_options(settings, say)
    if loaded.cut_at then
      say(("%s:%d: left out the last entry, which is incomplete"):format(path, loaded.cut_at))
    end
  elseif settings.journal then
    settings.seed = settings.seed or math.random(1 << 31)
  end
end

---Makes the default player, with its journal. Raises an error if it cannot.
---@param settings neap.CommandLine
---@param args string[] the script's
function setup.start_writing(settings, args)
  local Writer = require "neap.cli.journal.writer"
  local own_args = settings.file_at and { table.unpack(args) } or {}
  session.before_inputs(function(engine)
    journal.writer = Writer.open(engine, settings, own_args)
  end)
  local timeline = session.timeline()
  journal.source = journal.writer
  journal.writer:follow(timeline)
  require "neap.cli.journal.questions"(timeline.engine, settings.seed)
end

---After the player has closed. A run that failed before any code ran leaves no journal in the way.
function setup.drop_if_unused()
  if journal.writer and not journal.writer.has_code then
    os.remove(journal.writer.path)
  end
end

---@return boolean
function setup.has_journal_to_play()
  return loaded ~= nil
end

---@param say fun(text: string)
function setup.play(say)
  _G.arg = { [0] = loaded.path, table.unpack(loaded.header.arguments or {}) }
  session.hold()
  local replay = require("neap.cli.journal.replay").new(loaded, session.player(), say)
  journal.source = replay
  require "neap.cli.journal.questions"(replay.engine, loaded.header.seed)
  replay:play_all()
end

return setup
