#include "audio/instruments/wavetable.h"

#include "audio/instruments/parts.h"

enum { MIN_BITS = 9, POINTS_A_HARMONIC = 16 };

static int reversed(int index, int bits) {
  int result = 0;
  for (int i = 0; i < bits; i++)
    result |= (index >> i & 1) << (bits - 1 - i);
  return result;
}

// An inverse Fourier transform, in place, of bins that are in bit-reversed order.
static void sum_sines(float *real, float *imaginary, int size) {
  for (int half = 1; half < size; half *= 2) {
    double step_c = cos(TURN / 2 / half), step_s = sin(TURN / 2 / half), c = 1, s = 0;
    for (int k = 0; k < half; k++) {
      for (int a = k, b = k + half; a < size; a += 2 * half, b += 2 * half) {
        float x = (float)c * real[b] - (float)s * imaginary[b];
        float y = (float)s * real[b] + (float)c * imaginary[b];
        real[b] = real[a] - x;
        imaginary[b] = imaginary[a] - y;
        real[a] += x;
        imaginary[a] += y;
      }
      double next_c = c * step_c - s * step_s;
      s = s * step_c + c * step_s;
      c = next_c;
    }
  }
}

void wavetable_fill(Wavetable *table, Spectrum *spectrum, int harmonics) {
  int bits = MIN_BITS;
  while (bits < WAVETABLE_MAX_BITS && 1 << bits < harmonics * POINTS_A_HARMONIC)
    bits++;
  int size = 1 << bits;
  float cosines[1 << WAVETABLE_MAX_BITS] = {0};
  memset(table->points, 0, (size_t)size * sizeof(float));
  for (int harmonic = 1; harmonic <= harmonics; harmonic++)
    cosines[reversed(harmonic, bits)] = (float)spectrum(harmonic);
  sum_sines(cosines, table->points, size);
  table->points[size] = table->points[0];
  table->harmonics = harmonics;
  table->bits = bits;
}
