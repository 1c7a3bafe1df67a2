-- Press Play. Then change a number
-- or a word, and press Update.
-- New to this? Press Learn.
setbpm(104)

d1(s"bd ~ [~ bd] ~, ~ sn" :gain(1.05))
d2(s"hh*8" :gain"[1 0.85]*4" :every(4, fast(2)))

-- Notes count semitones from middle C.
d3(note"<-15 -19 -24 -17>" :struct"t(3,8)" :s"supersquare" :lpf(500))
d4(note"<[-3,0,4] [-3,0,5] [-5,0,4] [-5,-1,2]>" :s"superpiano" :gain(0.85))

-- jumble moves the notes under a 0.
d5(note"16 12 19 ~ 14 21 ~ 12" :jumble("<0 1 2 3>", "1 0 0 0")
  :s"supermandolin" :gain(1.15) :room(0.4))
