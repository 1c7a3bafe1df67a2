// What all the stages of the mix share.
#pragma once

#include <math.h>

// One frame: [0] is left and [1] right. Arithmetic works on both at once.
typedef double Stereo __attribute__((vector_size(2 * sizeof(double))));

// Added inside every feedback loop, so that none decays into denormal numbers, which are slow.
static const double DENORMAL_GUARD = 1e-24;

// A tail that stays below this level, -100 dB, is over.
static const double INAUDIBLE = 1e-5;

// NaN becomes `least`.
static inline double held_between(double x, double least, double most) {
  if (x > most)
    return most;
  return x > least ? x : least;
}

static inline double stereo_peak(Stereo frame) {
  double left = fabs(frame[0]), right = fabs(frame[1]);
  return left > right ? left : right;
}

// Silence in place of a frame that is no sound, and would stay in a feedback loop for good.
static inline Stereo stereo_sane(Stereo frame) {
  return fabs(frame[0]) + fabs(frame[1]) < 1e12 ? frame : (Stereo){0, 0};
}
