// One period of a waveform, holding only the harmonics that fit below half the frame rate.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { WAVETABLE_MAX_BITS = 11, WAVETABLE_MAX_HARMONICS = 512 };

// The level of the sine at each harmonic, counted from 1.
typedef double Spectrum(int harmonic);
Spectrum saw_wave, triangle_wave;

typedef struct Wavetable {
  int harmonics, bits;
  double top; // the highest frequency that it is good for, once it has been fitted
  float points[(1 << WAVETABLE_MAX_BITS) + 1]; // the first is repeated at the end
} Wavetable;

void wavetable_fill(Wavetable *table, Spectrum *spectrum, int harmonics);

// Fills it anew unless it suits the frequency. For a glide it leaves room, so as to last a while.
void wavetable_fit(Wavetable *table, Spectrum *spectrum, double frequency, double rate,
                   bool is_gliding);

// For Oscillators.
static inline uint32_t to_phase(double turns) {
  return (uint32_t)(int64_t)(turns * 0x1p32);
}
