-- swingtime: a boogie that goes from straight eighths to a full shuffle, four bars at a time.
setbpm(132)

local shuffled = swingtime("<0 1%48 1%24>/4", "[0 1]*4")
local twelve_bars = note"<0 0 0 0 5 5 0 0 7 5 0 7>"

d1(shuffled(s"bd [sn bd] bd sn, linnhats*8":gain"[1.05 0.9]*4"))
d2(shuffled(note"-24 -20 -17 -15 -14 -15 -17 -20":add(twelve_bars):s"superpiano"
  :legato(0.9):gain(0.95)))
d3(shuffled(note"[4,10,14]":struct"~ t ~ ~ t ~ ~ <~ t>":add(twelve_bars):s"superpiano":gain(0.87)))
