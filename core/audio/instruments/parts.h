// The small parts that both the drums and the pitched instruments are made of.
#pragma once

#include <math.h>
#include <string.h>

#include "audio/stereo.h"
#include "library/support/random.h"

static const double TURN = 2 * M_PI; // in radians

typedef float Four __attribute__((vector_size(4 * sizeof(float))));

static inline Four four_load(const float *from) {
  Four four;
  memcpy(&four, from, sizeof four);
  return four;
}

static inline void four_store(float *to, Four four) {
  memcpy(to, &four, sizeof four);
}

// From 0 up to 1.
static inline double chance(uint64_t *seed) {
  return (double)(random_next(seed) >> 11) * 0x1p-53;
}

static inline float white_noise(uint64_t *seed) {
  return (float)(2 * chance(seed) - 1);
}

// What is left after `time` of something that falls by 60 dB in `decay`.
static inline double decayed(double time, double decay) {
  return exp(-6.907755 * time / decay);
}

// Rises from 0 to 1 as x does, with no corner at either end.
static inline double ease(double x) {
  x = held_between(x, 0, 1);
  return x * x * (3 - 2 * x);
}

// A two-pole state-variable filter, which stays stable however fast it is retuned.
typedef struct TwoPole {
  float gain, damping, scale;
  float band_state, low_state;
} TwoPole;

typedef struct Bands {
  float low, band, high;
} Bands;

// `cutoff` is in cycles a frame.
static inline void two_pole_tune(TwoPole *f, double cutoff, double q) {
  f->gain = (float)tan(TURN / 2 * held_between(cutoff, 1e-5, 0.47));
  f->damping = (float)(1 / q);
  f->scale = 1 / (1 + f->gain * (f->gain + f->damping));
}

static inline Bands two_pole_step(TwoPole *f, float in) {
  float high = (in - f->low_state - (f->gain + f->damping) * f->band_state) * f->scale;
  float band = f->gain * high + f->band_state;
  float low = f->gain * band + f->low_state;
  f->band_state = band + f->gain * high;
  f->low_state = low + f->gain * band;
  return (Bands){low, band, high};
}
