-- Folders as people keep them. Each file holds a level of its own, so a render shows which played.
local Folder = require "spec.program.folder"
local kits = require "spec.output.kits"
local process = require "spec.program.process"

describe("a sample folder", function()
  local folder = Folder.for_each_test()

  local function put(...)
    kits.put(folder.path, ...)
  end

  -- Returns the numbers of the files that these words play, and the warnings.
  local function play(words, ...)
    local code = ('setcps(1/%d) d1(s"%s")'):format(select(2, words:gsub("%S+", "")), words)
    local options = { "--rate", "8000" }
    for _, name in ipairs(... and { ... } or { "F" }) do
      options[#options + 1] = "--samples=" .. folder.path .. "/" .. name
    end
    local result = folder:render(code, "out.wav", 1, (table.unpack or unpack)(options))
    assert.equal(0, result.status, result.err)
    local bytes, heard = folder:shell "sox -D out.wav -t s16 -L - remix 1", {}
    for _ in words:gmatch "%S+" do
      local at = 2 * (8000 * #heard + 400) + 1
      local low, high = bytes:byte(at, at + 1)
      heard[#heard + 1] = kits.number_of((low + 256 * high) / 32768)
    end
    return table.concat(heard, " "), (result.err:gsub(folder.path:gsub("%p", "%%%0") .. "/", ""))
  end

  local function assert_plays(expected, ...)
    assert.same({ expected, "" }, { play(...) })
  end

  it("has the banks that LÖVE's loader must have too", function()
    put(kits.LIBRARY)
    assert_plays(kits.NUMBERS, kits.WORDS)
  end)

  it("plays MP3 and Opus, after the primary formats", function()
    put { "F/bd/z.wav" }
    folder:shell "mkdir F/sn"
    for _, name in ipairs { "F/bd/a.mp3", "F/bd/b.opus", "F/sn/a.MP3" } do
      folder:save(name, kits.compressed(name:lower():match "%w+$"))
    end
    for _, sound in ipairs { "bd:1", "bd:2", "sn" } do
      local code = ('setcps(10) d1(s"%s")'):format(sound)
      local result = folder:render(code, "out.wav", 1, "--samples", folder.path .. "/F")
      assert.equal("", result.err)
      assert.near(2, tonumber(folder:shell "soxi -D out.wav"), 0.1, sound)
    end
    assert_plays("1", "bd")
  end)

  it("keeps a bank's own files to themselves, whatever is below or beside it", function()
    put { "F/bd/a.wav", "F/bd/More/b.wav", "F/bd.wav", "F/Pack/bd/c.wav", "F/F/d.wav" }
    assert_plays("1 1 2 3 3 4 5", "bd bd:1 More F F:1 Pack_bd F_F")
  end)

  it("gives a name to the folder that has it, before one that is respelt", function()
    put { "F/a_b/x.wav", "F/a b/x.wav", "F/c&d/x.wav", "F/c+d/x.wav", "F/(old) 1.5 kit!/x.wav" }
    assert_plays("1 1 2 3 4 5", "a_b a_b:1 F_a_b c_d c_d:1 old_1.5_kit")
  end)

  it("finds an accent however it is written", function()
    put { "F/u\204\136ber/x.wav", "F/ni\195\177o/x.wav", "F/\227\129\139\227\130\153/x.wav" }
    assert_plays("1 1 2 3", "\195\188ber u\204\136ber nin\204\131o \227\129\140")
  end)

  it("hides an earlier folder's bank only with a bank of the same rank, or says so", function()
    put { "A/bd/x.wav", "A/sn/x.wav", "A/cp/x.wav", "B/P/bd/x.wav", "B/sn.wav", "B/cp/x.wav" }
    local heard, warnings = play("bd bd sn cp", "A", "B")
    assert.equal("1 1 2 6", heard)
    assert.equal("the sound 'bd' is A/bd, and not B/P/bd; rename one to play both\n"
      .. "the sound 'sn' is A/sn, and not B/sn.wav; rename one to play both\n", warnings)
  end)

  for command, message in pairs {
    ["ln -s gone.wav F/bd/0.wav"] = "F/bd/0.wav: it is a link to something that does not exist",
    ["ln -s ../gone F/kit"] = "F/kit: it is a link to something that does not exist",
    ["ln -s me F/me"] = "F/me: it is a link that loops",
    ["ln -s .. F/bd/up"] = "F/bd/up: it is a link that loops back to a folder above it",
    ["ln -s ../.. F/bd/out"] = "F/bd/out: it is a link that loops back to a folder above it",
    ["mkfifo F/bd/0.wav"] = "F/bd/0.wav: it is neither a plain file nor a folder",
    ["touch F/bd/0.m4a F/bd/1.wma"] = "F/bd/0.m4a and 1 more: the format is not supported; "
      .. "convert to wav or flac",
    ["mkdir -p F/1/2/3/4/5/6/7/8/9/10/11/12/13/14"] = "F/1/2/3/4/5/6/7/8/9/10/11/12/13: "
      .. "folders are searched only 12 deep",
  } do
    it("loads the rest, with one message, after " .. command, function()
      put { "F/bd/a.wav", "F/1/2/3/4/5/6/7/8/9/10/11/deepest/a.wav" }
      folder:shell(command)
      local warning = "cannot load samples from " .. message .. "\n"
      assert.same({ "1 2", warning }, { play "bd deepest" })
    end)
  end

  it("is read afresh when it is added again", function()
    put { "F/bd/a.wav", "F/kept/a.caf" }
    local code = ([[addsamples "%s/F" os.execute "cd %s/F && mv bd old"
      addsamples "%s/F" print(table.concat(soundnames(), " "))]]):gsub("%%s", folder.path)
    local names = process.run { "--out", "none", "-e", code }.out
    assert.equal("kept old", process.words_in(names, "kept old"))
  end)
end)
