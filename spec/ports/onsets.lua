-- lua5.4 onsets.lua COUNT FRAMES < recording: passes if 16-bit stereo sound holds COUNT clicks,
-- each exactly FRAMES after the one before.
local count, step = tonumber(arg[1]), tonumber(arg[2])
local bytes, onsets = io.read "a", {}
for frame = 0, #bytes // 4 - 1 do
  local is_loud = math.abs(string.unpack("<i2", bytes, 4 * frame + 1)) > 1000
  if is_loud and (#onsets == 0 or frame - onsets[#onsets] > step / 2) then
    onsets[#onsets + 1] = frame
  end
end
local worst = 0
for i, frame in ipairs(onsets) do
  worst = math.max(worst, math.abs(frame - onsets[1] - (i - 1) * step))
end
print(("%d of %d onsets, at most %d frames from their place"):format(#onsets, count, worst))
os.exit(#onsets == count and worst == 0)
