-- The song. Change it while the game runs, and press R.
setcps(0.5)
local glow = cF(0, "glow") -- the intensity, from 0 to 1
local night = s"night":stem(4):lpf(range(600, 4000, glow))
local bass = note"0@3 0 ~ 12 0 7":add(note"<-27 -31 -24 -29>"):s"synthbass":legato(0.8)
local hats = s"hh*16":gain"[1 0.8 0.9 0.8]*4":degradeBy(range(0.9, 0, glow))
local sparkle = note"21 24 28 31 33 31 28 24":fast(2):s"arpy":gain(range(0.4, 0.8, glow)):pan(sine)
local wild = s"bd sn [bd bd] [sn cp]":jumble("<0 0 0 1>", "1 0 0 0")

section("dusk", { night = night, drums = s"bd rim bd rim", hats = hats })
section("fair", { night = night, drums = s"bd sn [bd bd] sn", hats = hats, bass = bass })
section("blaze", { night = night, drums = wild, hats = hats, bass = bass, sparkle = sparkle })
rule("*", "*", { fill = s"bd [sn sn] [ht mt] [lt sn*3]":gain(0.9), fade = 1 })

-- The lanterns. The first note of each bar stays and the others trade places.
local tune = note"<[9 ~ 12 16 ~ 19 16 ~] [19 ~ 16 ~ 12 9 ~ 12] [16 19 ~ 12 ~ 9 12 ~]>"
  :jumble("<0 1 2 3>", "1 0 0 0"):mask"<0 1!7>"
p("tune", tune:s"supermandolin":gain(1.25):lpf(range(1200, 8000, glow)):room(0.3))
