-- whenmod: rules on counts of 8, 6 and 5 bars make a long form from one bar of each part.
setbpm(120)

d1(s"bd [~ bd] sn hh":whenmod(8, 7, ply(2)):gain(1.1))
d2(s"hh*8":gain"[1.05 0.88]*4":whenmod(8, 4, fast(2)))
d3(note"4 7 11 14 16 14 11 9":whenmod(6, 4, rev):whenmod(5, 4, add(note(12))):s"supermandolin"
  :gain(1.2):delay(0.3):delaytime(0.375):delayfeedback(0.4))
d4(note"-20(3,8)":whenmod(8, 4, sub(note(4))):whenmod(8, 6, add(note(2))):s"supersaw":lpf(500))
