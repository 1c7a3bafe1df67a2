#include "audio/instruments/wavetable.h"

#include "audio/instruments/parts.h"

enum { MIN_BITS = 9, POINTS_A_HARMONIC = 16 };

static const double HIGHEST_HZ = 20000;
static const double HIGHEST_SHARE = 0.48; // of the frame rate, with room for detuning
static const double GLIDE_ROOM = 1.12;    // how far a glide goes before it needs a new table

double saw_wave(int harmonic) {
  return (harmonic % 2 ? 1.0 : -1.0) / harmonic;
}

double triangle_wave(int harmonic) {
  return harmonic % 2 ? (harmonic % 4 == 1 ? 1.0 : -1.0) / harmonic / harmonic : 0;
}

// What follows `index` when counting up to `size` with the bits in reverse order.
static int next_reversed(int index, int size) {
  int bit = size / 2;
  for (; index & bit; bit /= 2)
    index ^= bit;
  return index | bit;
}

// The points from 0 to 3 of `real` and `imaginary`, with those `half` further on, which are first
// turned by the angles of `c` and `s`.
static void join_four(float *real, float *imaginary, int half, Four c, Four s) {
  Four far_real = four_load(real + half), far_imaginary = four_load(imaginary + half);
  Four x = c * far_real - s * far_imaginary, y = s * far_real + c * far_imaginary;
  Four near_real = four_load(real), near_imaginary = four_load(imaginary);
  four_store(real + half, near_real - x);
  four_store(imaginary + half, near_imaginary - y);
  four_store(real, near_real + x);
  four_store(imaginary, near_imaginary + y);
}

// An inverse Fourier transform, in place, of bins that are in bit-reversed order, from its third
// round on.
static void sum_sines(float *real, float *imaginary, int size) {
  for (int half = 4; half < size; half *= 2) {
    double step_c = cos(TURN / 2 / half), step_s = sin(TURN / 2 / half), c = 1, s = 0;
    for (int k = 0; k < half; k += 4) {
      Four cosines = {0}, sines = {0};
      for (int lane = 0; lane < 4; lane++) {
        cosines[lane] = (float)c;
        sines[lane] = (float)s;
        double next_c = c * step_c - s * step_s;
        s = s * step_c + c * step_s;
        c = next_c;
      }
      for (int at = k; at < size; at += 2 * half)
        join_four(real + at, imaginary + at, half, cosines, sines);
    }
  }
}

_Static_assert(WAVETABLE_MAX_HARMONICS <= (1 << WAVETABLE_MAX_BITS) / 4, "see add_bin");

// What the first two rounds make of a bin. One of the lowest quarter is the first of its four, and
// is copied to them all. The one just above, which a full table has, is the third, and goes round.
static void add_bin(float *real, float *imaginary, int bin, float level) {
  int first = bin - bin % 4;
  Four cosines = bin == first ? (Four){1, 1, 1, 1} : (Four){1, 0, -1, 0};
  Four sines = bin == first ? (Four){0} : (Four){0, 1, 0, -1};
  four_store(real + first, four_load(real + first) + level * cosines);
  four_store(imaginary + first, four_load(imaginary + first) + level * sines);
}

void wavetable_fill(Wavetable *table, Spectrum *spectrum, int harmonics) {
  int bits = MIN_BITS;
  while (bits < WAVETABLE_MAX_BITS && 1 << bits < harmonics * POINTS_A_HARMONIC)
    bits++;
  int size = 1 << bits;
  float cosines[1 << WAVETABLE_MAX_BITS] = {0};
  memset(table->points, 0, (size_t)size * sizeof(float));
  for (int harmonic = 1, bin = 0; harmonic <= harmonics; harmonic++) {
    bin = next_reversed(bin, size);
    add_bin(cosines, table->points, bin, (float)spectrum(harmonic));
  }
  sum_sines(cosines, table->points, size);
  table->points[size] = table->points[0];
  table->harmonics = harmonics;
  table->bits = bits;
}

void wavetable_fit(Wavetable *table, Spectrum *spectrum, double frequency, double rate,
                   bool is_gliding) {
  if (frequency <= table->top && frequency * GLIDE_ROOM * GLIDE_ROOM >= table->top)
    return;
  table->top = frequency * (is_gliding ? GLIDE_ROOM : 1);
  double room = fmin(HIGHEST_HZ, HIGHEST_SHARE * rate) / table->top;
  int harmonics = (int)held_between(room, 1, WAVETABLE_MAX_HARMONICS);
  if (harmonics != table->harmonics)
    wavetable_fill(table, spectrum, harmonics);
}
