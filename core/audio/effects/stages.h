// The small stages that several effects are made of. Each works on both sides at once, and all
// zeroes is one at rest.
#pragma once

#include "audio/effects/effect.h"

// What SuperDirt defines by the frame is matched at this rate, and sounds alike at any other.
static const double REFERENCE_RATE = 48000;

static inline Stereo stereo_abs(Stereo frame) {
  return (Stereo){fabs(frame[0]), fabs(frame[1])};
}

// Takes a kept value one frame towards a control's. It starts there.
static inline double follow(double *kept, double target, const EffectInput *input) {
  return *kept = input->age == 0 ? target : smoothed(*kept, target);
}

// Adds to `gains` an equal-power crossfade between the two of `count` sounds that lie either side
// of `place`. The last sound stands in for any beyond it.
static inline void crossfade_gains(double place, double *gains, size_t count) {
  double whole = floor(place), angle = (place - whole) * M_PI / 2, last = (double)count - 1;
  memset(gains, 0, count * sizeof *gains);
  gains[(size_t)fmin(whole, last)] += cos(angle);
  gains[(size_t)fmin(whole + 1, last)] += sin(angle);
}

// ---- A one-pole high-pass at 38 Hz ----

typedef struct DcBlocker {
  double pole;
  Stereo in, out;
} DcBlocker;

static inline void dc_blocker_tune(DcBlocker *blocker, double rate) {
  blocker->pole = pow(0.995, REFERENCE_RATE / rate);
}

static inline Stereo dc_blocker_step(DcBlocker *blocker, Stereo in) {
  blocker->out = in - blocker->in + blocker->pole * blocker->out + DENORMAL_GUARD;
  blocker->in = in;
  return blocker->out;
}

// ---- A two-pole state-variable filter, which may be retuned on any frame ----

typedef struct PassFilter {
  double gain, damping, scale;
  Stereo band, low;
} PassFilter;

typedef struct Passed {
  Stereo low, high;
} Passed;

static inline double pass_gain(double frequency, double rate) {
  return tan(M_PI * held_between(frequency / rate, 0, 0.45));
}

static inline void pass_set(PassFilter *filter, double gain, double damping) {
  filter->gain = gain;
  filter->damping = damping;
  filter->scale = 1 / (1 + gain * (gain + damping));
}

// Takes it one frame towards a tuning with a Q of 1. As in SuperCollider's resonant filters, the Q
// falls as the frequency nears half the rate.
static inline void pass_follow(PassFilter *filter, double gain, const EffectInput *input) {
  if (filter->gain != gain) {
    follow(&filter->gain, gain, input);
    pass_set(filter, filter->gain, 1 + filter->gain * filter->gain);
  }
}

static inline Passed pass_step(PassFilter *filter, Stereo in) {
  Stereo high =
      (in - filter->low - (filter->gain + filter->damping) * filter->band) * filter->scale;
  Stereo band = filter->gain * high + filter->band, low = filter->gain * band + filter->low;
  filter->band = band + filter->gain * high + DENORMAL_GUARD;
  filter->low = low + filter->gain * band;
  return (Passed){low, high};
}

// ---- A sine and a cosine, by turning a point about the origin ----

typedef struct Rotor {
  double cosine, sine, step_cosine, step_sine;
} Rotor;

static inline void rotor_place(Rotor *rotor, double radians) {
  rotor->cosine = cos(radians);
  rotor->sine = sin(radians);
}

static inline void rotor_tune(Rotor *rotor, double frequency, double rate) {
  rotor->step_cosine = cos(2 * M_PI * frequency / rate);
  rotor->step_sine = sin(2 * M_PI * frequency / rate);
}

static inline void rotor_step(Rotor *rotor) {
  double cosine = rotor->cosine * rotor->step_cosine - rotor->sine * rotor->step_sine;
  rotor->sine = rotor->sine * rotor->step_cosine + rotor->cosine * rotor->step_sine;
  rotor->cosine = cosine;
}

// ---- Interpolation ----

// Catmull-Rom's curve, a `share` of the way from the second of four frames to the third.
static inline Stereo cubic_between(const Stereo frames[4], double share) {
  Stereo a = frames[0], b = frames[1], c = frames[2], d = frames[3];
  return b +
         share / 2 * (c - a + share * (2 * a - 5 * b + 4 * c - d + share * (3 * (b - c) + d - a)));
}
