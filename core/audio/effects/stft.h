// The short-time Fourier transform: a sound is cut into windows that overlap by half, the spectrum
// of each is changed, and the results are added up. As in SuperDirt, it comes out a window late.
#pragma once

#include "audio/effects/effect.h"
#include "audio/effects/fft.h"

enum { STFT_HOP = FFT_SIZE / 2, BIN_COUNT = FFT_SIZE / 2 - 1 };

// Of one side.
typedef struct Spectrum {
  float dc, nyquist;
  float complex bins[BIN_COUNT]; // those between the two
  void *state;                   // the effect's
  int side;
  int64_t index; // how many windows came before
} Spectrum;

// An effect's state starts with this. In a frame, left is the real part and right the imaginary.
typedef struct Stft {
  float complex in[FFT_SIZE];  // the last hop, and the one that is being filled
  float complex out[FFT_SIZE]; // the hop that is being played, and half of the sum for the next
} Stft;

typedef void SpectrumChange(Spectrum *spectrum, const EffectInput *input);

// For a row's `load`.
const char *stft_load(void);

// Returns false, and leaves the sound as it is, unless stft_load has succeeded.
bool stft_run(Stft *stft, const EffectInput *input, Block *block, size_t count,
              SpectrumChange *change);
