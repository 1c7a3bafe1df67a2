-- brak: every other bar is squeezed and pushed off the beat, which turns a plain beat into a break.
setbpm(100)

d1(s"bd [hh bd] sn [hh sn:1]":brak():every(4, fast(2)):shape(0.2))
d2(s"hh*8":gain"[1.1 0.92]*4")
d3(note"<-22 -22 -19 -24>":struct"t ~ ~ t ~ ~ t ~":s"supersquare":lpf(450))
d4(note"[2,5,9] ~ [2,5,12] [0,4,7]":brak():s"superpiano":legato(0.4):gain(0.9):room(0.3))
