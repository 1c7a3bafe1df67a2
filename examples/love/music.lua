-- The music: a tune that the game turns into lanterns, and a band that grows with the level.
require("neap").import()
local player = require("neap.love").player()

local music = { player = player, CPS = 0.45 }
music.LANE_OF_NOTE = { [9] = 1, [12] = 2, [16] = 3, [19] = 4 }

-- The first note of each bar stays and the others trade places. Every eighth bar is a rest.
local tune = note"<[9 ~ 12 16 ~ 19 16 ~] [19 ~ 16 ~ 12 9 ~ 12] [16 19 ~ 12 ~ 9 12 ~]>"
  :jumble("<0 1 2 3>", "1 0 0 0"):mask"<0 1!7>"

local chords = note"<[-5,-1,2] [-3,0,4] [-7,-3,0] [-5,0,4]>"
local bass = note"0@3 0 ~ 12 0 7":add(note"<-29 -27 -31 -24>"):s"synthbass":legato(0.8)
local hats = s"hh*16":gain"[1 0.8 0.9 0.8]*4":swingtime(1/96, "[0 1]*8"):jitter(0.002)
local sparkle = note"21 24 28 31 33 31 28 24":fast(2):s"arpy":gain(0.75):pan(sine):room(0.4)

local levels = {
  { drums = s"bd rim bd rim", bass = silence, hats = silence, sparkle = silence },
  { drums = s"bd rim [bd bd] rim", bass = bass, hats = hats:rhythmask"1 0 1", sparkle = silence },
  { drums = s"bd sn [bd bd] sn", bass = bass, hats = hats, sparkle = silence },
  {
    drums = s"bd sn [bd bd] [sn cp]":jumble("<0 0 0 1>", "1 0 0 0"),
    bass = bass,
    hats = hats,
    sparkle = sparkle:rhythmaskProb { 1, 0.5, 0.8, 0.4 },
  },
}
music.LEVELS = #levels

-- The band changes on the next bar line.
---@param level integer
function music.arrange(level)
  for stream, pattern in pairs(levels[level]) do
    player:p(stream, pattern, "cycle")
  end
end

-- A stinger, from the next beat.
function music.cheer()
  player:once(stack { s"cr":gain(0.85), note"[21 24 28 33] ~ ~ ~":s"keys":gain(0.9) }, "beat")
end

-- Opens the filters of the tune and the chords.
---@param glow number from 0 to 1
function music.brighten(glow)
  player:set("glow", glow)
end

local glow = cF(0, "glow")
player:setcps(music.CPS)
player:p("tune", tune:s"supermandolin":gain(1.25):lpf(range(1200, 8000, glow)):room(0.3))
player:p("chords", chords:s"supersaw":attack(0.3):release(1):lpf(range(400, 2400, glow)):gain(0.8))
music.arrange(1)

return music
