// Sine waves whose pitch and level are set afresh for each block.
#pragma once

#include "audio/instruments/instrument.h"

// The sine of four angles, in turns. They must lie within a million turns of 0.
static inline Four sines_of(Four turns) {
  typedef int32_t Whole __attribute__((vector_size(sizeof(Four))));
  Four x = turns - __builtin_convertvector(__builtin_convertvector(turns, Whole), Four);
  x -= __builtin_convertvector(__builtin_convertvector(2 * x, Whole), Four);
  // Now within half a turn of 0. The polynomial has the sine's three zeroes there as factors.
  Four s = x * x;
  return x * (0.25F - s) * (25.132366F + s * (-64.78670F + s * (66.0947F - 32.0267F * s)));
}

// The triangle wave that has the sine's zeroes and peaks.
static inline double sines_triangle(double turns) {
  return 4 * fabs(turns - 0.25 - floor(turns - 0.25) - 0.5) - 1;
}

// All zeroes is a silent one.
typedef struct SineWave {
  double phase; // in turns
  float level;
} SineWave;

// Adds a block, over which the level moves straight to `level`. `pitch` is in cycles a frame, and
// one that would alias is silent. `times` is NULL, or holds the time in frames of each frame of the
// block and of the one after them.
void sine_wave_add(SineWave *wave, double pitch, double level, const float *times,
                   float out[SYNTH_BLOCK]);
