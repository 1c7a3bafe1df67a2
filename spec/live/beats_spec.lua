local Folder = require "spec.program.folder"
local assert_fails = require("spec.helper").assert_fails
local neap = require "neap"

describe("the option beats", function()
  local folder = Folder.for_each_test()

  it("sets the callbacks, the grid and the beats a minute", function()
    local player, heard = neap.player { clock = "stepped", out = "none", beats = 3 }, {}
    player:setbpm(180)
    assert.equal(1, player:getcps())
    assert.equal(180, player:getbpm())
    player:on("beat", function(beat, cycle) heard[#heard + 1] = ("%d.%d"):format(cycle, beat) end)
    player:on("event", function(event) heard[#heard + 1] = ("%.3f"):format(event.cycle) end)
    player:advance(0.1)
    player:once(neap.s "bd", "beat")
    player:advance(1.3)
    player:close()
    assert.equal("0.0 0.1 0.333 0.2 1.0 1.1", table.concat(heard, " "))
  end)

  it("is a whole number from 1 to 64", function()
    for _, beats in ipairs { 0, 65, 2.5, "3", 0 / 0, false } do
      assert_fails("beats: expected a whole number from 1 to 64", neap.player, { beats = beats })
    end
  end)

  it("gives a MIDI file its metre, its tempo and its bars", function()
    folder:render('setbpm(120) d1(note"0":s"piano")', "waltz.mid", 2, "--beats", "3")
    local bytes = folder:shell "cat waltz.mid"
    assert.truthy(bytes:find("\255\88\4\3\2", 1, true)) -- 3/4
    assert.truthy(bytes:find("\255\81\3\7\161\32", 1, true)) -- 500,000 microseconds
    assert.truthy(bytes:find("\173\0\255\47\0", 1, true)) -- the end, after 6 * 960 ticks
  end)
end)
