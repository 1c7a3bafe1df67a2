-- jumble: the kick and the snare hold their places, and the hits between them move on each bar.
setbpm(124)

local turns = "<0 1 2 3>"
d1(s"bd hh rs hh sn hh lt ho":jumble(turns, "1 0 0 0 1 0 0 0"):gain(1.1))

-- The same turns make four phrases of one riff, each starting on its root.
d2(note"0 7 3 10 12 7 15 5":jumble(turns, "1 0 0 0 0 0 0 0"):add(note"<0 -4>/4")
  :s"arpy":room(0.2))
d3(note"<-24 -28>/4":struct"t(5,8)":s"supersquare":lpf(500):legato(0.7))
