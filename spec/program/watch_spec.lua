local Folder = require "spec.program.folder"
local process = require "spec.program.process"
local system = require "system"

describe("neap --watch", function()
  local folder = Folder.for_each_test()
  local neap

  local function save(text, name)
    folder:save(name or "song.lua", text)
  end

  local function start(text)
    if text then
      save(text)
    end
    local path = folder.path .. "/song.lua"
    neap = process.start { "--out", "print", "-e", "setcps(16)", "--watch", path }
  end

  -- Returns all that was played.
  local function stop()
    neap:signal "INT"
    local result = neap:wait()
    neap = nil
    assert.equal(130, result.status)
    return result.out
  end

  local function expect_cycles_of(sound)
    for _ = 1, 6 do
      neap:expect(sound)
    end
  end

  after_each(function()
    if neap then
      stop()
    end
  end)

  it("keeps the clock, and stops the streams that the file no longer names", function()
    start 'd1(s"bd") d2(s"~ hh")'
    neap:expect "hh"
    save 'd1(s"cp")'
    expect_cycles_of "cp"
    local out, cycle = stop(), 0
    assert.is_nil(out:find("hh", (out:find "cp")))
    for line in out:gmatch "[^\n]+" do
      if not line:find "hh" then
        assert.equal(cycle, tonumber(line:match "%S+"))
        cycle = cycle + 1
      end
    end
  end)

  it("follows saves by renaming, and quick saves of the same size", function()
    start 'd1(s"bd")'
    neap:expect "bd"
    for _, sound in ipairs { "cp", "sn", "hh" } do
      save(('d1(s"%s")'):format(sound), "new")
      folder:shell "mv song.lua song.lua~; mv new song.lua"
      neap:expect(sound)
    end
  end)

  it("plays on while the file is truncated", function()
    start 'd1(s"bd")'
    neap:expect "bd"
    save ""
    system.sleep(0.15)
    save 'd1(s"cp")'
    neap:expect "cp"
    neap:expect("loaded", "err")
    neap:expect("loaded", "err")
    assert.equal(2, select(2, neap:read("err"):gsub("loaded", "")))
  end)

  for kind, fault in pairs { syntax = "(", ["run-time"] = "fast(io.stdin, 1)" } do
    it("changes nothing on a " .. kind .. " error", function()
      start 'drum = "bd" at(0, function() while true do once(s(drum)) sleep(1) end end) d1(s"hh")'
      neap:expect "bd"
      save('drum = "cp" d1(s"cp") d2(s"cp")\n' .. fault)
      neap:expect("song.lua:2:", "err")
      neap.seen.out = #neap:read "out"
      expect_cycles_of "bd"
      neap:expect "hh"
      assert.is_nil(stop():find "cp")
    end)
  end

  it("keeps watching a file that is missing or broken at first", function()
    start()
    neap:expect("cannot open", "err")
    save "d1("
    neap:expect("song.lua:1:", "err")
    save 'd1(s"bd")'
    neap:expect "bd"
  end)

  it("reloads a file that sleeps, and ends its earlier run", function()
    start 'while true do d1(s"bd") sleep(1) d2(s"sn") sleep(1) end'
    neap:expect "sn"
    save 'd1(s"cp")'
    expect_cycles_of "cp"
    assert.equal("", process.words_in(stop():match "cp.*", "bd sn"))
  end)

  it("follows the modules beside the file", function()
    save('return s"bd"', "drums.lua")
    start 'd1((require "drums"))'
    neap:expect "bd"
    save('return s"cp"', "drums.lua")
    neap:expect "cp"
  end)

  it("ends with --cycles", function()
    save 'setcps(16) d1(s"bd sn")'
    local path = folder.path .. "/song.lua"
    local result = process.run { "--watch", path, "--cycles=2", "--out=print" }
    assert.same({ 0, "bd sn bd sn" }, { result.status, process.words_in(result.out, "bd sn") })
  end)

  it("takes one file, and does not render", function()
    assert.equal(2, process.run({ "--watch", "a.lua", "b.lua" }).status)
    assert.equal(2, process.run({ "render", "--watch", "a.lua" }).status)
  end)
end)
