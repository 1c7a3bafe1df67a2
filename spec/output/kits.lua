-- Folders of sound files that can be told apart: the nth holds a steady level of n / 32.
local kits = {}

-- Of a sample at the left, with every control at its default.
local GAIN = 0.4 * math.sqrt(0.5)

kits.LIBRARY = {
  "F/bd/b.wav", "F/bd/c.aiff", "F/bd/d.flac", "F/bd/a.caf", "F/bd/a.w64",
  "F/kick.wav", "F/Big Boom.WAV",
  "F/Pack/Drums/Kicks/x.wav", "F/Zoo/Kicks/x.wav",
  "F/sn/Acoustic/x.wav", "F/sn/Brush/x.wav",
  "F/cafe\204\129/x.wav", "F/Open Hats/x.wav", "F/R&B/x.wav", "F/cp/only.caf",
}
kits.WORDS = "bd bd:1 bd:2 bd:3 bd:4 kick Big_Boom F F:1 Kicks Kicks:1 Zoo_Kicks Pack sn sn:1 "
  .. "Brush caf\195\169 Open_Hats R_B cp"
kits.NUMBERS = "1 2 3 4 5 6 7 7 6 8 9 9 8 10 11 11 12 13 14 15"

function kits.put(root, paths)
  for number, path in ipairs(paths) do
    path = root .. "/" .. path
    local command = "mkdir -p '%s' && sox -D -r 8000 -n -b 16 -c 1 '%s' trim 0 0.1 dcshift %.5f"
    assert(os.execute(command:format(path:match "^(.*)/", path, number / 32)))
  end
end

function kits.number_of(level)
  return math.floor(level / GAIN * 32 + 0.5)
end

local function bytes_of(number, count)
  return count == 0 and ""
    or string.char(number % 256) .. bytes_of(math.floor(number / 256), count - 1)
end

local function xor(a, b)
  local result = 0
  for bit = 0, 31 do
    result = result + (math.floor(a / 2 ^ bit) + math.floor(b / 2 ^ bit)) % 2 * 2 ^ bit
  end
  return result
end

local function ogg_page(flags, position, serial, packets)
  local head = "OggS\0" .. string.char(flags) .. bytes_of(position, 8) .. "neap"
    .. bytes_of(serial, 4)
  local tail = string.char(#packets)
  for _, packet in ipairs(packets) do
    tail = tail .. string.char(#packet)
  end
  tail = tail .. table.concat(packets)
  local crc = 0
  for byte in (head .. "\0\0\0\0" .. tail):gmatch "." do
    crc = xor(crc, byte:byte() * 2 ^ 24)
    for _ = 1, 8 do
      crc = crc >= 2 ^ 31 and xor(crc * 2 - 2 ^ 32, 0x04C11DB7) or crc * 2
    end
  end
  return head .. bytes_of(math.floor(crc), 4) .. tail
end

-- Two seconds of silence as "mp3" or "opus", neither of which sox is sure to write.
function kits.compressed(format)
  if format == "mp3" then
    return ("\255\251\148\196" .. ("\0"):rep(380)):rep(84) -- 128 kbit/s, 48 kHz, mono
  end
  local packets = {}
  for i = 1, 100 do
    packets[i] = "\248\255\254" -- 20 ms
  end
  return ogg_page(2, 0, 0, { "OpusHead\1\1\0\0" .. bytes_of(48000, 4) .. "\0\0\0" })
    .. ogg_page(0, 0, 1, { "OpusTags" .. bytes_of(0, 8) })
    .. ogg_page(4, 96000, 2, packets)
end

return kits
