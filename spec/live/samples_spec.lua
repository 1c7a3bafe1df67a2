local Folder = require "spec.program.folder"
local neap = require "neap"
local process = require "spec.program.process"

describe("sample folders", function()
  local folder = Folder.for_each_test()
  local root, player

  local function touch(...)
    for _, name in ipairs { ... } do
      local path = root .. "/" .. name
      os.execute(("mkdir -p '%s' && : >'%s'"):format(path:match "^(.*)/", path))
    end
  end

  local function known()
    local names = {}
    for _, name in ipairs(player:soundnames()) do
      assert.is_nil(names[name])
      names[name] = true
    end
    return names
  end

  before_each(function()
    root = folder.path
    player = neap.player { clock = "stepped", out = "none" }
  end)
  after_each(function()
    player:close()
  end)

  it("stand in front of the built-in sounds, and each name is listed once", function()
    touch("bd/a.wav", "arpy/a.wav", "zither/a.wav")
    player:addsamples(root)
    local names = known()
    assert.is_true(names.bd and names.sn and names.arpy and names.superpiano and names.zither)
  end)

  it("are banks only if they hold sound files", function()
    touch("é è/a b.WAV", "fl/x.Flac", "og/x.ogg", "ai/x.aiff", "text/x.txt", "dot/._x.wav")
    touch "deep/er/x.wav"
    player:addsamples(root)
    local names = known()
    assert.is_true(names["é è"] and names.fl and names.og and names.ai and names.deep and names.er)
    assert.is_nil(names.text or names.dot)
  end)

  it("can be a bank themselves, and are read afresh when added again", function()
    touch "solo/a.wav"
    player:addsamples(root .. "/solo/")
    assert.is_true(known().solo)
    assert.is_nil(known().inner)
    touch "solo/inner/a.wav"
    player:addsamples(root .. "/solo")
    assert.is_true(known().inner)
  end)

  it("belong to one player", function()
    touch("a/one/x.wav", "b/two/x.wav")
    local first = player
    local folders = { root .. "/a", root .. "/b" }
    player = neap.player { clock = "stepped", out = "none", samples = folders }
    assert.is_true(known().one and known().two)
    player:close()
    player = first
    assert.is_nil(known().one)
  end)

  it("are refused with the reason", function()
    touch "notes.txt"
    assert.error_matches(function()
      player:addsamples(root .. "/nowhere")
    end, "addsamples: cannot use the folder '.*/nowhere': No such file")
    assert.error_matches(function()
      neap.player { out = "none", samples = root }
    end, "samples: cannot use the folder .*: no wav")
    assert.error_matches(function()
      player:addsamples(3)
    end, "expected the name of a folder, got a number")
  end)

  it("are given to the program with --samples", function()
    touch("a/one/x.wav", "b/two/x.wav")
    local code = "print(table.concat(soundnames(), ' '))"
    local result = process.run {
      "--out", "none", "--samples", root .. "/a", "--samples=" .. root .. "/b", "-e", code,
    }
    assert.equal("one two", process.words_in(result.out, "one two"))
    assert.equal(2, process.run { "--samples", root .. "/c", "-e", "" }.status)
  end)
end)
