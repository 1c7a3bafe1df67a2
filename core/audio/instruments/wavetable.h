// One period of a waveform, holding only the harmonics that fit below half the frame rate.
#pragma once

enum { WAVETABLE_MAX_BITS = 11, WAVETABLE_MAX_HARMONICS = 512 };

// The level of the sine at each harmonic, counted from 1.
typedef double Spectrum(int harmonic);

typedef struct Wavetable {
  int harmonics, bits;
  float points[(1 << WAVETABLE_MAX_BITS) + 1]; // the first is repeated at the end
} Wavetable;

void wavetable_fill(Wavetable *table, Spectrum *spectrum, int harmonics);
