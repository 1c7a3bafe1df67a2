-- The names of version 0.1.0. Any other came later, and so gives way to a program that has its own
-- use for it. This list never changes.
local names = require("neap.util.text").set_of [[
_VERSION accelerate add addBoth addRight addSqueeze addsamples all almostAlways almostAlways_
almostNever almostNever_ always amp anticipate anticipateIn appBoth appLeft appRight append arp
arpWith arpeggiate arpg arrange array arrhythmia arrhythmiaUnsafe ascii at atom att attack bandf
bandq bank beat begin binary binaryN bind binshift bite bpf bpq brak brand brandBy button0 button1
button10 button11 button12 button13 button14 button15 button2 button3 button4 button5 button6
button7 button8 button9 cB cB0 cB_ cF cF0 cF_ cI cI0 cI_ cN cN0 cN_ cP cR cR0 cR_ cS cS0 cS_ cT
cT0 cT_ cat cc ccn ccv channel chdecay chew choose chooseBy chop chord chordL chordList chordTable
chromaticiseBy chromaticizeBy chunk chunkBack chunk_ clhatdecay clip clutch clutchIn coarse
collect comb compress compressArc compressArcTo compressTo concat concatBoth concatRight
concatSqueeze contract contrast contrastBy contrastRange control cosine cosine2 cps crunch crush
ctf ctfg ctlNum ctranspose ctrigger cut cutoff cutoffegint cycleChoose cyclePos cyclewise d1 d10
d11 d12 d13 d14 d15 d16 d2 d3 d4 d5 d6 d7 d8 d9 decay degrade degradeBy degradeOverBy degree delay
delayfb delayfeedback delayt delaytime density densityGap det detune dfb discretise distort
distrib div divBoth divRight divSqueeze djf draw drum dry dt dur early echo echoWith end end_
enhance envEq envEqR envL envLR eoff euclid euclidFull euclidInv euclidOff euclidOffBool every
every_ expand expression extend extractB extractF extractI extractN extractR extractS fadeIn
fadeInFrom fadeInTime fadeOut fadeOutFrom fadeOutTime fadeTime fast fastAppend fastCat
fastFromList fastGap fastRepeatCycles fastSqueeze fastappend fastcat faster fastspread
filterAnalog filterDigital filterEvents filterOnsets filterValues filterWhen fit fit_ fix fixRange
flatpat fmap focusArc foldEvery frac frameRate frames freeze freq from fromList fromMaybes fshift
fshiftnote fshiftphase ftrigger gain gap gat gate getScale getcps getnow ghost ghostWith ghost_
ghost__ gracenotes gracenotesRand grain grain_ harmonic hatgrain hbrick hcutoff help hg higher
histpan hold hours hpf hpq hresonance hurry hush id ifp imag import index inhabit innerBind
innerJoin inside interlace interpolate interpolateIn inv irand isaw isaw2 iter iterBack iter_
jitter jitterP jitterWith jumble jump jumpIn jumpIn_ jumpMod jumpMod_ jux jux4 juxBy jux_ juxcut
juxcut_ kcutoff keep keepBoth keepRight keepSqueeze krush lag lagogo late layer lbd lbrick lch lcl
lclap lclaves lclhat lcp lcr lcrash left legato leslie lfo lfoc lfocutoffint lfodelay lfoi lfoint
lfop lfopitchint lfoshape lfosync lhitom lht lindenmayer lindenmayerI linger list listToPat lkick
llotom llt lock loh loop loopAt loopFirst lophat louder lower lpf lpq lrate lsize lsn lsnare
markovPat mask metatune midibend midichan midicmd midinote midiports miditouch midpoint mini
minutes mixBind mod modBoth modRight modSqueeze modifyTime modwheel mono mortal msec mt mtranspose
mtrigger mul mulBoth mulRight mulSqueeze mute muteAll myFilterEvents myModifyTime n necklace
negate never nextSam normal note nothing nrpn nrpnn nrpnv nudge nudgeAll number octave octaveR
octer octersub octersubsub off offadd offset often often_ ohdecay once only onsets ophatdecay
orbit osctarget outerBind outerJoin outside overgain overlay overshape p pB pCount pCountTo pF pI
pN pR pS pTake pX pace palindrome pan panic panorient panspan pansplay panwidth parseMask partials
pattern pbus perlin perlin2 perlin2With perlinWith permstep phasdp phaserdepth phaserrate phasr
pick pickF pipe pit1 pit2 pit3 pitch1 pitch2 pitch3 playFor player ply plyWith polyTouch por
portamento pow powBoth powRight powSqueeze precv press pressBy probMaskPattern progNum pure
qceiling qfloor qround qt qtrigger quantise query quieter rand randcat randomMaskString randrun
randslice range rangex rarely rarely_ rate real register rel release repeatCycles reset
resetCycles resetTo resonance restart restartTo rev revArc rhythmask rhythmaskProb
rhythmaskProbWith rhythmaskWith rib ribbon right ring ringdf ringf rolled rolledBy rolledWith room
rot rotL rotR rtrigger run s safe2Divide sag sagogo sam samples samples_ saw saw2 scale scaleList
scaleTable scaleWith scaleWithList scan scl sclap sclaves scp scr scram scramble scrash scratch
sec seconds segment selectF select_ semitone seqP seqPLoop set setB setBoth setCycle setF setI
setN setR setRight setS setSqueeze setbpm setcps setseed sew shape shuffle sig silence silent sine
sine2 sinewave sinewave1 size skip sld sleep slice slide slider0 slider1 slider10 slider11
slider12 slider13 slider14 slider15 slider2 slider3 slider4 slider5 slider6 slider7 slider8
slider9 slow slowAppend slowCat slowSqueeze slowappend slowcat slower slowspread slowstripe smash
smash_ smear smooth snowball soak solo someCycles someCyclesBy somecycles somecyclesBy sometimes
sometimesBy sometimesBy_ sometimes_ songPtr sound soundnames spaceOut sparsity speed spin splat
splice splitQueries spread spreadChoose spread_ spreadf spreadr square square2 squeeze squeezeJoin
squiz sseq sseq_ sseqs stack stackwith std stepalt stepcat stepdrop stepsPerOctave steptake stitch
stretch striate striateBy striateL striate_ stripe struct stt stut stutWith stut_ stutter
stutterdepth stuttertime sub subBoth subRight subSqueeze substruct superimpose sus sustain
sustainpedal swap swing swingBy swingtime sz tabby tdecay tidal timeCat timeLoop timecat timescale
timescalewin to toArg toScale toScale_ tomdecay trace tremdp tremolodepth tremolorate tremr tri
tri2 trigJoin trigZeroJoin trigger triggerWith triode trunc tsdelay uid unDegradeBy uncollect
unfix unfixRange unit unmute unmuteAll unsolo unsoloAll unwrap up update ur val vcf vcfegint vco
vcoegint velocity voi voice vowel wait wash washIn waveloss wchoose wchooseBy weave weaveWith
weave_ wedge when whenT whenmod while_ withEvent withEventTime withEvents withHapTime
withQueryTime withResultTime withTime withValue within withinArc within_ wrandcat xfade xfadeIn
xsdelay zoom zoomArc zoompat
]]

---@param name string
---@return boolean is_original also for a further form of such a control, such as `nTake`
return function(name)
  for _, suffix in ipairs { "", "Take", "Count", "CountTo", "bus", "recv" } do
    if names[name:match("^(.*)" .. suffix .. "$") or ""] then
      return true
    end
  end
  return false
end
