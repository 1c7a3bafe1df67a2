-- What differs between Unix and Windows. These use no shell of their own, so they run on both.
local Folder = require "spec.program.folder"
local process = require "spec.program.process"
local paths = require "neap.util.paths"

describe("paths", function()
  local unix, windows = paths.with_separator "/", paths.with_separator "\\"

  it("have drives and backslashes on Windows", function()
    assert.equal("C:/Müsik", windows.folder_of [[C:\Müsik\song.lua]])
    assert.equal("C:", windows.folder_of [[C:\song.lua]])
    assert.equal("C:.", windows.folder_of "C:song.lua")
    assert.equal("//host/share", windows.folder_of [[\\host\share\song.lua]])
    assert.is_nil(windows.folder_of "song.lua")
    assert.same({ "d:", "/a/b" }, { windows.split_drive [[d:\a/b]] })
  end)

  it("have neither on Unix", function()
    assert.is_nil(unix.folder_of [[C:\Müsik\song.lua]])
    assert.same({ "", "//a/b/c" }, { unix.split_drive "//a/b/c" })
    assert.equal([[~\a]], unix.expand_home [[~\a]])
  end)
end)

describe("the program, on any system,", function()
  local folder = Folder.for_each_test()

  local function native(path)
    return (path:gsub("/", package.config:sub(1, 1)))
  end

  local function output_of(args, input)
    table.insert(args, 1, "--out=none")
    local result = process.run(args, input)
    assert.same({ 0, "" }, { result.status, result.err })
    return result.out
  end

  it("gets its arguments as they were given", function()
    local words = { "Müsik 日本 🥁", [[a "b" \"c\\" d\]], "", "*", "x\ny", "%PATH% & ^" }
    local args = { folder:save("echo.lua", "io.write(table.concat(arg, '|'))") }
    for i, word in ipairs(words) do
      args[i + 1] = word
    end
    assert.equal(table.concat(words, "|"), output_of(args))
  end)

  it("loads files with CRLF and any name, from beside the script", function()
    folder:save("größe.lua", "return [[a\r\nb]]\r\n")
    local script = folder:save("日本.lua", "print((require 'größe'))\r\nprint(dofile(...))\r\n")
    assert.equal("a\nb\na\nb\n", output_of { native(script), native(folder.path .. "/größe.lua") })
  end)

  it("makes, renames and removes files under their real names", function()
    local script = folder:save("s.lua", [[
      local function at(name) return arg[1] .. "/" .. name end
      for _, name in ipairs { "ä", "ö" } do assert(io.open(at(name), "w")):close() end
      assert(os.rename(at "ä", at "日"))
      assert(os.remove(at "ö"))]])
    output_of { script, folder.path }
    assert.equal("s.lua 日", folder:names())
  end)

  it("reads and writes the standard streams as bytes", function()
    local bytes = "a\r\nb\n\26c"
    assert.equal(bytes, output_of({ "-e", "io.write(io.read 'a')" }, bytes))
    assert.equal("3\n7\n", output_of({}, "1 +\r\n2\r\n3 + 4"))
  end)

  it("renders to a file with any name, over an older one", function()
    local path = folder:save("Stück.jsonl", "old")
    assert.equal(0, folder:render('d1(s"bd sn")', "Stück.jsonl", 1).status)
    local file = assert(io.open(path, "rb"))
    assert.matches('^{[^\r\n]*"bd"[^\r\n]*}\n{[^\r\n]*"sn"[^\r\n]*}\n$', file:read "*a")
    file:close()
    assert.equal("Stück.jsonl", folder:names())
  end)
end)
