local Folder = require "spec.program.folder"
local generator = require("spec.helper").generator
local open_receiver = require "spec.output.receiver"
local osc_bytes = require "spec.output.osc_bytes"
local performance = require "spec.program.random_performance"
local process = require "spec.program.process"

local SAMPLE = "spec/program/journals/version_1"

local function read(path)
  local file = assert(io.open(path, "rb"))
  local bytes = file:read "*a"
  file:close()
  return bytes
end

-- The stream and the sound of each event, as the print output shows them.
local function sounds_printed(out)
  local sounds = {}
  for stream, controls in out:gmatch "%d +(%w+) +({[^\n]*})" do
    sounds[#sounds + 1] = ("%s %s %g"):format(stream, controls:match "s=(%w+)",
      controls:match "[{ ]n=([%d.]+)" or 0)
  end
  return sounds
end

local function sounds_rendered(journal, ...)
  local events, said = performance.render(journal, ...)
  local sounds = {}
  for i, event in ipairs(events) do
    sounds[i] = ("%s %s %g"):format(event.stream, event.controls.s, event.controls.n or 0)
  end
  return sounds, said
end

describe("neap --journal", function()
  local folder = Folder.for_each_test()
  local journal

  before_each(function()
    journal = folder.path .. "/set.lua"
  end)

  local function arguments(...)
    return { "--out", "print", "--journal", journal, ... }
  end

  local function assert_renders_as(result, wanted)
    local played = sounds_printed(result.out)
    assert.matches(wanted, table.concat(played, ","))
    local rendered, said = sounds_rendered(journal)
    assert.same(played, rendered)
    assert.is_nil(said:find(journal, 1, true), said)
  end

  it("renders a random performance to the same events", function()
    local played, out = performance.play(journal, generator(1), 60, 0.012)
    local rendered = performance.render(journal)
    assert.is_true(#played > 10)
    assert.same({}, performance.between_outputs(out, played))
    assert.same({}, performance.differences(played, rendered))
  end)

  it("keeps a script, its arguments, its files and what it read, also in real time", function()
    folder:save("part.lua", "return s'part*2'")
    local song = folder:save("song.lua", [[
      math.randomseed() setseed(os.time())
      setcps(20) d1(jumble(1, "1 1 1 1", s"a b c d"):n(math.random(999)))
      at(1, function() d2((require "part")) sleep(1) d2(s(arg[1]):n(os.time() % 1000)) end)
      sleep(3) d3(s(...):n(getnow()), "beat")]])
    local result = process.run(arguments("--cycles", "4", "--beats", "3", song, "word"))
    folder:shell "rm part.lua song.lua"
    assert_renders_as(result, "2 part.*2 word.*3 word 3")
    assert.matches("beats = 3", read(journal))
    assert.equal(result.out, process.run { "--out", "print", journal }.out)
  end)

  it("keeps Tidal entries with their definitions", function()
    local input = 'setcps 20\nlet a = s "x y"\nd1 $ nothing\n:{\nd2 $ fast 2\n  $ a\n:}\n'
    assert_renders_as(process.run(arguments("--tidal", "--cycles", "2"), input), "2 x.*2 y")
  end)

  it("keeps the saves under --watch, and leaves out what a failed one gave", function()
    local song = folder:save("song.lua", "setcps(16) x = 1 d1(s'one') d2(s((require 'name')))")
    folder:save("name.lua", "return 'old'")
    local neap = process.start(arguments("--watch", song))
    neap:expect "old"
    folder:save("name.lua", "return 'new'")
    neap:expect "new"
    folder:save("song.lua", "x = 2 d1(s'never') error 'slip'")
    neap:expect("slip", "err")
    folder:save("song.lua", "for i = x, 99 do d1(s'last':n(i)) sleep(1) end")
    neap:expect "n=2"
    neap:signal "INT"
    assert_renders_as(neap:wait(), "old.*new.*last 1.*last 2")
  end)

  it("keeps entries that sleep at a terminal, and stops one that was interrupted", function()
    local neap = process.start_on_terminal(arguments())
    neap:expect "neap> "
    neap:send "setcps(16) for i = 1, 2 do once(s'tick':n(i)) sleep(1) end\r"
    neap:expect "n=2"
    neap:send "d1(s'kept') x = 7 print(6 * 7) while true do pcall(type, 1) end d1(s'never')\r"
    neap:expect "42"
    neap:send "\3"
    neap:expect "interrupted"
    neap:send "d2(s'after':n(x))\r"
    neap:expect "n=7"
    neap:send "\4"
    assert.equal(0, neap:wait().status)
    local sounds, said = sounds_rendered(journal)
    assert.matches("^once tick 1,once tick 2,.*1 kept 0,2 after 7", table.concat(sounds, ","))
    assert.is_nil(table.concat(sounds):find "never" or said:find(journal, 1, true))
  end)

  it("counts in the same order when one output is behind another", function()
    local receiver = open_receiver()
    local code = "setcps(10) local p = s'a' .. nCount 'c' d1(p) d2(p) sleep(8) hushStream(1) "
      .. "sleep(4.5) d1(p)"
    local result = process.run { "--out", "dirt,print", "--dirt", receiver.address,
      "--journal", journal, "--cycles", "15", "-e", code }
    receiver:close()
    assert_renders_as(result, "2 a 21,1 a 22")
  end)

  it("has a stream fall back where it did", function()
    local code = "setcps(8) d1(s'good*16') "
      .. "d1(modifyTime(s'frail*16', function(t) return t < 5.7 and t or error 'slip' end))"
    assert_renders_as(process.run(arguments("--cycles", "7", "-e", code)), "frail.*good")
  end)

  it("sends no OSC to the performance's targets when it is played", function()
    local target = open_receiver()
    local code = ("osctarget { to = %d, path = '/hit' } setcps(20) d1(s'a')"):format(target.port)
    process.run(arguments("--cycles", "1", "-e", code))
    assert.is_not_nil(target:next("/hit", 1))
    local result = process.run { "--out", "print", journal }
    assert.same({ "1 a 0" }, sounds_printed(result.out))
    assert.matches("osctarget is left out", result.err)
    assert.is_nil(target:next("/hit", 0))
    target:close()
  end)

  it("writes text from a port as data, and opens after kill -9", function()
    local port, sender = open_receiver(), open_receiver()
    port:close()
    local word = '") os.exit(3) --]]\n\\\255'
    local neap = process.start(arguments("--listen", tostring(port.port)))
    neap:send "setcps(16) d1(s'a':n(cF(0, 'x')))\n"
    neap:expect "s=a"
    local text, integer, message = osc_bytes.text, osc_bytes.integer, osc_bytes.message
    sender.udp:sendto(message("/ctrl", "ss", text "w", text(word)), "127.0.0.1", port.port)
    sender.udp:sendto(message("/ctrl", "si", text "x", integer(5)), "127.0.0.1", port.port)
    sender:close()
    neap:expect "n=5"
    neap:send "print(6 * 7) io.stdout:flush() while true do end\n"
    neap:expect "42\n"
    neap:signal "KILL"
    assert.equal(137, neap:wait().status)
    local written = read(journal):match ', "w", ([^\n]*)%)\n'
    assert.equal(word, load("return " .. written, "", "t", {})())
    local sounds = sounds_rendered(journal)
    assert.same({ "1 a 0", "1 a 5" }, { sounds[1], sounds[#sounds] })
  end)

  it("says when it cannot write, and plays on", function()
    local code = "setcps(20) for i = 1, 60 do d1(s'a':n(i)) sleep(1/20) end"
    local pipe = io.popen(("ulimit -f 2; %s --out print --cycles 4 --journal %s -e \"%s\" 2>&1")
      :format(process.PROGRAM, journal, code))
    local out = pipe:read "*a"
    pipe:close()
    assert.matches("cannot write the journal, which ends here", out)
    assert.matches("n=60", out)
    assert.equal("1 a 1", sounds_rendered(journal)[1])
  end)

  it("names its samples, and says if they have gone", function()
    folder:shell "mkdir -p sounds/own"
    folder:render("d1(s'bd')", "sounds/own/a.wav", 0.25)
    process.run(arguments("--samples", folder.path .. "/sounds", "--cycles", "1", "-e",
      "setcps(20) d1(s'own')"))
    local render = { "render", journal, "-o", folder.path .. "/out.wav" }
    assert.same({ status = 0, out = "", err = "" }, process.run(render))
    folder:shell "rm -r sounds"
    assert.matches("sounds are missing; give them with %-%-samples.*'own'", process.run(render).err)
  end)

  it("overwrites nothing, and then plays nothing", function()
    folder:save("set.lua", "precious")
    local result = process.run(arguments("-e", "print 'ran'"))
    assert.same({ 1, "", "precious" }, { result.status, result.out, read(journal) })
    assert.matches("never overwrites", result.err)
  end)

  it("leaves no file when the script does not start", function()
    assert.equal(1, process.run(arguments("-e", "d1(")).status)
    assert.equal("", folder:names())
  end)
end)

describe("a journal of version 1", function()
  local folder = Folder.for_each_test()
  local sample = read(SAMPLE .. ".lua")

  local function render(text, ...)
    local result = process.run { "render", folder:save("set.lua", text), "-o",
      folder.path .. "/out.jsonl", ... }
    result.events = result.status == 0 and read(folder.path .. "/out.jsonl")
    return result
  end

  local function assert_starts(events, part)
    assert.is_true(#part > 0)
    assert.equal(events:sub(1, #part), part)
  end

  it("renders to its events, however it was saved", function()
    local from_windows = "\239\187\191" .. sample:gsub("\n", "\r\n")
    for _, text in ipairs { sample, from_windows, sample .. "\0\0" } do
      local result = render(text)
      assert.same({ read(SAMPLE .. ".jsonl"), "" }, { result.events, result.err })
    end
  end)

  it("ends sooner with --cycles", function()
    local events = render(sample, "--cycles", "5/2").events
    assert_starts(read(SAMPLE .. ".jsonl"), events)
    assert.equal(read(SAMPLE .. ".jsonl"):find('{"stream":"%w+","start":2.5,'), #events + 1)
  end)

  it("opens when it is cut anywhere", function()
    local code = [[
      local reader, path, text = require "neap.cli.journal.reader", os.getenv "CUT", io.read "a"
      local last = 0
      for size = text:find "}\n", #text do
        local file = assert(io.open(path, "wb"))
        file:write(text:sub(1, size)):close()
        local count = #reader.read(path).records
        assert(count == last or count == last + 1)
        last = count
      end
      print(last)]]
    local neap = process.start_with("CUT=" .. folder.path .. "/cut.lua", { "-e", code })
    neap:send(sample)
    local result = neap:finish()
    assert.is_true((tonumber(result.out) or 0) > 30, result.err)
    result = render(sample:sub(1, sample:find("nCount", 1, true)))
    assert.matches("set.lua:%d+: left out the last entry", result.err)
    assert_starts(result.events, read(SAMPLE .. ".jsonl"):match "^[^\n]*")
  end)

  it("refuses a later version, and names a damaged line", function()
    for wanted, text in pairs {
      ["version 2, and .* up to version 1"] = sample:gsub("version = 1", "version = 2"),
      ["set.lua:%d+: release: expected a cycle"] = sample:gsub('release%("0"', 'release("x"'),
      ["set.lua:%d+: a journal has no 'd1'"] = sample .. "d1(1)\n",
    } do
      local result = render(text)
      assert.equal(1, result.status)
      assert.matches(wanted, result.err)
    end
  end)

  it("leaves Link out, and takes no input", function()
    local result = render((sample:gsub("d1%(", "enableLink() d1(", 1)))
    assert.equal(read(SAMPLE .. ".jsonl"), result.events)
    assert.matches("enableLink is left out", result.err)
    result = process.run { "--out", "none", "--listen", "1", SAMPLE .. ".lua" }
    assert.matches("is played without %-%-listen", result.err)
  end)

  it("follows an edit of its code, and says when the commands no longer fit", function()
    assert.matches('"s":"edited"', render((sample:gsub("bd", "edited", 1))).events)
    assert.matches("no longer gives the commands",
      render((sample:gsub("d1%(", "hush() d1(", 1))).err)
  end)
end)
