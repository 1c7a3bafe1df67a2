local Folder = require "spec.program.folder"
local json = require "dkjson" -- comes with busted
local process = require "spec.program.process"

describe("neap render", function()
  local folder = Folder.for_each_test()

  local function written()
    local events = {}
    for line in folder:shell("cat x.jsonl"):gmatch "[^\n]+" do
      events[#events + 1] = assert(json.decode(line))
    end
    return events
  end

  local function events_of(code, cycles)
    local result = folder:render(code, "x.jsonl", cycles)
    assert.same({ 0, "" }, { result.status, result.err })
    return written()
  end

  it("writes every field", function()
    assert.same({
      {
        stream = "2",
        start = 1 / 3,
        stop = 1,
        whole = { start = "1/3", stop = "1" },
        seconds = 1 / 3 + 1,
        duration = 2 / 3,
        cps = 1,
        controls = { s = "sn", n = 2, nudge = 1, orbit = 1 },
      },
    }, events_of('setcps(1) d2(s"~ sn:2@2":nudge(1))', "1"))
  end)

  it("follows sleep, at and tempo changes, and ends a script that sleeps on", function()
    local heard = {}
    local code = [[setcps(1) d1(s"bd") at(1, function() setcps(2) end)
                   sleep(2) d1(s"sn*2") while true do sleep(1) end]]
    for i, event in ipairs(events_of(code, "3")) do
      heard[i] = event.controls.s .. " " .. event.seconds
    end
    assert.same({ "bd 0", "bd 1", "sn 1.5", "sn 1.75" }, heard)
  end)

  it("has the events of live play, with Lua functions in a stream too", function()
    local code = [[setcps(8) d1(jitterWith(function() return 1/16 end, s"bd sn"))
                   sleep(3/2) once(s"cp") d2(s"hh*3")]]
    local live, rendered = {}, {}
    local printed = process.run({ "--out", "print", "--cycles", "3", "-e", code }).out
    for start, stream in printed:gmatch "(%S+) +(%S+)[^\n]*" do
      live[#live + 1] = start .. " " .. stream
    end
    for i, event in ipairs(events_of(code, "3")) do
      rendered[i] = event.whole.start .. " " .. event.stream
    end
    table.sort(live)
    table.sort(rendered)
    assert.equal(11, #rendered)
    assert.same(live, rendered)
  end)

  it("keeps a user's text as text", function()
    local event = events_of([[p('a"\\\n\1\255é]^', s"bd")]], "1")[1]
    assert.equal('a"\\\n\1\239\191\189é]^', event.stream)
  end)

  it("takes options after the file, and gives the script the other words", function()
    local path, out = folder:save("x.lua", "d1(s(table.concat({ ... }, ' ')))"), folder.path
    process.run { "render", path, "bd", "--cycles=1", "-o", out .. "/x.jsonl", "--", "sn" }
    assert.same({ "bd", "sn" }, { written()[1].controls.s, written()[2].controls.s })
  end)

  it("draws a panel for each stream", function()
    assert.equal(0, folder:render('p("<b>", s"sn") d1(s"bd*3")', "x.SVG", "2").status)
    assert.truthy(folder:shell("cat x.SVG"):find ">stream 1<.*>bd<.*>&lt;b&gt;<.*>sn<")
    assert.equal("8\n", folder:shell "grep -c 'class=\"part\"' x.SVG")
  end)

  it("writes what was played before os.exit", function()
    assert.equal(2, #events_of('d1(s"bd") sleep(2) os.exit()', "4"))
  end)

  for _, failure in ipairs { "error'no'", "at(2, error)", "os.exit(1)", "(" } do
    it("leaves the old file, and no other, after " .. failure, function()
      folder:shell "echo old >x.jsonl"
      assert.equal(1, folder:render('d1(s"bd") sleep(1) ' .. failure, "x.jsonl", "4").status)
      assert.equal("x.jsonl\nold\n", folder:shell "ls -A; cat x.jsonl")
    end)
  end

  it("leaves the old file when the new one cannot be written in full", function()
    folder:shell "echo old >x.svg"
    local command = [[cd - >/dev/null; trap '' XFSZ; ulimit -f 1
      "${NEAP_PROGRAM:-build/neap}" render -e 'd1(s"bd*64")' -o %s/x.svg --cycles 4 2>&1; echo $?]]
    assert.truthy(folder:shell(command:format(folder.path)):find "cannot write .*\n1\n$")
    assert.equal("x.svg\nold\n", folder:shell "ls -A; cat x.svg")
  end)

  it("writes through a link, and keeps the permissions", function()
    folder:shell "echo old >real; chmod 600 real; ln -s real x.jsonl"
    assert.equal(1, #events_of('d1(s"bd")', "1"))
    assert.truthy(folder:shell("ls -l real; grep -c bd real"):find "^%-rw%-%-%-%-%-%-%-.*\n1\n$")
  end)

  it("says what the command line lacks", function()
    for wanted, args in pairs {
      ["needs a FILE"] = { "render" },
      ["needs -o OUT"] = { "render", "a.lua" },
      ["-o needs"] = { "render", "a.lua", "-o" },
      ["--from needs a cycle"] = { "render", "a.lua", "-o", "a.svg", "--from", "-1" },
      ["--loop is for sound"] = { "render", "a.lua", "-o", "a.svg", "--loop" },
      ["--loop belong to render"] = { "--loop", "a.lua" },
      ["the limit for a render"] = { "render", "a.lua", "-o", "a.mid", "--cycles", "1e15" },
      [".mid, .svg, .jsonl"] = { "render", "a.lua", "-o", "a.txt" },
      ["no MIDI port"] = { "render", "a.lua", "-o", "a.mid", "--cycles", "1", "--midi-clock" },
      ["no --listen"] = { "render", "a.lua", "-o", "a.mid", "--cycles", "1", "--listen", "9" },
      ["belongs to render"] = { "-o", "a.svg", "a.lua" },
    } do
      local result = process.run(args)
      assert.equal(2, result.status)
      assert.truthy(result.err:find(wanted, 1, true), result.err)
    end
  end)
end)
