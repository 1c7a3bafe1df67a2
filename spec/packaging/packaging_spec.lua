-- The manual page, the completions and the version. spec/help/manual_spec.lua finds stale files.
local Folder = require "spec.program.folder"
local process = require "spec.program.process"
local read = require("spec.help.sandbox").read

local function output_of(command)
  local pipe = io.popen(command .. " 2>&1")
  local output = pipe:read "*a"
  pipe:close()
  return output
end

local function sorted(words)
  local list = {}
  for word in words:gmatch "%S+" do
    list[#list + 1] = word
  end
  table.sort(list)
  return table.concat(list, " ")
end

local help, flags
setup(function()
  help, flags = process.run({ "--help" }).out, {}
  for first, second in help:gmatch "\n  (%-[%w-]+),? (%-?[%l-]*)" do
    flags[#flags + 1] = first
    flags[#flags + 1] = second:find "^%-" and second or nil
  end
  assert(#flags > 30)
end)

describe("the manual page", function()
  it("has every form and flag of --help, and formats with no warning", function()
    assert.equal("", output_of "man --warnings -l cmake/packaging/neap.1 2>&1 >/dev/null | cat")
    local page = output_of "LC_ALL=C MANWIDTH=200 man -l cmake/packaging/neap.1"
    for _, flag in ipairs(flags) do
      local entry = flag:gsub("%-", "%%-") .. "[%s,]"
      assert(page:find("\n +" .. entry) or page:find("\n +%-%a, " .. entry), flag)
    end
    for line in help:match "^(.-\n)\n":gmatch "neap [^\n]*" do
      assert.matches(line:sub(1, 27):gsub(" +$", "") .. "\n", page, nil, true)
    end
  end)

  it("names the formats that render takes", function()
    local refusal = process.run { "render", "-e", "", "-o", "song.xyz" }
    local endings = assert(refusal.err:match "expected ([^\n]+)")
    assert.matches("write " .. endings .. "\n", help, nil, true)
  end)
end)

describe("completion", function()
  local folder = Folder.for_each_test()
  local OFFERS = {
    { "neap ", "kits render samples song.lua translate" },
    { "neap --li", "--link --link-start-stop --listen" },
    { "neap --ste", "" },
    { "neap song.lua --cy", "" },
    { "neap --dirt here:1 --cycles=4 --se", "--seed" },
    { "neap --cycles ", "" },
    { "neap --out pr", "print" },
    { "neap --out=dirt,pr", "print" },
    { "neap --samples ", "kits" },
    { "neap --watch so", "song.lua" },
    { "neap translate so", "song.lua" },
    { "neap samples ", "add" },
    { "neap samples add ", "dirt kits" },
  }

  for shell, name in pairs { bash = "neap.bash", zsh = "_neap", fish = "neap.fish" } do
    it("in " .. shell .. " offers every flag, and what fits each place", function()
      local root = output_of("pwd"):gsub("\n", "")
      local command = ("mkdir kits && touch song.lua && '%s/spec/packaging/complete' %s "
        .. "'%s/cmake/packaging/completions/%s' 'neap render song.lua -'")
        :format(root, shell, root, name)
      for _, case in ipairs(OFFERS) do
        command = ("%s '%s'"):format(command, case[1])
      end
      local next_line = folder:shell(command):gmatch "([^\n]*)\n"
      assert.equal(sorted(table.concat(flags, " ")), sorted(next_line()))
      for _, case in ipairs(OFFERS) do
        -- Some shells repeat the start of the word, and end a folder with a slash.
        assert.equal(case[2], sorted(next_line():gsub("%S*,", ""):gsub("/", "")), case[1])
      end
    end)
  end
end)

describe("the version that CMakeLists.txt declares", function()
  local version = assert(read("CMakeLists.txt"):match "project%(neap VERSION (%d+%.%d+%.%d+)")

  it("is that of the program and the module", function()
    assert.equal("neap " .. version .. "\n", process.run({ "--version" }).out)
    assert.equal(version, require("neap")._VERSION)
  end)

  for _, place in ipairs {
    { "CHANGELOG.md", "\n## (%S+)" },
    { "cmake/packaging/debian/changelog.in", "^neap %((.-)%)" },
    { "cmake/packaging/neap.1", '"neap (.-)"' },
    { "neap-" .. version .. "-1.rockspec", '\nversion = "(.-)%-1"' },
    { "bindings/web/package.json", '"version": "(.-)"' },
    { "bindings/web/package-lock.json", '"version": "(.-)"' },
  } do
    it("is repeated in " .. place[1], function()
      assert.equal(version, read(place[1]):match(place[2]))
    end)
  end
end)
