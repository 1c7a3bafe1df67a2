-- lua5.4 stamper.lua COUNT: prints a loopback port, and then the arrival time and the bytes of each
-- packet sent to it, until a little after COUNT bundles have come. As a process of its own, it is
-- not held up by whatever the spec's Lua is doing.
local socket = require "socket"

local udp = assert(socket.udp())
assert(udp:setsockname("127.0.0.1", 0))
print((select(2, udp:getsockname())))
io.stdout:flush()

local lacking = tonumber(arg[1])
while true do
  udp:settimeout(lacking > 0 and 20 or 0.1)
  local packet = udp:receive()
  if not packet then
    break
  end
  local arrival = socket.gettime()
  lacking = lacking - (packet:find "^#bundle" and 1 or 0)
  print(("%.6f %s"):format(arrival, table.concat({ packet:byte(1, -1) }, " ")))
end
