local Folder = require "spec.program.folder"
local assert_fails = require("spec.helper").assert_fails
local neap = require "neap"

describe("player:load", function()
  local folder = Folder.for_each_test()
  local player, messages, heard

  before_each(function()
    messages, heard = {}, {}
    player = neap.player {
      clock = "stepped", out = "none",
      on_message = function(text) messages[#messages + 1] = text end,
    }
    player:setcps(1)
    player:on("event", function(event) heard[#heard + 1] = event.value.s end)
  end)

  after_each(function()
    player:close()
  end)

  local function load(text, name)
    return player:load(folder:save(name or "song.lua", text))
  end

  -- The sounds of the next cycle. Steps end just before a cycle does.
  local function next_cycle()
    heard = {}
    player:advance(player:now() == 0 and 0.999 or 1)
    table.sort(heard)
    return table.concat(heard, " ")
  end

  it("replaces what the file made, and leaves the rest", function()
    player:p("own", neap.s "cp")
    assert.is_true(load 'd1(s"bd") d2(s"sn") at(2, function() d3(s"oh") end)')
    assert.is_true(load('d4 $ s "rim"', "other.tidal"))
    assert.equal("bd cp rim sn", next_cycle())
    assert.is_true(load 'require("neap").d1(s"hh*2")')
    assert.equal("cp hh hh rim", next_cycle())
    assert.equal("cp hh hh rim", next_cycle())
    assert.same({}, messages)
  end)

  it("replaces its sections and rules", function()
    load [[section("a", { x = s"bd" }) section("b", { x = s"sn" }) section("c", { x = s"oh" })
      rule("*", "*", { fill = s"cp" })]]
    player:go("a", { fill = false })
    assert.equal("bd", next_cycle())
    assert.is_false(load 'section("a", { x = s"lt" }) error "no"')
    assert.equal("bd", next_cycle())
    load 'section("a", { x = s"hh" }) section("b", { x = s"sn" })'
    assert.equal("hh", next_cycle())
    player:go "b"
    assert.equal("sn", next_cycle())
    assert_fails("'c'", player.go, player, "c")
  end)

  it("reports an error, and leaves the music as it was", function()
    load 'd1(s"bd") d2(s"sn")'
    next_cycle()
    for text, wanted in pairs {
      ['d1(s"hh") setcps(2) error "no"'] = "song.lua:1: no",
      ['d1(s"hh"'] = "song.lua:1: ')' expected",
    } do
      local ok, problem = load(text)
      assert.is_false(ok)
      assert.matches(wanted, problem, 1, true)
      assert.equal("bd sn", next_cycle())
      assert.matches(wanted, table.remove(messages), 1, true)
    end
    assert.matches("absent.lua", select(2, player:load(folder.path .. "/absent.lua")))
    assert_fails("expected the name of a file", player.load, player, 3)
    load 'd1(s"hh")'
    assert.equal("hh", next_cycle())
  end)

  it("lets a song sleep and listen, and keeps its globals apart", function()
    local song = 'leaked = 1 local player = ... player:on("cycle", function() once(s"~ cp") end)'
    load(song)
    load(song .. ' d1(s"bd") sleep(1) d1(s"sn")')
    assert.matches("^bd", next_cycle())
    assert.matches("sn$", next_cycle())
    assert.equal(2, #player._timeline.listeners.handles - player._timeline.listeners.taken_off)
    assert.is_nil(rawget(_G, "leaked"))
    assert.same({}, messages)
  end)
end)
