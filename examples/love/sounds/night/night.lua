-- The source of night.ogg, the game's stem:
--   neap render --loop --cycles 4 --rate 24000 -o night.ogg night.lua
setcps(0.5)
local chords = note"<[-3,0,4] [-7,-3,0] [-5,0,4] [-5,-1,2]>"
d1(chords:s"strings":attack(0.4):release(1):lpf(1800):gain(0.8):room(0.5))
