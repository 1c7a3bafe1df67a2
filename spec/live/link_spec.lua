-- What is said when Link cannot be had. Link itself uses multicast, so no spec turns it on:
-- scripts/check-link tries it in network namespaces, and spec/c/sync_test.c tries the steering.
local assert_fails = require("spec.helper").assert_fails
local neap = require "neap"

local PROGRAM = os.getenv "NEAP_PROGRAM" or "build/neap"

local function run(arguments)
  local pipe = assert(io.popen(("%s %s 2>&1; echo status $?"):format(PROGRAM, arguments)))
  local output = pipe:read "*a"
  pipe:close()
  return output
end

describe("Link", function()
  local function play(options, give)
    local lines = {}
    options.clock, options.out = "stepped", "print"
    options.on_message = function(line) lines[#lines + 1] = line end
    local player = neap.player(options)
    give(player)
    player:d1(neap.s "bd")
    player:advance(1)
    assert.equal(0, player:linkPeers())
    player:close()
    return table.concat(lines, "\n")
  end

  for name, case in pairs {
    link = { { link = true }, function() end },
    link_start_stop = { { link_start_stop = true }, function() end },
    enableLink = { {}, function(player) player:enableLink() end },
    enableLinkStartStop = { {}, function(player) player:enableLinkStartStop() end },
  } do
    it("is left off with a warning when a stepped player is given " .. name, function()
      local lines = play(case[1], case[2])
      assert.matches("Link is left off", lines)
      assert.matches("s=bd", lines)
    end)
  end

  it("can be turned off when it is not on", function()
    local lines = play({ link = false }, function(player) player:disableLink() end)
    assert.matches("^[^\n]*s=bd[^\n]*$", lines)
  end)

  it("says that it takes no grid", function()
    assert.matches("at once", play({}, function(player) player:disableLink "cycle" end))
  end)

  it("refuses options that make no sense", function()
    assert_fails("link: expected true or false", neap.player, { clock = "stepped", link = "yes" })
    assert_fails("needs Link", neap.player,
      { clock = "stepped", link = false, link_start_stop = true })
    assert_fails("one clock", neap.player, { clock = "stepped", link = true, midi_sync = "x" })
  end)

  it("is refused by render as a flag", function()
    assert.matches("cannot use Link.*status 2", run "render --link -e 'print()' -o none.wav")
  end)

  it("is left off by a render of Tidal code that asks for it", function()
    local path = os.tmpname()
    local output = run(("render --tidal --cycles 1 -o %s.mid -e enableLink -e '%s' -e %s")
      :format(path, 'd1 $ s "bd"', "'streamDisableLink tidal'"))
    os.remove(path)
    assert(os.remove(path .. ".mid"), output)
    assert.matches("Link is left off.*status 0", output)
  end)
end)
