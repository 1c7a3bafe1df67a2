-- weave: three lines share one slow sweep of pan and filter, each a third of the way behind
-- the last, so that one is always coming forward as another goes.
setcps(0.5)

local sweep = pan(sine) .. lpf(range(400, 5000, sine))

d1(weave(8, sweep, {
  note"0 7 12 7 16 7":s"supersaw":legato(0.5),
  note"19 ~ 21 24 ~ 16 ~ 14":s"supermandolin":gain(1.25),
  note"<-12 -15 -19 -17>*4":s"supersquare":legato(0.6),
}):gain(0.9):room(0.4))
d2(s"bd ~ ~ bd, ~ rs":gain(1.1))
