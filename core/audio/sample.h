// A recording in memory. It never changes once it has been made.
#pragma once

#include <stdint.h>

typedef struct Sample {
  double rate;    // frames a second
  int channels;   // 1 or 2
  int64_t length; // in frames, at least 1
  float data[];   // interleaved
} Sample;

// Filled with silence. NULL when memory has run out. Give it back with free.
Sample *sample_new(double rate, int channels, int64_t length);
