// One knob for two filters: its lower half opens a low-pass, and its upper half closes a high-pass.
#include "audio/effects/stages.h"

static const double LOWEST = 20, HIGHEST = 10000; // Hz

typedef struct DjFilter {
  PassFilter low, high;
  double low_gain, high_gain; // where they are going
} DjFilter;

static double gain_at(double share, double rate) {
  return pass_gain(LOWEST * pow(HIGHEST / LOWEST, held_between(share, 0, 1)), rate);
}

static void tune(void *state, const EffectInput *input) {
  DjFilter *dj = state;
  dj->low_gain = gain_at(2 * input->values[0], input->rate);
  dj->high_gain = gain_at(2 * input->values[0] - 1, input->rate);
}

static void run(void *state, const EffectInput *input, Block *block, size_t count) {
  DjFilter *dj = state;
  for (size_t i = 0; i < count; i++) {
    pass_follow(&dj->low, dj->low_gain, input);
    pass_follow(&dj->high, dj->high_gain, input);
    block_set(block, i, pass_step(&dj->high, pass_step(&dj->low, block_frame(block, i)).low).high);
  }
}

const Effect djf_effect = {
    "DJ filter",
    "Takes away the highs below 0.5, and the lows above it.",
    {{KEY(djf), ABSENT, 0, 1}},
    sizeof(DjFilter),
    .tune = tune,
    .run = run,
};
