#include "audio/instruments/strike.h"

static float strike_at(Strike strike, double time) {
  double fallen = time - strike.attack - strike.hold;
  if (time <= 0)
    return 0;
  if (time < strike.attack)
    return (float)(expm1(strike.curve * time / strike.attack) / expm1(strike.curve));
  if (fallen < 0)
    return 1;
  return (float)(1 - expm1(strike.curve * ramp(fallen, strike.fall)) / expm1(strike.curve));
}

// It is drawn straight across a block, except in an attack, which may be shorter than one.
void strike_apply(Strike strike, Moment now, float block[SYNTH_BLOCK]) {
  int span = now.time < strike.attack ? SYNTH_BLOCK / 8 : SYNTH_BLOCK;
  float from = strike_at(strike, now.time);
  for (int first = 0; first < SYNTH_BLOCK; first += span) {
    float to = strike_at(strike, now.time + (first + span) / now.rate);
    float slope = (to - from) / (float)span;
    for (int i = 0; i < span; i++)
      block[first + i] *= from + slope * (float)i;
    from = to;
  }
}

void tune_band(TwoPole *filter, double centre, double width, Moment now) {
  double cycles = held_between(centre / now.rate, 1e-4, 0.47), angle = TURN * cycles;
  two_pole_tune(filter, cycles, sin(angle) / (2 * tan(held_between(width, 1e-3, 1) * angle / 2)));
}

void keep_seed(void *state, const void *patch, Moment start, uint64_t seed) {
  (void)patch, (void)start;
  memcpy(state, &seed, sizeof seed);
}
