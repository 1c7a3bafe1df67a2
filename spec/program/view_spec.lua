-- --view, on a terminal that tmux emulates.
local Folder = require "spec.program.folder"
local process = require "spec.program.process"
local system = require "system"

local PROGRAM = os.getenv("NEAP_PROGRAM") or "build/neap"

local Screen = {}
Screen.__index = Screen

local function quote(word)
  return "'" .. word:gsub("'", [['\'']]) .. "'"
end

function Screen:tmux(words)
  local command = "LC_ALL=C.UTF-8 tmux -f /dev/null -S %s/socket %s"
  local pipe = assert(io.popen(command:format(self.folder.path, words)))
  local output = pipe:read("*a")
  pipe:close()
  return output
end

function Screen:type(text)
  self:tmux("send-keys -l " .. quote(text))
end

function Screen:enter(text)
  self:tmux("send-keys -l " .. quote(text .. "\r"))
end

-- Returns the screen once it matches.
function Screen:wait(pattern, flags)
  local shown
  for _ = 1, 1000 do
    shown = self:tmux("capture-pane -p " .. (flags or ""))
    if shown:find(pattern) then
      return shown
    end
    system.sleep(0.02)
  end
  error(("no %q in:\n%s"):format(pattern, shown), 2)
end

function Screen:region()
  return self:tmux("display -p '#{scroll_region_upper}-#{scroll_region_lower}'"):match "%S+"
end

function Screen:signal(name)
  os.execute(("kill -s %s $(cat %s/pid)"):format(name, self.folder.path))
end

describe("--view", function()
  local screen

  local function start(args, environment)
    screen = setmetatable({ folder = Folder.new() }, Screen)
    local path = screen.folder.path
    local neap = ("echo $$ >%s/pid; exec %s --out none --view %s"):format(path, PROGRAM, args or "")
    local script = ("ulimit -c 0; echo before; env XDG_STATE_HOME=%s INPUTRC=/dev/null "
      .. "NO_COLOR= %s sh -c %s; echo \"status $?\"; stty -a | grep -o ' .\\?icanon'; cat")
      :format(path, environment or "", quote(neap))
    screen:tmux("new -d -x 80 -y 24 sh -c " .. quote(script))
    screen:wait "bpm"
  end

  after_each(function()
    if screen then
      screen:tmux "kill-server"
      screen.folder:remove()
      screen = nil
    end
  end)

  it("shows each stream above what was on the screen, and leaves the typing alone", function()
    start()
    screen:enter 'd1(s"bd sn") p("lead", note"c5 e5":s"piano") d3(s"hh*4") mute(3) setbpm(240)'
    screen:type "print('half"
    local shown = screen:wait "^240 bpm[^\n]*▼[^\n]*\n1 [^\n]*bd[^\n]*sn.*neap> print%('half\n"
    assert.matches("\n3 muted +│\nlead piano [^\n]*e5[^\n]*\n──[^\n]*\nbefore\nneap 0", shown)
    screen:enter " and half')"
    screen:wait "\nhalf and half\nneap>"
    screen:enter "for i = 1, 50 do print(i) end"
    assert.matches("^240 bpm", screen:wait "\n50\nneap>")
  end)

  it("shows no level once the whole mix is faded out", function()
    start()
    screen:enter 'd1(s"bd*32")'
    screen:wait "\n1 [^\n]*█"
    screen:enter "fadeAll(0)"
    screen:wait "\n1 [^\n]*b\n"
  end)

  it("fits a new size, and says how many streams have no room", function()
    start()
    screen:enter 'for i = 1, 16 do p(i, s"bd*4") end'
    screen:type "typed"
    screen:wait "\n16 [^\n]*bd[^\n]*\n──.*neap> typed"
    screen:tmux "resize-window -x 40 -y 12"
    screen:wait "^[^\n]*▼[^\n]*\n1 .*\n6 [^\n]*\n── 10 more [^\n]*\nneap> typed\n"
    screen:tmux "resize-window -x 24 -y 5"
    screen:wait "^too small for %-%-view\nneap> typed\n"
    screen:tmux "resize-window -x 100 -y 30"
    screen:wait "\n16 [^\n]*bd[^\n]*\n──[^\n]*\nneap> typed\n"
    screen:type "\fmore"
    screen:wait "^[^\n]*▼.*\n──[^\n]*\nneap> typedmore\n"
  end)

  it("has colour unless NO_COLOR is set, and passes no control character on", function()
    start [[-e 'p("a\27[31m", s"bd*4")']]
    assert.matches("\27%[3%dm", screen:wait("a\\x1B.*bd", "-e"))
    screen:tmux "kill-server"
    screen.folder:remove()
    start([[-e 'p("a\27[31m", s"bd*4")']], "NO_COLOR=1")
    assert.not_matches("\27%[[%d;]*3[0-8]m", screen:wait("a\\x1B.*bd", "-e"))
  end)

  it("calls a pattern's own functions no more often than playing does", function()
    start [[--cycles 2 -e 'setcps(4) local seen = 0
      d1(s"bd*4":fmap(function(v) seen = seen + 1 return v end)) sleep(2) print("calls", seen)']]
    local plain = process.run { "--out", "none", "--cycles", "2", "-e", [[setcps(4) local seen = 0
      d1(s"bd*4":fmap(function(v) seen = seen + 1 return v end)) sleep(2) print("calls", seen)]] }
    local calls = tonumber(screen:wait "status 0":match "calls%s+(%d+)")
    assert.is_true(calls >= 8 and calls <= 2 * tonumber(plain.out:match "%d+"))
  end)

  for name, stop in pairs {
    ["Ctrl-D"] = function() screen:type "\4" end,
    ["os.exit"] = function() screen:enter "os.exit(3)" end,
    ["SIGTERM"] = function() screen:signal "TERM" end,
    ["a crash"] = function() screen:signal "ABRT" end,
  } do
    it("gives the terminal back after " .. name, function()
      start()
      screen:enter 'd1(s"bd*4")'
      screen:wait "\n1 [^\n]*bd"
      assert.equal("3-23", screen:region())
      stop()
      assert.matches("^before\nneap 0", screen:wait "status %d+\n icanon")
      assert.equal("0-23", screen:region())
    end)
  end

  it("is refused where there is no terminal, and for a render", function()
    local piped = process.run { "--out", "none", "--view", "-e", "print(1)" }
    assert.same({ 2, "" }, { piped.status, piped.out })
    assert.matches("--view needs a terminal", piped.err, 1, true)
    local rendered = process.run { "render", "--view", "-", "-o", "x.wav" }
    assert.matches("-o FILE.svg", rendered.err, 1, true)
  end)
end)
