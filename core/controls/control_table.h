// Every control of SuperDirt and of the built-in sound, sorted by key:
// CONTROL(OSC key, function name, type, whether it can follow a bus, aliases, summary, example).
// One without an example is a name that Tidal has, but that nothing in SuperDirt itself reads.
// Whoever includes this defines CONTROL first.
CONTROL(accelerate, "accelerate", READ_NUMBER, false, "",
        "Changes a sample's speed as it plays, ending at 1 + this times the first.",
        "s'arpy*2':accelerate'1 -0.5'")
CONTROL(adsrattack, "adsrattack", READ_NUMBER, true, "",
        "Seconds for the envelope of `adsr` to rise.", "note'c e':s'saw':adsrattack(0.2)")
CONTROL(adsrdecay, "adsrdecay", READ_NUMBER, true, "",
        "Seconds for the envelope of `adsr` to fall to its sustain.",
        "note'c e':s'saw':adsrdecay(0.2)")
CONTROL(adsrrelease, "adsrrelease", READ_NUMBER, true, "",
        "Seconds for the envelope of `adsr` to fall once the note has ended.",
        "note'c e':s'saw':adsrrelease(0.8)")
CONTROL(adsrsustain, "adsrsustain", READ_NUMBER, true, "",
        "The level, from 0 to 1, at which the envelope of `adsr` stays until the note ends.",
        "note'c e':s'saw':adsrdecay(0.1):adsrsustain(0.3)")
CONTROL(amp, "amp", READ_NUMBER, true, "", "Loudness on a linear scale; 0.4 by default.",
        "s'bd sn':amp'0.4 0.2'")
CONTROL(array, "array", READ_BYTES, false, "", "Raw bytes, as for a MIDI system-exclusive message.",
        "s'midi':midicmd'sysex':array { 240, 126, 247 }")
CONTROL(attack, "attack", READ_NUMBER, true, "att",
        "Seconds for the envelope to rise; give `release` too.", "s'pad':attack(0.2):release(0.5)")
CONTROL(bandf, "bandf", READ_NUMBER, true, "bpf", "The centre of a band-pass filter, in Hz.",
        "s'bd sn':bandf'400 2000'")
CONTROL(bandq, "bandq", READ_NUMBER, true, "bpq", "How narrow the band-pass filter is, from 1 up.",
        "s'sn*2':bandf(1000):bandq'1 8'")
CONTROL(bank, "bank", READ_WORD, true, "", "A prefix for the sound's name, to choose a kit.",
        "s'bd sn':bank'tr808'")
CONTROL(begin, "begin", READ_NUMBER, false, "", "Where in the sample to start, from 0 to 1.",
        "s'bev*2':begin'0 0.5':cut(1)")
CONTROL(binshift, "binshift", READ_NUMBER, true, "", "Shifts and stretches the spectrum's bins.",
        "s'bd sn':binshift'0.1 0.5'")
CONTROL(button0, "button0", READ_NUMBER, true, "", "The state of button 0 of a control surface.",
        "")
CONTROL(button1, "button1", READ_NUMBER, true, "", "The state of button 1 of a control surface.",
        "")
CONTROL(button10, "button10", READ_NUMBER, true, "", "The state of button 10 of a control surface.",
        "")
CONTROL(button11, "button11", READ_NUMBER, true, "", "The state of button 11 of a control surface.",
        "")
CONTROL(button12, "button12", READ_NUMBER, true, "", "The state of button 12 of a control surface.",
        "")
CONTROL(button13, "button13", READ_NUMBER, true, "", "The state of button 13 of a control surface.",
        "")
CONTROL(button14, "button14", READ_NUMBER, true, "", "The state of button 14 of a control surface.",
        "")
CONTROL(button15, "button15", READ_NUMBER, true, "", "The state of button 15 of a control surface.",
        "")
CONTROL(button2, "button2", READ_NUMBER, true, "", "The state of button 2 of a control surface.",
        "")
CONTROL(button3, "button3", READ_NUMBER, true, "", "The state of button 3 of a control surface.",
        "")
CONTROL(button4, "button4", READ_NUMBER, true, "", "The state of button 4 of a control surface.",
        "")
CONTROL(button5, "button5", READ_NUMBER, true, "", "The state of button 5 of a control surface.",
        "")
CONTROL(button6, "button6", READ_NUMBER, true, "", "The state of button 6 of a control surface.",
        "")
CONTROL(button7, "button7", READ_NUMBER, true, "", "The state of button 7 of a control surface.",
        "")
CONTROL(button8, "button8", READ_NUMBER, true, "", "The state of button 8 of a control surface.",
        "")
CONTROL(button9, "button9", READ_NUMBER, true, "", "The state of button 9 of a control surface.",
        "")
CONTROL(ccn, "ccn", READ_NUMBER, false, "", "The number of a MIDI controller.",
        "s'midi':ccn(74):ccv(64)")
CONTROL(ccv, "ccv", READ_NUMBER, false, "",
        "The value for the MIDI controller `ccn`, from 0 to 127.", "s'midi*2':ccn(74):ccv'0 127'")
CONTROL(channel, "channel", READ_INTEGER, false, "", "The output channel, as a whole number.",
        "s'bd sn':channel'0 1'")
CONTROL(clhatdecay, "clhatdecay", READ_NUMBER, true, "chdecay",
        "How long a drum machine's closed hi-hat rings.", "")
CONTROL(coarse, "coarse", READ_NUMBER, true, "", "Lowers the sample rate by this factor.",
        "s'bd sn':coarse'4 16'")
CONTROL(comb, "comb", READ_NUMBER, true, "", "A comb filter on the spectrum.",
        "s'bd sn':comb'0.2 0.8'")
CONTROL(control, "control", READ_NUMBER, false, "", "The value for the MIDI controller `ctlNum`.",
        "s'midi':midicmd'control':ctlNum(74):control(64)")
CONTROL(cps, "cps", READ_NUMBER, true, "", "Sets the tempo in cycles a second, from this onset on.",
        "s'bd sn':cps(0.5)")
CONTROL(crush, "crush", READ_NUMBER, true, "",
        "Lowers the bit depth: 16 is clean, and 1 is harshest.", "s'bd sn':crush'8 3'")
CONTROL(ctlNum, "ctlNum", READ_NUMBER, false, "", "The number of a MIDI controller, for `control`.",
        "s'midi':midicmd'control':ctlNum(74):control(64)")
CONTROL(ctranspose, "ctranspose", READ_NUMBER, true, "", "A transposition in semitones.", "")
CONTROL(curve, "curve", READ_NUMBER, true, "",
        "Bends the lines of `attack`, `release` and `tilt`; 0 is straight.",
        "s'sn*2':release(0.2):curve'-4 4'")
CONTROL(cut, "cut", READ_INTEGER, true, "",
        "A group in which each new sound stops the one before; 0 is none.", "s'ho*4':cut(1)")
CONTROL(cutoff, "cutoff", READ_NUMBER, true, "ctf lpf",
        "The frequency of a low-pass filter, in Hz.", "s'hh*8':cutoff(range(500, 8000, saw))")
CONTROL(cutoffegint, "cutoffegint", READ_NUMBER, true, "ctfg",
        "How far an envelope moves the filter's cutoff.", "")
CONTROL(decay, "decay", READ_NUMBER, true, "",
        "How quickly a synth's sound dies away; each synth has its own range.",
        "s'supergong':decay'<0.2 1>'")
CONTROL(degree, "degree", READ_NUMBER, true, "",
        "A pitch as a step of a scale; to play one, see `scale`.", "")
CONTROL(delay, "delay", READ_NUMBER, true, "", "The level of the orbit's echo, from 0 to 1.",
        "s'cp':delay(0.5):delaytime(0.2):delayfeedback(0.4)")
CONTROL(delayfeedback, "delayfeedback", READ_NUMBER, true, "delayfb dfb",
        "How much of each echo repeats; keep it under 1.",
        "s'cp':delay(0.5):delaytime(0.2):delayfeedback(0.7)")
CONTROL(delaytime, "delaytime", READ_NUMBER, true, "delayt dt",
        "The time between echoes in seconds, or in cycles with `lock`.",
        "s'cp':delay(0.5):delaytime'<0.1 0.3>'")
CONTROL(detune, "detune", READ_NUMBER, true, "det",
        "How far a synth's oscillators are tuned apart.", "s'superhoover':detune(0.5)")
CONTROL(distort, "distort", READ_NUMBER, true, "", "A harsh, loud distortion.",
        "s'bd sn':distort'0.1 0.5'")
CONTROL(djf, "djf", READ_NUMBER, true, "",
        "One filter knob: low-pass under 0.5, and high-pass above.", "s'bd sn':djf'0.2 0.8'")
CONTROL(dry, "dry", READ_NUMBER, true, "",
        "Turns the reverb down: at 1 only the dry sound is left.", "s'cp':room(0.5):dry(0.5)")
CONTROL(duck, "duck", READ_WORD, false, "",
        "A stream that each event turns down for a moment, or several, as in `\"bass:pad\"`.",
        "s'bd*4':duck(2)")
CONTROL(duckdepth, "duckdepth", READ_NUMBER, false, "",
        "How far `duck` turns a stream down, from 0 to 1; 0.8 by default.",
        "s'bd*4':duck(2):duckdepth(0.5)")
CONTROL(duckrelease, "duckrelease", READ_NUMBER, false, "",
        "Seconds in which a stream recovers from `duck`; 0.2 by default.",
        "s'bd*4':duck(2):duckrelease(0.4)")
CONTROL(dur, "dur", READ_NUMBER, true, "",
        "A note's duration; to set one, see `sustain` and `legato`.", "")
CONTROL(end, "end_", READ_NUMBER, false, "end", "Where in the sample to stop, from 0 to 1.",
        "s'bev*2':end_'0.02 0.05'")
CONTROL(enhance, "enhance", READ_NUMBER, true, "", "Brings out the spectrum's harmonics.",
        "s'bd sn':enhance'0.2 0.8'")
CONTROL(expression, "expression", READ_NUMBER, true, "",
        "The position of an expression pedal; for MIDI, use `ccn(11)`.", "")
CONTROL(fadeInTime, "fadeInTime", READ_NUMBER, false, "",
        "Seconds of fade at the start of a sample that has a `begin`.",
        "s'bev':begin(0.9):fadeInTime(0.05)")
CONTROL(fadeTime, "fadeTime", READ_NUMBER, false, "fadeOutTime",
        "Seconds of fade at the end of a sound; 0.001 by default.", "s'bd sn':fadeTime(0.02)")
CONTROL(feedback, "feedback", READ_NUMBER, true, "",
        "Scales `mod11` and its kin in `superfm`. For the echo, see `delayfeedback`.",
        "s'superfm':pF('mod11', 1):feedback'<0.5 1.5>'")
CONTROL(fm, "fm", READ_NUMBER, true, "",
        "The index of frequency modulation: the higher, the brighter.", "note'c e':s'sine':fm'1 4'")
CONTROL(fmattack, "fmattack", READ_NUMBER, true, "", "Seconds for the index of `fm` to rise.",
        "note'c e':s'sine':fm(4):fmattack(0.3)")
CONTROL(fmdecay, "fmdecay", READ_NUMBER, true, "", "Seconds for the index of `fm` to die away.",
        "note'c e':s'sine':fm(4):fmdecay(0.5)")
CONTROL(fmh, "fmh", READ_NUMBER, true, "",
        "The frequency of the modulator of `fm`, as a multiple of the note's.",
        "note'c e':s'sine':fm(3):fmh'2 1.41'")
CONTROL(frameRate, "frameRate", READ_NUMBER, false, "", "The frames a second of a MIDI time code.",
        "s'midi':midicmd'smpte':frameRate(30)")
CONTROL(frames, "frames", READ_NUMBER, false, "", "The frames of a MIDI time code, for `midicmd`.",
        "s'midi':midicmd'smpte':seconds(10):frames(12)")
CONTROL(freeze, "freeze", READ_NUMBER, true, "", "At 1, holds the spectrum still.",
        "s'bd sn':freeze'0 1'")
CONTROL(freq, "freq", READ_NUMBER, true, "", "The pitch in Hz, in place of `note`.",
        "s'supersaw*2':freq'220 330'")
CONTROL(from, "from", READ_NUMBER, true, "",
        "The routing bus that the sound `from`, or `toArg`, listens to.",
        "stack(s'bd*4':to(1), s'from':from(1):crush(4))")
CONTROL(fshift, "fshift", READ_NUMBER, true, "", "Shifts every frequency by this many Hz.",
        "s'bd sn':fshift'100 400'")
CONTROL(fshiftnote, "fshiftnote", READ_NUMBER, true, "",
        "Adds this many times the note's own frequency to `fshift`.",
        "s'arpy':fshift(1):fshiftnote(0.5)")
CONTROL(fshiftphase, "fshiftphase", READ_NUMBER, true, "", "The phase of the frequency shifter.",
        "s'arpy':fshift(100):fshiftphase(0.5)")
CONTROL(gain, "gain", READ_NUMBER, false, "",
        "Loudness on a steep curve, not in decibels: from 0 to 2, and 1 by default.",
        "s'hh*4':gain'1 0.7 0.9 0.7'")
CONTROL(gate, "gate", READ_NUMBER, true, "gat", "Holds an envelope open while it is above 0.", "")
CONTROL(glide, "glide", READ_NUMBER, true, "",
        "Seconds to slide to the note from the stream's last one.",
        "note'c g e c6':s'saw':glide(0.1)")
CONTROL(harmonic, "harmonic", READ_NUMBER, true, "",
        "The harmonic of the note to play: a factor of its frequency.", "")
CONTROL(hatgrain, "hatgrain", READ_NUMBER, true, "hg", "How coarse a drum machine's hi-hat sounds.",
        "")
CONTROL(hbrick, "hbrick", READ_NUMBER, true, "",
        "Cuts off the low end of the spectrum, from 0 to 1.", "s'bd sn':hbrick'0.1 0.5'")
CONTROL(hcutoff, "hcutoff", READ_NUMBER, true, "hpf", "The frequency of a high-pass filter, in Hz.",
        "s'bd sn':hcutoff'200 2000'")
CONTROL(hold, "hold", READ_NUMBER, true, "",
        "Seconds that the envelope stays up, between `attack` and `release`.",
        "s'pad':attack(0.1):hold(0.3):release(0.2)")
CONTROL(hours, "hours", READ_NUMBER, false, "", "The hours of a MIDI time code, for `midicmd`.",
        "s'midi':midicmd'smpte':hours(1)")
CONTROL(hpattack, "hpattack", READ_NUMBER, true, "", "Seconds for the envelope of `hpenv` to rise.",
        "note'c3 e3':s'saw':hcutoff(300):hpenv(3):hpattack(0.3)")
CONTROL(hpdecay, "hpdecay", READ_NUMBER, true, "",
        "Seconds for the envelope of `hpenv` to fall to its sustain.",
        "note'c3 e3':s'saw':hcutoff(300):hpenv(3):hpdecay(0.3)")
CONTROL(hpenv, "hpenv", READ_NUMBER, true, "",
        "Octaves by which an envelope raises `hcutoff`. Below 0, the envelope is upside down.",
        "note'c3 e3':s'saw':hcutoff(300):hpenv(3)")
CONTROL(hprelease, "hprelease", READ_NUMBER, true, "",
        "Seconds for the envelope of `hpenv` to fall once the note has ended.",
        "note'c3 e3':s'saw':hcutoff(300):hpenv(3):hprelease(0.3)")
CONTROL(hpsustain, "hpsustain", READ_NUMBER, true, "",
        "The share of `hpenv`, from 0 to 1, that stays until the note ends.",
        "note'c3 e3':s'saw':hcutoff(300):hpenv(3):hpsustain(0.5)")
CONTROL(hresonance, "hresonance", READ_NUMBER, true, "hpq",
        "The resonance of the high-pass filter, from 0 to 1.",
        "s'sn*2':hcutoff(1000):hresonance'0 0.3'")
CONTROL(imag, "imag", READ_NUMBER, true, "",
        "Warps the spectrum along the imaginary axis, from 0 to 1.", "s'bd sn':imag'0.1 0.6'")
CONTROL(kcutoff, "kcutoff", READ_NUMBER, true, "", "The frequency of the filter in `krush`, in Hz.",
        "s'bd*2':krush(2):kcutoff(3000)")
CONTROL(krush, "krush", READ_NUMBER, true, "", "The amount of a filtered distortion.",
        "s'bd sn':krush'1 4'")
CONTROL(lagogo, "lagogo", READ_NUMBER, true, "lag", "The level of a drum machine's agogo.", "")
CONTROL(lbrick, "lbrick", READ_NUMBER, true, "",
        "Cuts off the high end of the spectrum, from 0 to 1.", "s'bd sn':lbrick'0.1 0.5'")
CONTROL(lclap, "lclap", READ_NUMBER, true, "lcp", "The level of a drum machine's clap.", "")
CONTROL(lclaves, "lclaves", READ_NUMBER, true, "lcl", "The level of a drum machine's claves.", "")
CONTROL(lclhat, "lclhat", READ_NUMBER, true, "lch", "The level of a drum machine's closed hi-hat.",
        "")
CONTROL(lcrash, "lcrash", READ_NUMBER, true, "lcr", "The level of a drum machine's crash cymbal.",
        "")
CONTROL(legato, "legato", READ_NUMBER, false, "clip",
        "Cuts a sound to this many times its event's length.", "s'sax*2':legato'1 0.5'")
CONTROL(leslie, "leslie", READ_NUMBER, true, "", "The level of a rotating-speaker effect.",
        "s'sax':leslie(1):lrate(6.7):lsize(0.3)")
CONTROL(lfo, "lfo", READ_NUMBER, true, "",
        "How far the slow oscillator moves the filter of `supersaw` and its kin.",
        "s'supersaw':lfo'<0 1>'")
CONTROL(lfocutoffint, "lfocutoffint", READ_NUMBER, true, "lfoc",
        "How far a slow oscillator moves the filter's cutoff.", "")
CONTROL(lfodelay, "lfodelay", READ_NUMBER, true, "",
        "How long a slow oscillator waits after a note starts.", "")
CONTROL(lfodepth, "lfodepth", READ_NUMBER, true, "",
        "How far the vibrato of `superfm` goes, as a share of the frequency.",
        "s'superfm':lfofreq(6):lfodepth(0.02)")
CONTROL(lfofreq, "lfofreq", READ_NUMBER, true, "", "The rate of the vibrato of `superfm`, in Hz.",
        "s'superfm':lfofreq(6):lfodepth(0.02)")
CONTROL(lfoint, "lfoint", READ_NUMBER, true, "lfoi", "The depth of a slow oscillator.", "")
CONTROL(lfopitchint, "lfopitchint", READ_NUMBER, true, "lfop",
        "How far a slow oscillator moves the pitch.", "")
CONTROL(lfoshape, "lfoshape", READ_NUMBER, true, "", "The waveform of a slow oscillator.", "")
CONTROL(lfosync, "lfosync", READ_NUMBER, true, "",
        "Whether a slow oscillator starts again with each note.", "")
CONTROL(lhitom, "lhitom", READ_NUMBER, true, "lht", "The level of a drum machine's high tom.", "")
CONTROL(lkick, "lkick", READ_NUMBER, true, "lbd", "The level of a drum machine's kick.", "")
CONTROL(llotom, "llotom", READ_NUMBER, true, "llt", "The level of a drum machine's low tom.", "")
CONTROL(lock, "lock", READ_NUMBER, true, "", "At 1, `delaytime` counts cycles and not seconds.",
        "s'cp':delay(0.5):delaytime(1/8):lock(1)")
CONTROL(loop, "loop", READ_NUMBER, false, "", "How many times the sample plays.",
        "s'bd sn':loop'1 3'")
CONTROL(lophat, "lophat", READ_NUMBER, true, "loh", "The level of a drum machine's open hi-hat.",
        "")
CONTROL(lpattack, "lpattack", READ_NUMBER, true, "", "Seconds for the envelope of `lpenv` to rise.",
        "note'c3 e3':s'saw':cutoff(300):lpenv(3):lpattack(0.3)")
CONTROL(lpdecay, "lpdecay", READ_NUMBER, true, "",
        "Seconds for the envelope of `lpenv` to fall to its sustain.",
        "note'c3 e3':s'saw':cutoff(300):lpenv(3):lpdecay(0.3)")
CONTROL(lpenv, "lpenv", READ_NUMBER, true, "",
        "Octaves by which an envelope raises `cutoff`. Below 0, the envelope is upside down.",
        "note'c3 e3':s'saw':cutoff(300):lpenv(3)")
CONTROL(lprelease, "lprelease", READ_NUMBER, true, "",
        "Seconds for the envelope of `lpenv` to fall once the note has ended.",
        "note'c3 e3':s'saw':cutoff(300):lpenv(3):lprelease(0.3)")
CONTROL(lpsustain, "lpsustain", READ_NUMBER, true, "",
        "The share of `lpenv`, from 0 to 1, that stays until the note ends.",
        "note'c3 e3':s'saw':cutoff(300):lpenv(3):lpsustain(0.5)")
CONTROL(lrate, "lrate", READ_NUMBER, true, "", "The turns a second of `leslie`.",
        "s'sax':leslie(1):lrate'<0.7 6.7>'")
CONTROL(lsize, "lsize", READ_NUMBER, true, "", "The size of the cabinet of `leslie`, in metres.",
        "s'sax':leslie(1):lsize(0.5)")
CONTROL(lsnare, "lsnare", READ_NUMBER, true, "lsn", "The level of a drum machine's snare.", "")
CONTROL(metatune, "metatune", READ_NUMBER, true, "",
        "At 1, tunes a sample by the pitch that its file records; at 0, not at all.",
        "note'c e':s'sax':metatune(1)")
CONTROL(midibend, "midibend", READ_NUMBER, false, "",
        "MIDI pitch bend, from 0 to 16383; 8192 is none.", "s'midi*2':midibend'8192 12000'")
CONTROL(midichan, "midichan", READ_NUMBER, false, "", "The MIDI channel, from 0 to 15.",
        "note'c e':s'midi':midichan(2)")
CONTROL(midicmd, "midicmd", READ_WORD, false, "",
        "The kind of MIDI message to send: `noteOn`, `noteOff`, `control`, `program`, `bend`, "
        "`touch`, `polyTouch`, `allNotesOff`, `sysex`, `midiClock`, `start`, `stop`, `continue`, "
        "`reset`, `songPtr` or `smpte`.",
        "s'midi':midicmd'program':progNum(5)")
CONTROL(miditouch, "miditouch", READ_NUMBER, false, "", "MIDI channel pressure.",
        "s'midi*2':miditouch'0 100'")
CONTROL(minutes, "minutes", READ_NUMBER, false, "",
        "The minutes of a MIDI time code, for `midicmd`.", "s'midi':midicmd'smpte':minutes(2)")
CONTROL(modamp, "modamp", READ_NUMBER, true, "", "The depth of the tremolo of `supervibe`.",
        "s'supervibe':modamp'<0 2>'")
CONTROL(modfreq, "modfreq", READ_NUMBER, true, "",
        "The rate of the tremolo of `supervibe`, or of the modulator of `psin`, in Hz.",
        "s'supervibe':modfreq'<3 9>'")
CONTROL(modwheel, "modwheel", READ_NUMBER, true, "",
        "The position of the modulation wheel; for MIDI, use `ccn(1)`.", "")
CONTROL(mtranspose, "mtranspose", READ_NUMBER, true, "", "A transposition in steps of the scale.",
        "")
CONTROL(muffle, "muffle", READ_NUMBER, true, "",
        "How open `superpiano` sounds: 1 by default, and duller below that.",
        "note'c e':s'superpiano':muffle'0 1'")
CONTROL(n, "n", READ_NOTE, false, "number",
        "Which sample of a bank to play, or which note of a synth.", "n'0 1 2 3':s'arpy'")
CONTROL(note, "note", READ_NOTE, false, "up",
        "The pitch in semitones from middle C, or as a note's name.",
        "note'c e g 12':s'superpiano'")
CONTROL(nrpn, "nrpnn", READ_INTEGER, false, "", "The number of a MIDI non-registered parameter.",
        "s'midi':nrpnn(1):nrpnv(8192)")
CONTROL(nudge, "nudge", READ_NUMBER, true, "", "Plays an event this many seconds later.",
        "s'hh*4':nudge'0 0.02 0 0.02'")
CONTROL(octave, "octave", READ_INTEGER, false, "", "The octave that note 0 lies in; 5 by default.",
        "note'c e':s'superpiano':octave'<4 5>'")
CONTROL(octaveR, "octaveR", READ_NUMBER, true, "",
        "The ratio of frequencies that counts as an octave.", "")
CONTROL(octer, "octer", READ_NUMBER, true, "", "The level of an added octave above.",
        "s'bd sn':octer'0.5 1'")
CONTROL(octersub, "octersub", READ_NUMBER, true, "", "The level of an added octave below.",
        "s'bd sn':octersub'0.5 1'")
CONTROL(octersubsub, "octersubsub", READ_NUMBER, true, "",
        "The level of a tone added two octaves below.", "s'bd sn':octersubsub'0.5 1'")
CONTROL(offset, "offset", READ_NUMBER, false, "",
        "Starts a sound later by this many seconds, times its `speed`.", "s'bd sn':offset'0 0.05'")
CONTROL(ophatdecay, "ophatdecay", READ_NUMBER, true, "ohdecay",
        "How long a drum machine's open hi-hat rings.", "")
CONTROL(orbit, "orbit", READ_INTEGER, true, "", "The mix bus, which has its own echo and reverb.",
        "s'bd sn':orbit'0 1'")
CONTROL(overgain, "overgain", READ_NUMBER, false, "", "Added to `gain`, beyond its limit of 2.",
        "s'bd sn':overgain(0.1)")
CONTROL(overshape, "overshape", READ_NUMBER, true, "",
        "More waveshaping, beyond the range of `shape`.", "")
CONTROL(pan, "pan", READ_NUMBER, true, "", "The place between left, 0, and right, 1.",
        "s'hh*8':pan(sine)")
CONTROL(panorient, "panorient", READ_NUMBER, true, "", "Where the front is, in a ring of speakers.",
        "")
CONTROL(panspan, "panspan", READ_NUMBER, true, "",
        "How much of a ring of speakers a sound's channels cover.", "")
CONTROL(pansplay, "pansplay", READ_NUMBER, true, "",
        "How far apart a sound's channels are spread, in a ring of speakers.", "")
CONTROL(panwidth, "panwidth", READ_NUMBER, true, "",
        "Over how many speakers a synth spreads, when there are more than two.",
        "s'supersaw':panwidth(3)")
CONTROL(partials, "partials", READ_NUMBER, true, "", "How many partials an additive tone has.", "")
CONTROL(pattack, "pattack", READ_NUMBER, true, "", "Seconds for the envelope of `penv` to rise.",
        "note'c e':s'saw':penv(2):pattack(0.1)")
CONTROL(pdecay, "pdecay", READ_NUMBER, true, "",
        "Seconds for the envelope of `penv` to fall to the note.",
        "note'c e':s'saw':penv(12):pdecay(0.1)")
CONTROL(
    penv, "penv", READ_NUMBER, true, "",
    "Semitones of an envelope on the pitch: it rises to the note, or with `pdecay` falls to it.",
    "note'c3*2':s'sine':penv(24):pdecay(0.08)")
CONTROL(perc, "perc", READ_NUMBER, true, "",
        "The level of the ping that starts a note of `superhammond`.", "s'superhammond':perc(1)")
CONTROL(percf, "percf", READ_NUMBER, true, "",
        "The frequency of `perc`, as a multiple of the note's.",
        "s'superhammond':perc(1):percf'<2 3>'")
CONTROL(phaserdepth, "phaserdepth", READ_NUMBER, true, "phasdp", "The depth of the phaser.",
        "s'sax':phaserrate(2):phaserdepth(0.8)")
CONTROL(phaserrate, "phaserrate", READ_NUMBER, true, "phasr", "The sweeps a second of the phaser.",
        "s'sax':phaserrate(2):phaserdepth(0.8)")
CONTROL(pitch1, "pitch1", READ_NUMBER, true, "pit1",
        "A synth's second frequency: the filter of `supersaw`, the click of `superkick`.",
        "s'supersaw*2':pitch1'1 4'")
CONTROL(pitch2, "pitch2", READ_NUMBER, true, "pit2",
        "The ratio of the second oscillator of `superchip` to the first.",
        "s'superchip*2':pitch2'2 1.5'")
CONTROL(pitch3, "pitch3", READ_NUMBER, true, "pit3",
        "The ratio of the third oscillator of `superchip` to the first.",
        "s'superchip*2':pitch3'3 4'")
CONTROL(plat, "plat", READ_NUMBER, true, "",
        "The share of a sound, from 0 to 1, for which the envelope of `tilt` stays open.",
        "s'saw*2':tilt(0.5):plat'0 0.8'")
CONTROL(polyTouch, "polyTouch", READ_NUMBER, false, "", "MIDI pressure on one key.",
        "note'c':s'midi':polyTouch(100)")
CONTROL(portamento, "portamento", READ_NUMBER, true, "por",
        "How long the pitch glides between notes; for MIDI, use `ccn(5)`.", "")
CONTROL(postgain, "postgain", READ_NUMBER, true, "", "Multiplies the amplitude after the effects.",
        "s'bd sn':shape(0.8):postgain(0.5)")
CONTROL(progNum, "progNum", READ_NUMBER, false, "", "The MIDI program to change to.",
        "s'midi':midicmd'program':progNum(5)")
CONTROL(psdisp, "psdisp", READ_NUMBER, true, "",
        "Scatters the grains of `psrate` in time, by up to this many seconds.",
        "s'saw':psrate(1.5):psdisp(0.02)")
CONTROL(psrate, "psrate", READ_NUMBER, true, "",
        "Multiplies the pitch by up to 4, and keeps the length.", "s'saw*2':psrate'0.5 1.5'")
CONTROL(rate, "rate", READ_NUMBER, true, "",
        "How fast a synth's own sweep or pulse runs. For samples, see `speed`.",
        "s'supersaw':rate'<1 4>'")
CONTROL(real, "real", READ_NUMBER, true, "", "Warps the spectrum along the real axis, from 0 to 1.",
        "s'bd sn':real'0.1 0.9'")
CONTROL(release, "release", READ_NUMBER, true, "rel", "Seconds for the envelope to fall.",
        "s'sax*2':release'0.1 0.4'")
CONTROL(resonance, "resonance", READ_NUMBER, true, "lpq",
        "The resonance of the low-pass and vowel filters, from 0 to 1.",
        "s'sn*2':cutoff(1000):resonance'0 0.3'")
CONTROL(ring, "ring", READ_NUMBER, true, "", "The amount of ring modulation.",
        "s'sax':ring(1):ringf(300)")
CONTROL(ringdf, "ringdf", READ_NUMBER, true, "",
        "How far the ring modulator's frequency slides, in Hz.",
        "s'sax':ring(1):ringf(300):ringdf(200)")
CONTROL(ringf, "ringf", READ_NUMBER, true, "", "The frequency of the ring modulator, in Hz.",
        "s'sax':ring(1):ringf'<200 800>'")
CONTROL(room, "room", READ_NUMBER, true, "", "How much goes into the orbit's reverb.",
        "s'cp':room(0.4):size(0.8)")
CONTROL(s, "sound", READ_WORD, false, "s", "The sample bank or synth to play. `bd:3` sets `n` too.",
        "sound('bd sn:3')")
CONTROL(sagogo, "sagogo", READ_NUMBER, true, "sag", "The playback speed of a drum machine's agogo.",
        "")
CONTROL(sclap, "sclap", READ_NUMBER, true, "scp", "The playback speed of a drum machine's clap.",
        "")
CONTROL(sclaves, "sclaves", READ_NUMBER, true, "scl",
        "The playback speed of a drum machine's claves.", "")
CONTROL(scram, "scram", READ_NUMBER, true, "", "Scrambles the spectrum, from 0 to 1.",
        "s'bd sn':scram'0.1 0.6'")
CONTROL(scrash, "scrash", READ_NUMBER, true, "scr",
        "The playback speed of a drum machine's crash cymbal.", "")
CONTROL(seconds, "seconds", READ_NUMBER, false, "",
        "The seconds of a MIDI time code, for `midicmd`.", "s'midi':midicmd'smpte':seconds(10)")
CONTROL(semitone, "semitone", READ_NUMBER, true, "",
        "The semitones between the two oscillators of `supersaw` and its kin.",
        "s'supersaw*2':semitone'12 7'")
CONTROL(shape, "shape", READ_NUMBER, true, "",
        "Distorts by waveshaping, from 0 to just under 1; it gets loud.", "s'bd sn':shape'0.2 0.6'")
CONTROL(size, "size", READ_NUMBER, true, "sz", "How long the reverb rings, from 0 to 1.",
        "s'cp':room(0.4):size'<0.3 0.9>'")
CONTROL(slide, "slide", READ_NUMBER, true, "sld",
        "A glide within each note, in synths such as `superchip` and `superhoover`.",
        "s'superhoover':slide'<1 -1>'")
CONTROL(slider0, "slider0", READ_NUMBER, true, "", "The position of slider 0 of a control surface.",
        "")
CONTROL(slider1, "slider1", READ_NUMBER, true, "", "The position of slider 1 of a control surface.",
        "")
CONTROL(slider10, "slider10", READ_NUMBER, true, "",
        "The position of slider 10 of a control surface.", "")
CONTROL(slider11, "slider11", READ_NUMBER, true, "",
        "The position of slider 11 of a control surface.", "")
CONTROL(slider12, "slider12", READ_NUMBER, true, "",
        "The position of slider 12 of a control surface.", "")
CONTROL(slider13, "slider13", READ_NUMBER, true, "",
        "The position of slider 13 of a control surface.", "")
CONTROL(slider14, "slider14", READ_NUMBER, true, "",
        "The position of slider 14 of a control surface.", "")
CONTROL(slider15, "slider15", READ_NUMBER, true, "",
        "The position of slider 15 of a control surface.", "")
CONTROL(slider2, "slider2", READ_NUMBER, true, "", "The position of slider 2 of a control surface.",
        "")
CONTROL(slider3, "slider3", READ_NUMBER, true, "", "The position of slider 3 of a control surface.",
        "")
CONTROL(slider4, "slider4", READ_NUMBER, true, "", "The position of slider 4 of a control surface.",
        "")
CONTROL(slider5, "slider5", READ_NUMBER, true, "", "The position of slider 5 of a control surface.",
        "")
CONTROL(slider6, "slider6", READ_NUMBER, true, "", "The position of slider 6 of a control surface.",
        "")
CONTROL(slider7, "slider7", READ_NUMBER, true, "", "The position of slider 7 of a control surface.",
        "")
CONTROL(slider8, "slider8", READ_NUMBER, true, "", "The position of slider 8 of a control surface.",
        "")
CONTROL(slider9, "slider9", READ_NUMBER, true, "", "The position of slider 9 of a control surface.",
        "")
CONTROL(smear, "smear", READ_NUMBER, true, "", "Blurs the spectrum.", "s'bd sn':smear'0.2 0.8'")
CONTROL(songPtr, "songPtr", READ_NUMBER, false, "",
        "A MIDI song position in sixteenth notes, for `midicmd`.",
        "s'midi':midicmd'songPtr':songPtr(16)")
CONTROL(speed, "speed", READ_NUMBER, false, "",
        "The playback rate: 2 is an octave up, and a negative one is backwards.",
        "s'arpy*3':speed'1 2 -1'")
CONTROL(squiz, "squiz", READ_NUMBER, true, "", "Raises the pitch roughly, by squeezing each wave.",
        "s'bd sn':squiz'2 4'")
CONTROL(stemcycles, "stemcycles", READ_NUMBER, false, "",
        "Makes each event a stem, whose recording lasts so many cycles. `stem` sets it.",
        "s'breaks125':slow(2):stemcycles(2)")
CONTROL(stepsPerOctave, "stepsPerOctave", READ_NUMBER, true, "",
        "How many equal steps an octave has.", "")
CONTROL(stutterdepth, "stutterdepth", READ_NUMBER, true, "std",
        "How strong a drum machine's stutter is; to repeat events, see `echo`.", "")
CONTROL(stuttertime, "stuttertime", READ_NUMBER, true, "stt",
        "The time between the repeats of a drum machine's stutter.", "")
CONTROL(sustain, "sustain", READ_NUMBER, false, "sus", "Cuts a sound to this many seconds.",
        "s'sax*2':sustain'0.1 0.4'")
CONTROL(sustainpedal, "sustainpedal", READ_NUMBER, true, "",
        "Whether the sustain pedal is down; for MIDI, use `ccn(64)`.", "")
CONTROL(tilt, "tilt", READ_NUMBER, true, "",
        "Fades a sound in and out, with the peak this far through it, from 0 to 1.",
        "s'saw*2':tilt'0.1 0.9'")
CONTROL(timescale, "timescale", READ_NUMBER, false, "",
        "Stretches a sample's length by this factor, keeping its pitch.", "s'sax':timescale(2)")
CONTROL(timescalewin, "timescalewin", READ_NUMBER, false, "",
        "Scales the size of the grains of `timescale`.", "s'sax':timescale(2):timescalewin(0.5)")
CONTROL(to, "to", READ_NUMBER, true, "",
        "Sends the sound to one of SuperDirt's routing buses, for `from`.",
        "stack(s'bd*4':to(1), s'from':from(1):crush(4))")
CONTROL(toArg, "toArg", READ_WORD, true, "",
        "The synth's parameter that is to follow the sound on the bus `from`.",
        "s'supersaw':from(1):toArg'freq'")
CONTROL(tomdecay, "tomdecay", READ_NUMBER, true, "tdecay", "How long a drum machine's tom rings.",
        "")
CONTROL(tremolodepth, "tremolodepth", READ_NUMBER, true, "tremdp",
        "The depth of the tremolo, from 0 to 1.", "s'sax':tremolorate(8):tremolodepth(0.7)")
CONTROL(tremolorate, "tremolorate", READ_NUMBER, true, "tremr",
        "The pulses a second of the tremolo.", "s'sax':tremolorate(8):tremolodepth(0.7)")
CONTROL(triode, "triode", READ_NUMBER, true, "", "A valve-like distortion.", "s'bd sn':triode'1 5'")
CONTROL(tsdelay, "tsdelay", READ_NUMBER, true, "",
        "Delays bands of the spectrum, by up to 0.2 seconds at 1.",
        "s'sn*2':tsdelay(0.8):xsdelay(5)")
CONTROL(uid, "uid", READ_NUMBER, false, "",
        "The number of a MIDI destination; neap chooses its port with `--midi`.", "")
CONTROL(unit, "unit", READ_WORD, false, "",
        "What `speed` means: `r` a rate, `c` times a cycle, `s` seconds.",
        "s'breaks165':unit'c':speed(1)")
CONTROL(val, "val", READ_NUMBER, false, "",
        "The value for the MIDI parameter that `nrpnn` names, or for `midicmd` bend or touch.",
        "s'midi':nrpnn(1):val(8192)")
CONTROL(vcfegint, "vcfegint", READ_NUMBER, true, "vcf",
        "How far an envelope moves an analogue synth's filter.", "")
CONTROL(vcoegint, "vcoegint", READ_NUMBER, true, "vco",
        "How far an envelope moves an oscillator's pitch.", "")
CONTROL(
    velocity, "velocity", READ_NUMBER, true, "",
    "How hard a note is struck. The built-in sound multiplies the amplitude by it, before the effects.",
    "note'c e':s'superpiano':velocity'1 0.5'")
CONTROL(vib, "vib", READ_NUMBER, true, "", "The rate of a vibrato, in Hz.",
        "note'c e':s'triangle':vib(6)")
CONTROL(vibmod, "vibmod", READ_NUMBER, true, "",
        "How many semitones the vibrato goes to either side.",
        "note'c e':s'triangle':vib(6):vibmod'0.2 1'")
CONTROL(vibrato, "vibrato", READ_NUMBER, true, "", "The depth of the sweep of `superhammond`.",
        "s'superhammond':vibrato'<0 1>'")
CONTROL(voice, "voice", READ_NUMBER, true, "voi", "Chooses or blends a synth's timbre.",
        "s'supersaw*2':voice'0.1 0.5'")
CONTROL(vowel, "vowel", READ_WORD, true, "", "Filters the sound as one of the vowels `a e i o u`.",
        "s'sn*4':vowel'a e i o'")
CONTROL(vrate, "vrate", READ_NUMBER, true, "", "The rate of `vibrato`, in Hz.",
        "s'superhammond':vrate'<3 7>'")
CONTROL(waveloss, "waveloss", READ_NUMBER, true, "", "Drops this percentage of the sound's waves.",
        "s'bd sn':waveloss'20 70'")
CONTROL(xsdelay, "xsdelay", READ_NUMBER, true, "",
        "A whole number whose bits choose how `tsdelay` treats each band.",
        "s'sn*2':tsdelay(0.8):xsdelay'3 12'")
