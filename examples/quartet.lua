-- Eight bars for General MIDI's piano, bass, drums and flute. The flute comes in the second time.
setbpm(104)

local changes = note"<[-3,0,4,7] [-3,0,2,5] [-5,-1,2,5] [-5,-1,0,4]>"
local walk = note"<[a2 c3 e3 ds3] [d3 f3 a3 gs3] [g3 d3 b2 g2] [c3 e3 g3 b2]>"
local tune = note"<[e6@3 c6 a5@2 b5 c6] [d6@3 f6 a6@4] [g6@3 f6 d6@2 b5 d6] [e6@6 ~@2]>"

d1(changes:struct"t@3 t@2 ~ t ~":s"gm_epiano1":gain(0.85):pan(0.35):room(0.2))
d2(walk:s"gm_acoustic_bass":legato(0.9))
d3(n"[51 [51@2 51]]*2, ~ 44 ~ 44, 36 ~ [~@2 36] ~":s"gm_drums":gain(0.9):room(0.1))

sleep(4)
d4(tune:s"gm_flute":legato(0.95):pan(0.65):room(0.35))
sleep(4)
hush()
