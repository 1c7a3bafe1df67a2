-- A bass with a filter envelope ducks under the kick, while a pad swells and then fades out.
setbpm(120)

local bass = note"<-24 -24 -28 -26>":ply(4):s"supersaw":adsr(0.005, 0.1, 0.8, 0.05)
local pad = note"[0,3,7,10]":slow(4):s"supersaw":adsr(0.2, 0.1, 1, 1)

p("kick", s"bd*4":duck"bass":duckrelease(0.25))
p("bass", bass:lpf(180):resonance(0.3):lpenv(4):lpattack(0.15):lpdecay(0.25))
p("pad", pad:gain(0.85):room(0.3))

fade("pad", 0)
fade("pad", 1, 2)
sleep(4)
fade("pad", 0, 3)
