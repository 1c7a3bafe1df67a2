-- rhythmask: masks of five, seven and three steps roll over lines of sixteen.
setbpm(126)

d1(s"bd*4, ~ cp ~ cp":gain(1.05))
d2(note"[-24 -12 -24 -14]*2 [-24 -21 -12 -17]*2":rhythmask"1 0 1 1 0 1 1":s"supersaw"
  :lpf(range(350, 2400, slow(16, tri))):resonance(0.3):legato(0.7))
d3(s"hh*16":gain(1.08):rhythmaskWith("1 0 0 1 0", gain(0.82))) -- the zeros are only quieter
d4(s"rs*16":rhythmaskProb{ 0.7, 0.05, 0.2 }:gain(0.92):pan(rand))
