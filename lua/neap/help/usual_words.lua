-- What other music tools call the things that neap has under another name.

-- Each of neap's names, and the words that lead to it, in lower case and without underscores.
local WORDS_FOR = {
  hush = "stop stopall halt quiet shush clear clearall killall allnotesoff",
  setbpm = "bpm tempo settempo usebpm withbpm setbeats meter metre timesignature waltz "
    .. "ritardando accelerando",
  setcpm = "cpm",
  d1 = "play start liveloop playpattern",
  sleep = "delayfor waitfor",
  room = "reverb verb rvb wet reverbmix",
  size = "reverbsize reverbtime",
  gain = "volume vol level loudness db setvolume",
  pan = "panning balance stereo",
  lpf = "lowpass lowpassfilter lopass rlpf cutofffreq sweep",
  hpf = "highpass highpassfilter hipass rhpf",
  bpf = "bandpass",
  resonance = "res reso",
  distort = "distortion dist drive overdrive fuzz saturation",
  crush = "bitcrush bitcrusher bits",
  coarse = "downsample decimate",
  s = "sample samp synth usesynth instrument inst",
  note = "pitch notes melody",
  speed = "rate playbackrate",
  legato = "duration length notelength",
  rev = "reverse reversed backwards retrograde",
  palindrome = "mirror pingpong",
  fast = "faster speedup",
  slow = "slower slowdown",
  ply = "repeat ratchet retrigger",
  stack = "parallel together merge mix ppar",
  fastcat = "seq sequence pseq",
  cat = "alternate alt",
  silence = "rest",
  rand = "random rrand pwhite",
  irand = "randint rrandi randomint",
  choose = "prand choice",
  degradeBy = "probability prob chance",
  euclid = "euclidean euclidian",
  arp = "arpeggio arpeggiator",
  jitter = "humanize humanise",
  late = "shift",
  sine = "lfo sin",
  xfade = "crossfade",
  addsamples = "samples loadsamples loadsample",
  draw = "pianoroll punchcard plot",
}

local meant = {}
for name, words in pairs(WORDS_FOR) do
  for word in words:gmatch "%S+" do
    meant[word] = name
  end
end

return {
  names = WORDS_FOR,

  ---@param word string
  ---@return string? name neap's for it
  find = function(word)
    return meant[word:lower():gsub("_", "")]
  end,
}
