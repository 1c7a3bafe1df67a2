-- Plays the blocks that a newcomer copies, on the built-in sound, and measures each stream.
-- scripts/test hides the machine's samples, as on a fresh install.
local assert_fails = require("spec.helper").assert_fails
local commands = require "neap.player.commands"
local neap = require "neap"
local sandbox = require "spec.help.sandbox"

local RATE = 16000
local STEP = RATE / 20 -- `level` remembers 50 ms
local MIN_LEVEL = 0.02
local MIN_CYCLES = 4
local MAX_SECONDS = 180

local function load_piece(player, code)
  local path = os.tmpname()
  local file = assert(io.open(path, "w"))
  file:write(code)
  file:close()
  player:load(path)
  os.remove(path)
end

-- Pulls for MIN_CYCLES after the script has ended. Returns the peak of each stream that played.
local function measure(player)
  local peaks, last_cycle = {}, MIN_CYCLES
  for _ = 1, MAX_SECONDS * RATE / STEP do
    player:update()
    for _, stream in ipairs(commands.streams(player)) do
      peaks[stream.name] = peaks[stream.name] or stream.is_playing and 0 or nil
    end
    player:pull(STEP)
    for name, peak in pairs(peaks) do
      peaks[name] = math.max(peak, player:level(name))
    end
    if player._timeline:next_task() then
      last_cycle = player:now() + MIN_CYCLES
    elseif player:now() >= last_cycle then
      return peaks
    end
  end
  error "the script does not end"
end

local function assert_sounds(code)
  local warnings = {}
  local function on_message(text)
    warnings[#warnings + 1] = text
  end
  local player = neap.player { clock = "pulled", rate = RATE, on_message = on_message }
  load_piece(player, code)
  local peaks = measure(player)
  player:close()
  assert(#warnings == 0, warnings[1])
  assert(next(peaks), "nothing plays")
  for name, peak in pairs(peaks) do
    assert(peak >= MIN_LEVEL, ("stream %s is too quiet: its peak is %g"):format(name, peak))
  end
end

describe("on a fresh install, each stream sounds and nothing warns in", function()
  for _, path in ipairs { "docs/tutorial.md", "docs/recipes.md" } do
    local text = sandbox.read(path)
    assert(text:find "```lua\n", path .. " has no blocks")
    for start, code in text:gmatch "()```lua\n(.-)```" do
      -- A game's blocks make their own players. spec/love and pulled_recipe_spec listen to those.
      if not code:find "require" then
        it(("%s:%d"):format(path, select(2, text:sub(1, start):gsub("\n", "")) + 1), function()
          assert_sounds(code)
        end)
      end
    end
  end

  it("no block that has a fault", function()
    assert_fails("nothing plays", assert_sounds, 'local drums = s"bd"')
    assert_fails("fsat", assert_sounds, 'd1(s"bd":fsat(2))')
    assert_fails("snn", assert_sounds, 'd1(s"<bd bd bd snn>")')
    assert_fails("stream 2 is too quiet", assert_sounds, 'd1(s"bd") d2(s"hh":gain(0.3))')
    assert_fails("stream 2 is too quiet", assert_sounds, 'd1(s"bd") sleep(6) d2(s"hh":amp(0))')
  end)
end)
