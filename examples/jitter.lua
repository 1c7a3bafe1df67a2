-- jitter: a slow trio in which nobody but the kick is quite on time.
setbpm(78)

d1(s"bd ~ [~ bd] ~":gain(1.1))
d2(s"~ sn ~ sn":jitterWith(function(r) return r * 0.015 end)) -- only ever late
d3(s"hh*8":gain"[1.08 0.9]*4":jitterP(range(0, 0.012, slow(8, tri)))) -- tight, loose, tight

-- Each note of a chord moves by itself, as under a hand.
d4(note"<[-10,0,5,9,16] [-17,-1,5,9,16] [-12,-1,4,7,14] [-15,1,7,10,17]>":struct"t@5 t@3"
  :jitter(0.012):s"superpiano":gain(0.85):lpf(2200):room(0.4):size(0.7))
