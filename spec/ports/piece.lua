-- What each port renders: drums, synths, filters, delay, reverb, a spectral effect and chance.
setcps(1)
d1(s"bd [hh hh] sn [hh cp]":jumble("<0 1 2>", "1 0 0 0"):degradeBy(0.1):pan(sine))
d2(note"-12 [0,4,7] -5 2":s"<supersaw superpiano>":lpf(range(400, 3000, sine)):room(0.3):gain(0.8))
d3(note"12 19 24":s"arpy":delay(0.4):delaytime(0.125):delayfeedback(0.4):orbit(2):gain(0.8))
d4(s"~ cr":hbrick(0.2):gain(0.7))
