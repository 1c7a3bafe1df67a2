-- A song in A minor: a verse, a chorus and an ending. A cycle is a bar.
setbpm(108)

local function part(bars, changes, tune, drums)
  d1(voicing(changes):struct"t@3 t@3 t@2":s"gm_epiano1":gain(0.8):room(0.2))
  d2(roots(changes):struct"t ~ [~ t] t":transpose(-36):s"gm_electric_bass_finger":legato(0.9))
  d3(n(tune):scale"a:minor":s"gm_flute":gain(0.85):room(0.3))
  d4(drums)
  sleep(bars)
end

local verse = chords"<Am F C G>"
local chorus = progression("a:minor", "<VI VII i [III V7]>")
local beat = s"bd ~ sn [~ bd], hh*8":gain(0.9)

part(8, verse, "<[0@2 2 4] [5@3 4] [2@2 4 2] [1@3 ~]>", beat:mask"<0 0 1!6>")
part(8, chorus, "<[7 5 7 9] [8@3 6] [7@2 4 2] [4@3 ~]>", stack(beat, s"~ cp ~ cp"))
part(2, chords"<Dm7 E7>", "<[5 3] [4 1]>", s"bd sn*2 bd sn*4":gain(0.85))
part(1, chords"Am(add9)", 0, s"[bd, cr]")
hush()
