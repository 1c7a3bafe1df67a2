-- interlace: two patterns swell and fade in turn, by trading distortion over sixteen cycles.
setbpm(116)

d1(interlace(s"bd(3,8), ~ sn", s"[lt mt]*2 [ht ~ mt lt], rs(5,16)"):gain(0.85))
d2(interlace(note"-17 -5 -17 -7":s"supersquare", note"[~ 10] 14 [~ 7] 5":s"arpy")
  :lpf(1400):legato(0.6):gain(0.75))
