#include "audio/instruments/block_low_pass.h"

// The weights are found by running three filters side by side: one that starts with 1 in the band's
// state, one with 1 in the low's, and one that is given an impulse.
void block_low_pass_tune(BlockLowPass *filter, double cutoff, double q) {
  TwoPole f;
  two_pole_tune(&f, cutoff, q);
  const float band_rate = f.gain * f.scale, low_rate = f.gain * band_rate, loss = 1 - f.scale;
  Four band = {1, 0, 0, 0}, low = {0, 1, 0, 0}, in = {0, 0, 1, 0}, out[4];
#pragma GCC unroll 4
  for (int k = 0; k < 4; k++, in = (Four){0}) {
    Four gap = in - low, low_change = low_rate * gap + band_rate * band;
    out[k] = low + low_change;
    band += 2 * band_rate * gap - 2 * loss * band;
    low = out[k] + low_change;
    filter->states[5 - k] = (Four){band[2], low[2]};
  }
  for (int k = 0; k < 2; k++) {
    filter->states[k] = (Four){band[k], low[k]};
    filter->outputs[k] = (Four){out[0][k], out[1][k], out[2][k], out[3][k]};
  }
  filter->outputs[2] = (Four){out[0][2], out[1][2], out[2][2], out[3][2]};
  for (int k = 3; k < 6; k++) // a later input has the same effect, later
    filter->outputs[k] = __builtin_shufflevector(filter->outputs[k - 1], (Four){0}, 4, 0, 1, 2);
}

static inline Four weigh(const Four weights[6], Four state, Four in) {
  Four of_inputs =
      (weights[2] * in[0] + weights[3] * in[1]) + (weights[4] * in[2] + weights[5] * in[3]);
  return (of_inputs + weights[0] * state[0]) + weights[1] * state[1];
}

void block_low_pass_run(BlockLowPass *restrict filter, float *restrict frames, size_t count) {
  Four state = filter->state;
  for (size_t i = 0; i < count; i += 4) {
    Four in = four_load(frames + i);
    four_store(frames + i, weigh(filter->outputs, state, in));
    state = weigh(filter->states, state, in);
  }
  filter->state = state;
}
