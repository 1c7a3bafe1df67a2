-- The manual page, from the tables of the program's forms and options.
local options = require "neap.cli.options"
local usage = require "neap.cli.usage"
local read_bytes = require("neap.util.source_encoding").read_bytes

local version = require("neap")._VERSION
local date = assert(assert(read_bytes "CHANGELOG.md"):match "\n## [%d.]+ %(([%d-]+)%)")

---@param text string
---@return string roff in which hyphens and quotes stay as a shell needs them
local function escape(text)
  return (text:gsub("[\\'-]", { ["\\"] = "\\e", ["'"] = "\\(aq", ["-"] = "\\-" }))
end

---@param form string
---@return string roff with placeholders in italics, and what is typed as it stands in bold
local function styled(form)
  return (escape(form):gsub("[^%s,]+", function(word)
    local optional = word:match "^%[(.*)%]$"
    return optional and ("[\\fI%s\\fR]"):format(optional)
      or (word:find "^%u" and "\\fI%s\\fR" or "\\fB%s\\fR"):format(word)
  end))
end

local lines = {}

---@param ... string
local function add(...)
  for _, line in ipairs { ... } do
    lines[#lines + 1] = line
  end
end

---@param title string
---@param only_render true?
local function add_options(title, only_render)
  add(title)
  for _, option in ipairs(options.rows) do
    if option.only_render == only_render then
      local flags = option.short and option.short .. ", " .. option.flag or option.flag
      add(".TP", styled(option.value and flags .. " " .. option.value or flags),
        escape(option.help))
    end
  end
end

add([[.\" Written by scripts/generate.]],
  ('.TH NEAP 1 %s "neap %s" "User Commands"'):format(date, version), ".nh", ".ad l",
  ".SH NAME", [[neap \- play and render musical patterns]], ".SH SYNOPSIS", ".nf")
for _, row in ipairs(usage.forms) do
  add(styled("neap " .. row.form))
end
add(".fi", [[
.SH DESCRIPTION
.B neap
plays patterns in the manner of TidalCycles, from Lua or from Tidal code.
It has its own instruments and effects, and also plays through SuperDirt and MIDI.
.PP]], escape(usage.scripts))
for _, row in ipairs(usage.forms) do
  add(".TP", styled("neap " .. row.form), escape(row.help))
end
add_options [[
.SH OPTIONS
Options go before \fIFILE\fR, and whatever follows it belongs to the script.
After \fBrender\fR they may go on either side.
\fB\-\-cycles=4\fR is the same as \fB\-\-cycles 4\fR.]]
add_options(".SS Options of render", true)
add([[
.SH EXIT STATUS
.TP
.B 0
Finished.
.TP
.B 1
The code had an error, or a file could not be read or written.
.TP
.B 2
The command line was wrong.
.TP
.BR 129 ", " 130 ", " 141 ", " 143
Stopped by SIGHUP, Ctrl\-C, SIGPIPE or SIGTERM.
.SH ENVIRONMENT
.TP
.BR XDG_DATA_HOME ", " XDG_STATE_HOME
Take the place of \fI\(ti/.local/share\fR and \fI\(ti/.local/state\fR below.
.TP
.B NO_COLOR
If it is set and not empty, \fB\-\-view\fR uses no colours.
.SH FILES
.TP
.I \(ti/.local/share/neap/samples/
The packs that \fBneap samples add\fR installed.
.TP
.I \(ti/.local/state/neap/history
The history of the REPL.
.SH EXAMPLES
Play four cycles:
.IP
.EX]], escape(usage.example), [[
.EE
.PP
Write sixteen cycles of a script to an MP3 file:
.IP
.EX
neap render song.lua \-o song.mp3 \-\-cycles 16
.EE
.SH SEE ALSO
.BR lua (1)
.PP
The full manual starts at \fIshare/doc/neap/README.md\fR, under \fI/usr\fR or \fI/usr/local\fR.
In the REPL, \fBhelp "jumble"\fR describes a function.]])

return { ["cmake/packaging/neap.1"] = lines }
