-- gracenotes: a jig, plain for four bars and then ornamented, over a drone.
setcps(0.8)

local jig = note"<[2 6 9 14 9 6] [7 11 14 11@2 7] [6 9 14 16 14 9] [4 7 6 2@3]>"
local downbeats = cat("0", "0", "0", "0", "1 0 0 1 0 0", "1 0 0 1 0 0", "1 0 0 1 0 0", "1 0 0")

d1(jig:gracenotes(1/24, downbeats):add(note(12)):s"supermandolin":gain(1.25):room(0.3))
d2(note"[-10,-3]/2":s"supersaw":lpf(700):attack(0.2):release(2):gain(0.88))
d3(s"lt ~ mt lt mt mt":gracenotesRand(1/36):gain"1.05 0.85 0.85 1 0.85 0.85")
