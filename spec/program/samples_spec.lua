local Folder = require "spec.program.folder"
local kits = require "spec.output.kits"
local process = require "spec.program.process"

describe("neap samples", function()
  local folder = Folder.for_each_test()

  -- The folder is the home, the system's data and the start of the PATH. Git may use no network.
  local function start(...)
    local settings = "-u XDG_CONFIG_HOME HOME=@ XDG_DATA_HOME=@/data XDG_DATA_DIRS=@/none:@/system"
      .. " PATH=@/bin:$PATH GIT_ALLOW_PROTOCOL=file"
    return process.start_with(settings:gsub("@", folder.path), { ... })
  end

  local function neap(...)
    return start(...):finish()
  end

  local function add(source)
    return neap("samples", "add", (source:gsub("@", folder.path)))
  end

  local function installed()
    return (folder:shell "LC_ALL=C ls -A data/neap/samples 2>/dev/null":gsub("\n", " "))
  end

  local function commit(name)
    folder:shell(("cd '%s' && git init -q && git add . && git -c user.name=a -c user.email=a@b"
      .. " -c commit.gpgsign=false commit -qm sounds"):format(name))
  end

  local function render(sounds, ...)
    return neap("render", "-e", ('setcps(4) d1(s"%s")'):format(sounds), "--cycles", "1",
      "-o", folder.path .. "/x.wav", ...)
  end

  -- Which of the files of kits.put a later run plays for that name.
  local function number_of(name, ...)
    local result = render(name, ...)
    assert.same({ 0, "" }, { result.status, result.err })
    local frame = folder:shell "sox x.wav -t dat - trim 0.05 1s | tail -n 1"
    return kits.number_of(tonumber(frame:match "%S+%s+(%S+)"))
  end

  local function assert_refused(result, reason)
    assert.equal(1, result.status)
    assert.matches(reason, result.err, 1, true)
  end

  it("copies a folder for later runs, and lists its banks", function()
    kits.put(folder.path, { "My Kit/bd/a.wav", "My Kit/bd/b.wav", "My Kit/zap.wav", "F/bd/a.wav" })
    local result = add "@/My Kit/"
    assert.same({ 0, "neap: copying file 1 of 3\n" }, { result.status, result.err:match "^.-\n" })
    folder:shell "rm -r 'My Kit'"
    assert.same({ 2, 3 }, { number_of "bd:1", number_of "zap" })
    assert.equal(4, number_of("bd", "--samples", folder.path .. "/F"))
    local list = neap("samples").out
    assert.matches("/samples/My Kit:\n  My Kit My_Kit bd(2) zap\n", list, 1, true)
    assert.matches("^Built in:\n.* sn%(4%).*add dirt`:\n.* feel%(7%)", list)
  end)

  it("clones a URL without a shell, its history or links that lead out", function()
    local name = "a;touch b $(touch c).git"
    kits.put(folder.path, { name .. "/boom/a.wav", "private/a.wav" })
    folder:shell(("ln -s $PWD/private '%s/out' && ln -s boom '%s/in'"):format(name, name))
    commit(name)
    local result = add("file://@/" .. name)
    assert.equal(0, result.status)
    assert.matches("100%%.*left out out, a link", result.err)
    assert.equal("a;touch b $(touch c) ", installed())
    assert.equal("boom\nin\n", folder:shell "ls -A data/neap/samples/*")
    assert.equal(1, number_of "in")
  end)

  it("takes dirt for Dirt-Samples, whose banks give way to another pack's", function()
    local files = { "Dirt-Samples.git/feel/a.wav", "Dirt-Samples.git/bd/a.wav", "A/bd/a.wav" }
    kits.put(folder.path, files)
    commit "Dirt-Samples.git"
    folder:save(".gitconfig",
      ('[url "file://%s/"]\ninsteadOf = https://github.com/tidalcycles/\n'):format(folder.path))
    assert.same({ 0, 0 }, { add("dirt").status, add("@/A").status })
    assert.same({ 1, 3 }, { number_of "feel", number_of "bd" })
  end)

  it("installs nothing from a source that fails, and replaces nothing", function()
    kits.put(folder.path, { "kit/a.wav", "other/kit/b.wav" })
    folder:shell "mkdir text && echo words >text/README"
    commit "text"
    assert_refused(add "@/absent", "No such file")
    assert_refused(add "@/text", "no wav")
    assert_refused(add "file://@/text", "no wav")
    assert_refused(add "file://@/absent", "git could not fetch it")
    assert.equal("", installed())
    assert.equal(0, add("@/kit").status)
    assert_refused(add "@/other/kit", "installed already")
    assert.equal("a.wav\n", folder:shell "ls -A data/neap/samples/*")
  end)

  describe("while git is at work", function()
    local running

    before_each(function()
      kits.put(folder.path, { "kit/half/a.wav" })
      folder:shell "mkdir bin"
      folder:save("bin/git", '#!/bin/sh\nfor last; do :; done\ncp -r ~/kit "$last"\n'
        .. "echo $$ >~/git.pid\necho begun >&2\nexec sleep 20\n")
      folder:shell "chmod +x bin/git"
      running = start("samples", "add", "file:///slow")
      running:expect("begun", "err")
    end)

    it("refuses a second installation, and leaves nothing when interrupted", function()
      assert_refused(add "@/kit", "another `neap samples add` is running")
      running:signal "INT"
      assert.equal(130, running:wait().status)
      assert.equal("", installed())
      assert.equal("ended\n", folder:shell "kill -0 $(cat git.pid) 2>/dev/null || echo ended")
    end)

    it("shows nothing of a killed installation, and removes it the next time", function()
      running:signal "KILL"
      folder:shell "kill $(cat git.pid)"
      running:wait()
      assert.matches("unknown sound 'half'", render("half").err)
      assert.equal(0, add("@/kit").status)
      assert.equal("kit ", installed())
    end)
  end)

  it("refuses other words", function()
    for _, words in ipairs { { "add" }, { "get", "x" }, { "add", "--bare" }, { "add", "" } } do
      assert.equal(2, neap("samples", words[1], words[2]).status)
    end
  end)

  it("still runs a script called samples, but is not put off by a folder", function()
    local program = os.getenv "NEAP_PROGRAM" or "build/neap"
    program = program:find "^/" and program or '"$OLDPWD"/' .. program
    folder:save("samples", "print(...)")
    assert.equal("add\tx\n", folder:shell(program .. " samples add x"))
    folder:shell "rm samples; mkdir samples"
    assert.matches("^Built in", folder:shell(program .. " samples"))
  end)

  it("finds Sonic Pi's samples, which hide nothing", function()
    local pi = "system/sonic-pi/samples/"
    kits.put(folder.path, { pi .. "bd_haus.flac", pi .. "saw.flac", "F/a/b/bd_haus/a.wav" })
    assert.equal(1, number_of "bd_haus")
    assert.equal(3, number_of("bd_haus", "--samples", folder.path .. "/F"))
    assert.matches("sonic-pi/samples:\n  bd_haus\n", neap("samples").out, 1, true)
  end)

  it("is named by the message about a sound that it would bring", function()
    local said = render("gtr loop_amen loop_none").err
    assert.matches("'gtr'; [^\n]*`neap samples add dirt`", said)
    assert.matches("'loop_amen'; [^\n]*apt install sonic%-pi%-samples", said)
    assert.not_matches("'loop_none'; [^\n]*install", said)
  end)

  it("is named once when built-in drums are played for those of Dirt-Samples", function()
    local said = render("feel:0 drum:3 808:3 drum:7").err
    assert.matches("^[^\n]*'feel'[^\n]*built%-in[^\n]*`neap samples add dirt`[^\n]*\n$", said)
    local heard = folder:shell "cat x.wav"
    render "bd:2 hh cp sn:1"
    assert.is_true(heard == folder:shell "cat x.wav")
  end)
end)
