// A recording in memory. It never changes once it has been made.
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef struct Sample {
  double rate;    // frames a second
  int channels;   // 1 or 2
  int64_t length; // in frames, at least 1
  float data[];   // interleaved
} Sample;

// Filled with silence. NULL when memory has run out. Give it back with free.
Sample *sample_new(double rate, int channels, int64_t length);

// Far above any sound. Damaged floats may hold anything, which would stay in the reverb.
static inline float sample_sane(float value) {
  return value >= -1000 && value <= 1000 ? value : 0;
}

// Interleaved frames in the machine's byte order: unsigned at 8 bits, signed at 16, floats at 32.
typedef struct RawSound {
  const void *bytes;
  size_t size;
  double rate;
  int channels, bits;
} RawSound;

// Returns NULL, or what is wrong with it. Its bytes are not looked at.
const char *raw_sound_check(RawSound raw);

// Converts `count` values of such bytes.
void raw_values_read(const void *bytes, int bits, size_t count, float *out);

// On failure, returns NULL and sets `reason`.
Sample *sample_from_raw(RawSound raw, const char **reason);
