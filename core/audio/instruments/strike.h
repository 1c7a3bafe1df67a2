// The envelope of a synth that rises and falls by itself, and the parts that such synths share.
#pragma once

#include "audio/instruments/instrument.h"

// Times are in seconds. `curve` is below 0: the further, the more of each slope comes at its start.
typedef struct Strike {
  double attack, hold, fall, curve;
} Strike;

// The same shape, with times that are shares of the note's length.
static inline Strike strike_over(Moment now, Strike shares) {
  return (Strike){shares.attack * now.held, shares.hold * now.held, shares.fall * now.held,
                  shares.curve};
}

// Multiplies the block that starts `now` by the envelope.
void strike_apply(Strike strike, Moment now, float block[SYNTH_BLOCK]);

// From 0 up to 1 over `seconds`, and then 1.
static inline double ramp(double time, double seconds) {
  return time < seconds ? time / seconds : 1;
}

// Goes from one frequency to another in equal steps of pitch.
static inline double swept(double from, double to, double progress) {
  return progress < 1 ? from * pow(to / from, progress) : to;
}

// What `note`, a glide or a vibrato multiplies the frequencies of a drum by.
static inline double transposition(Moment now) {
  return now.frequency / MIDDLE_C;
}

// Moves a phase on, and returns what it was. Both are in turns, and `step` is from -1 to 1.
static inline double advance(double *phase, double step) {
  double was = *phase, next = was + step;
  *phase = next >= 1 ? next - 1 : next < 0 ? next + 1 : next;
  return was;
}

// The sine of so many turns (fewer than 2^31), to 4 parts in a million: Taylor's series, on the
// quarter turn to either side of 0.
static inline float sine_of(double turns) {
  double part = turns - (int)(turns + copysign(0.5, turns));
  float x = (float)(TURN * copysign(0.25 - fabs(fabs(part) - 0.25), part)), xx = x * x;
  return x * (1 + xx * (-1 / 6.F + xx * (1 / 120.F + xx * (-1 / 5040.F + xx * (1 / 362880.F)))));
}

// For a low-pass or high-pass with no peak. `cutoff` is in Hz.
static inline void tune_flat(TwoPole *filter, double cutoff, Moment now) {
  two_pole_tune(filter, cutoff / now.rate, M_SQRT1_2);
}

// For a band that is `width` times its centre wide, even near half the rate. `centre` is in Hz.
void tune_band(TwoPole *filter, double centre, double width, Moment now);

// The band, with a gain of 1 at its centre.
static inline float band_of(TwoPole *filter, float in) {
  return filter->damping * two_pole_step(filter, in).band;
}

// The rest of a row whose `render` has its own envelope.
#define STRIKE(State, function)                                                                    \
  .state_size = sizeof(State), .render = (function), .is_superdirts = true

// A `start` for a state that begins with the seed of its noise.
void keep_seed(void *state, const void *patch, Moment start, uint64_t seed);
