// The low-pass, high-pass and band-pass filters.
#include "audio/effects/effect.h"

enum { FREQUENCY, RESONANCE };

// A resonance of 1 is a Q of 1000.
static void tune_pass(Filter *filter, FilterKind kind, const EffectInput *input) {
  const double *values = input->values;
  filter_tune(filter, kind, fabs(values[FREQUENCY]), pow(1000, values[RESONANCE]), 1, input->rate);
}

static void tune_low(void *filter, const EffectInput *input) {
  tune_pass(filter, FILTER_LOW, input);
}

const Effect low_pass_effect = {
    "low-pass",
    "Takes away what lies above a frequency.",
    {{KEY(cutoff), ABSENT, -MAX_MAGNITUDE, MAX_MAGNITUDE, "the frequency, in Hz"},
     {KEY(resonance), 0, 0, 1, "how much it rings there"}},
    sizeof(Filter),
    .tune = tune_low,
};

static void tune_high(void *filter, const EffectInput *input) {
  tune_pass(filter, FILTER_HIGH, input);
}

const Effect high_pass_effect = {
    "high-pass",
    "Takes away what lies below a frequency.",
    {{KEY(hcutoff), ABSENT, -MAX_MAGNITUDE, MAX_MAGNITUDE, "the frequency, in Hz"},
     {KEY(hresonance), 0, 0, 1, "how much it rings there"}},
    sizeof(Filter),
    .tune = tune_high,
};

// A narrower band is made louder, as in SuperDirt.
static void tune_band(void *filter, const EffectInput *input) {
  double q = input->values[RESONANCE];
  filter_tune(filter, FILTER_BAND, fabs(input->values[FREQUENCY]), q, q, input->rate);
}

const Effect band_pass_effect = {
    "band-pass",
    "Keeps what lies around a frequency.",
    {{KEY(bandf), ABSENT, -MAX_MAGNITUDE, MAX_MAGNITUDE, "the frequency, in Hz"},
     {KEY(bandq), 1, 1, 1000, "how narrow the band is"}},
    sizeof(Filter),
    .tune = tune_band,
};
