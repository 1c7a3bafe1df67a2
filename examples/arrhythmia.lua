-- arrhythmia: three players have one phrase. Two of them rest after it, and so drift into canons.
-- All three meet again every nine cycles.
setcps(0.45)

local phrase = note"0 7 12 10 7 3 5 7"

d1(phrase:s"superpiano":room(0.3))
d2(phrase:arrhythmia(1/8):add(note(12)):s"supermandolin":gain(1.25):pan(0.15):room(0.3))
d3(phrase:arrhythmia(1/2):sub(note(12)):s"arpy":pan(0.85):room(0.3))
d4(s"bd ~ rs ~")
