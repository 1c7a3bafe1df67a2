-- One pattern drives the speed of others: an arpeggio and a hi-hat change gear together.
setbpm(96)

local gears = mini"<[1 2] [2 3] [2 1 4 2] [3 1]>"

d1(note"0 3 7 10":fast(gears * 2):add(note"<0 0 -4 -2>/2"):s"arpy":gain(0.95):pan(sine):room(0.3))
d2(s"hh*4":fast(gears):gain(1.05))
d3(s"bd ~ [sn bd] ~":gain(1.1))
d4(note"<-24 -24 -28 -26>/2":s"supersaw":lpf(400):gain(0.9))
