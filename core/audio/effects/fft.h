// The Fourier transform of the spectral effects, through KissFFT. It is loaded on first use, so
// neap also runs without it.
#pragma once

#include <complex.h>

enum { FFT_SIZE = 2048 };

// Returns NULL, or why there is no transform. For any thread but the one that renders.
const char *fft_load(void);

// Once it is loaded, these may run on several threads at once, and take no lock and no memory.
// `in` and `out` must differ. Neither scales: there and back multiplies by FFT_SIZE.
void fft_forward(const float complex in[FFT_SIZE], float complex out[FFT_SIZE]);
void fft_inverse(const float complex in[FFT_SIZE], float complex out[FFT_SIZE]);

// C11 has these, but not every C library does.
#ifndef CMPLX
#define CMPLX(re, im) __builtin_complex((double)(re), (double)(im))
#define CMPLXF(re, im) __builtin_complex((float)(re), (float)(im))
#endif
