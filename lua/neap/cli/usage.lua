-- The ways to call the program. Each is declared once, for --help, the manual page and completions.
local options = require "neap.cli.options"

---@class neap.Usage
---@field form string what follows "neap"; its leading words in lower case are a subcommand
---@field help string

local usage = {
  ---@type neap.Usage[]
  forms = {
    { form = "[options]", help = "the REPL, which reads piped input too" },
    { form = "[options] FILE [args]", help = 'run a script ("-" is standard input)' },
    { form = "[options] -e CODE", help = "run some code" },
    { form = "[options] --watch FILE", help = "play a script, and follow its changes" },
    {
      form = "render FILE -o OUT",
      help = "write .wav, .flac, .ogg, .opus, .mp3, .mid, .svg, .jsonl",
    },
    { form = "translate FILE", help = "print Tidal code as Lua" },
    { form = "samples", help = "list the sounds, and where each comes from" },
    { form = "samples add SOURCE", help = "install a folder, a git URL, or dirt for Dirt-Samples" },
  },
  scripts = [[
A script is Lua, or Tidal code if its name ends in .tidal.
It plays until Ctrl-C or the end of --cycles, and exits at once if it starts nothing.]],
  example = [[neap --cycles 4 -e 'd1(jumble(1, "1 0 1 0", s"bd sn hh cp"))']],
}

---@return string text what --help prints
function usage.describe()
  local lines = {}
  for i, row in ipairs(usage.forms) do
    lines[i] = ("%-6s neap %-22s %s"):format(i == 1 and "Usage:" or "", row.form, row.help)
  end
  return ("%s\n\n%s\n\nOptions:\n%s\n\nExample: %s")
    :format(table.concat(lines, "\n"), usage.scripts, options.describe(), usage.example)
end

return usage
