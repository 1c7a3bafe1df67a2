// Sines for four frames at a step, for synths that add up many.
#pragma once

#include <stdint.h>

#include "audio/instruments/parts.h"

// The bits of a Four, or what comparing two gives.
typedef int32_t FourBits __attribute__((vector_size(sizeof(Four))));

static inline Four four_sizes(Four x) {
  return (Four)((FourBits)x & INT32_MAX);
}

static inline Four four_choose(FourBits condition, Four yes, Four no) {
  return (Four)((condition & (FourBits)yes) | (~condition & (FourBits)no));
}

// Less the nearest whole number, for numbers below 2^22. The sum has no bits for a fraction.
static inline Four four_wrap(Four turns) {
  Four rounded = turns + 0x1.8p23F;
  return turns - (rounded - 0x1.8p23F);
}

// The next four phases of an oscillator, in turns from -1/2 to 1/2. `step` is from -1 to 1.
static inline Four four_advance(double *phase, double step) {
  Four phases = four_wrap((float)*phase + (float)step * (Four){0, 1, 2, 3});
  *phase += 4 * step;
  *phase -= (int)*phase;
  return phases;
}

// As sine_of in strike.h. Near 0 it keeps its relative precision.
static inline Four four_sines(Four turns) {
  Four part = four_wrap(turns), size = four_sizes(part);
  Four folded = four_choose(size < 0.25F, size, 0.5F - size);
  Four x = (float)TURN * four_choose(part < 0, -folded, folded), xx = x * x;
  return x * (1 + xx * (-1 / 6.F + xx * (1 / 120.F + xx * (-1 / 5040.F + xx * (1 / 362880.F)))));
}
