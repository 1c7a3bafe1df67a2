-- Low Water: a piece of 32 bars, about a minute, that then starts again. A cycle is a bar.
setbpm(112)

-- Am(add9), Fmaj7, Cmaj7 and G6, a bar each. Notes count semitones from middle C.
local chords = note"<[-3,0,4,11] [-3,0,4,5] [-5,-1,0,4] [-5,-1,2,4]>"
local roots = note"<-15 -19 -12 -17>"

local keys = chords:struct"t@3 t@3 t@2":s"superpiano":gain"0.88 0.81 0.85":room(0.3):size(0.7)
local pad = chords:s"supersaw":attack(0.4):release(1.5):lpf(range(500, 1800, slow(8, sine)))
  :gain(0.88):room(0.5):size(0.8)
local bass = note"0@3 0 ~ 12 0 7":add(roots):sub(note(12)):s"supersquare":lpf(600):legato(0.8)

-- A question and its answer, four bars each.
local tune = note[[<
  [16@3 14 12@2 11 12] [9@6 ~ 12] [16@3 19 16@2 14 12] [14@6 ~ ~]
  [16@3 14 12@2 16 19] [21@4 19@2 16@2] [19@3 16 12@2 14 16] [14@4 11@2 7@2]
>]]:s"supermandolin":gain(1.2):pan(0.6):room(0.3):delay(0.3):delaytime(0.4):delayfeedback(0.35)
local sparkle = note"12 19 24 19 16 24 19 28":s"arpy":gain(0.9):pan(slow(3, sine)):room(0.4)

local hats = s"hh*16":gain"[1.06 0.84 0.96 0.84]*4":swingtime(1/96, "[0 1]*8"):jitter(0.002)
local pulse = s"bd ~ ~ bd ~ ~ rs ~":gain(1.05)
local beat = s"bd ~ [~ bd] <~ [~ bd]>, ~ sn ~ <sn!3 [sn sn:1*2]>":gain(1.07)
local fill = s"~ ~ [ht ht mt mt] [lt lt sn sn]"

local function crash()
  once(s"cr":gain(0.92))
end

local function intro()
  d1(keys)
  sleep(4)
  d2(bass)
  d3(pulse)
  d4(hats:rhythmask"1 0 1")
  sleep(4)
end

local function theme()
  crash()
  d3(beat)
  d4(hats)
  d5(tune)
  sleep(8)
end

-- The drums leave, and the sparkle's notes trade places in every bar.
local function lull()
  hush()
  d6(pad)
  d7(sparkle:jumble("<0 1 2 3>", "1 0 0 0"))
  sleep(4)
  d1(keys)
  d3(pulse)
  sleep(3)
  once(fill)
  sleep(1)
end

-- Everything at once, with an ornament on the tune's first note.
local function finale()
  crash()
  d2(bass)
  d3(beat)
  d4(stack(hats, s"[~ ho]*2":gain(0.88)))
  d5(tune:gracenotes(1/32, "1 0 0 0 0 0 0 0"))
  sleep(7)
  hush()
  once(note"[-24,-12,-5,4,11,14]":s"superpiano":legato(2):room(0.5):size(0.8):gain(0.92))
  crash()
  sleep(1)
end

while true do
  intro()
  theme()
  lull()
  finale()
end
