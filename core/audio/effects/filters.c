// The low-pass, high-pass and band-pass filters.
#include "audio/effects/adsr.h"

enum { FREQUENCY, RESONANCE, OCTAVES, ATTACK, DECAY, SUSTAIN, RELEASE };

static const double HIGHEST_PEAK = 20000; // Hz
static const Adsr USUAL_ENVELOPE = {0.005, 0.14, 0, 0.1};

static bool has_envelope(const double *values) {
  return any_is_given(values + OCTAVES, RELEASE - OCTAVES + 1);
}

// The envelope moves evenly in octaves between the frequency and a peak above it. As in Strudel, a
// negative one starts and ends at the peak.
static double frequency_now(const EffectInput *input) {
  const double *values = input->values;
  double base = fabs(values[FREQUENCY]), octaves = or_else(values[OCTAVES], 1);
  if (!has_envelope(values) || base == 0 || base >= HIGHEST_PEAK)
    return base;
  Adsr adsr = any_is_given(values + ATTACK, RELEASE - ATTACK + 1)
                  ? adsr_of(values[ATTACK], values[DECAY], values[SUSTAIN], values[RELEASE])
                  : USUAL_ENVELOPE;
  double level = adsr_at(&adsr, effect_seconds(input, CONTROL_FRAMES / 2), input->note->held);
  return base *
         exp2(fmin(fabs(octaves), log2(HIGHEST_PEAK / base)) * (octaves < 0 ? 1 - level : level));
}

// A resonance of 1 is a Q of 1000.
static void tune_pass(Filter *filter, FilterKind kind, const EffectInput *input) {
  filter_tune(filter, kind, frequency_now(input), pow(1000, input->values[RESONANCE]), 1,
              input->rate);
}

static void tune_low(void *filter, const EffectInput *input) {
  tune_pass(filter, FILTER_LOW, input);
}

const Effect low_pass_effect = {
    "low-pass",
    "Takes away what lies above a frequency.",
    {{KEY(cutoff), ABSENT, -MAX_MAGNITUDE, MAX_MAGNITUDE},
     {KEY(resonance), 0, 0, 1},
     {KEY(lpenv), ABSENT, -10, 10},
     STAGE(lpattack),
     STAGE(lpdecay),
     {KEY(lpsustain), ABSENT, 0, 1},
     STAGE(lprelease)},
    sizeof(SlidingFilter),
    .tune = tune_low,
    .varies = has_envelope,
};

static void tune_high(void *filter, const EffectInput *input) {
  tune_pass(filter, FILTER_HIGH, input);
}

const Effect high_pass_effect = {
    "high-pass",
    "Takes away what lies below a frequency.",
    {{KEY(hcutoff), ABSENT, -MAX_MAGNITUDE, MAX_MAGNITUDE},
     {KEY(hresonance), 0, 0, 1},
     {KEY(hpenv), ABSENT, -10, 10},
     STAGE(hpattack),
     STAGE(hpdecay),
     {KEY(hpsustain), ABSENT, 0, 1},
     STAGE(hprelease)},
    sizeof(SlidingFilter),
    .tune = tune_high,
    .varies = has_envelope,
};

// A narrower band is made louder, as in SuperDirt.
static void tune_band(void *filter, const EffectInput *input) {
  double q = input->values[RESONANCE];
  filter_tune(filter, FILTER_BAND, fabs(input->values[FREQUENCY]), q, q, input->rate);
}

const Effect band_pass_effect = {
    "band-pass",
    "Keeps what lies around a frequency.",
    {{KEY(bandf), ABSENT, -MAX_MAGNITUDE, MAX_MAGNITUDE}, {KEY(bandq), 1, 1, 1000}},
    sizeof(SlidingFilter),
    .tune = tune_band,
};
