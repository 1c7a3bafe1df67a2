-- striate: sounds are cut into grains and dealt out in turn, so a cymbal and a chord shimmer.
setcps(0.4)

d1(s"cr 808cy":striate(16):every(3, rev):speed"<1 0.75 1.5 0.5>":pan(sine))
d2(note"<[0,7,16] [-3,4,12] [-7,0,9] [-5,2,11]>":s"arpy":striateBy("<16 12>", 0.25)
  :gain(0.8):room(0.5):size(0.8))
d3(s"bd [~ bd] sn ~":every(4, striate(4)):gain(1.1))
