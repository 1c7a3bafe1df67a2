// One period of a waveform, holding only the harmonics that fit below half the frame rate.
#pragma once

#include <stdint.h>

enum { WAVETABLE_MAX_BITS = 11, WAVETABLE_MAX_HARMONICS = 512 };

// The level of the sine at each harmonic, counted from 1.
typedef double Spectrum(int harmonic);

typedef struct Wavetable {
  int harmonics, bits;
  float points[(1 << WAVETABLE_MAX_BITS) + 1]; // the first is repeated at the end
} Wavetable;

void wavetable_fill(Wavetable *table, Spectrum *spectrum, int harmonics);

// A whole turn of `phase` is 2^32.
static inline float wavetable_read(const Wavetable *table, uint32_t phase) {
  const float *at = &table->points[phase >> (32 - table->bits)];
  float between = (float)(uint32_t)(phase << table->bits) * 0x1p-32F;
  return at[0] + between * (at[1] - at[0]);
}
