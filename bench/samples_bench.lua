-- What a library of 20,000 files in nested folders adds to the time until the first sound.
--
--   build/neap bench/samples_bench.lua
local neap = require "neap"

local PACKS, KINDS, FOLDERS, FILES, RUNS = 20, 5, 10, 20, 9
local WAV = "RIFF\38\0\0\0WAVEfmt \16\0\0\0\1\0\1\0\128\187\0\0\0\119\1\0\2\0\16\0"
  .. "data\2\0\0\0\0\64"

---@param root string
local function make_library(root)
  for pack = 1, PACKS do
    for kind = 1, KINDS do
      local parent = ("%s/Sample Pack %d/Kind %d"):format(root, pack, kind)
      local command = "mkdir -p '%s' && cd '%s' && mkdir $(seq -f Set%%g %d)"
      os.execute(command:format(parent, parent, FOLDERS))
      for i = 0, FOLDERS * FILES - 1 do
        local path = ("%s/Set%d/One shot %03d.wav"):format(parent, i % FOLDERS + 1, i)
        local file = assert(io.open(path, "wb"))
        file:write(WAV)
        file:close()
      end
    end
  end
end

---@param samples string?
---@param sound string
---@return number milliseconds of processor time, the median
local function time_to_sound(samples, sound)
  local times = {}
  for run = 1, RUNS do
    local began = os.clock()
    local player = neap.player { clock = "pulled", samples = samples }
    player:d1(neap.s(sound))
    assert(player:pull(1024):find "[^%z]", "nothing was heard")
    times[run] = 1000 * (os.clock() - began)
    player:close()
  end
  table.sort(times)
  return times[(RUNS + 1) / 2]
end

local root = os.tmpname()
os.remove(root)
make_library(root)
local without, with = time_to_sound(nil, "sine"), time_to_sound(root, "Set3")
os.execute("rm -r " .. root)
print(("%.1f ms with no samples, %.1f ms with %d files"):format(without, with,
  PACKS * KINDS * FOLDERS * FILES))
