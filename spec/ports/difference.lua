-- lua5.4 difference.lua A.wav B.wav: passes if two renders are within 1e-5, and are not silent.
local function samples_of(path)
  local file = assert(io.open(path, "rb"))
  local bytes, at = file:read "a", 13
  file:close()
  while true do
    local name, data, after = string.unpack("<c4s4", bytes, at)
    if name == "data" then
      return data
    end
    at = after + #data % 2
  end
end

local a, b = samples_of(arg[1]), samples_of(arg[2])
assert(#a == #b, ("the lengths differ: %d and %d bytes"):format(#a, #b))
local peak, difference = 0, 0
for at = 1, #a, 3 do
  local x, y = string.unpack("<i3", a, at) / 2 ^ 23, string.unpack("<i3", b, at) / 2 ^ 23
  peak, difference = math.max(peak, math.abs(x)), math.max(difference, math.abs(x - y))
end
print(("%d frames, peak %.2f, largest difference %.1e"):format(#a // 6, peak, difference))
os.exit(peak > 0.1 and difference <= 1e-5)
