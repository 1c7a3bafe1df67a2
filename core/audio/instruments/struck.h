// Instruments that are the modes of one or two strings, and the noise of what hit them.
#pragma once

#include "audio/instruments/instrument.h"
#include "audio/instruments/partials.h"

typedef struct StruckPatch {
  double position;   // of the blow, as a share of the string
  double slope;      // the nth mode is n^slope times weaker than the first
  double brightness; // in Hz for middle C: modes above it are hardly excited
  double stiffness;  // stretches the modes apart
  double ring;       // seconds for middle C to fall by 60 dB
  double damping;    // modes at this frequency, in Hz, die twice as fast
  struct {
    int modes; // how many of the first string's it doubles
    double level, cents;
    double ring; // as a multiple of the first string's
  } twin;
  Partial tines[2]; // modes outside the series, with decays in seconds
  struct {
    double level, frequency, decay;
  } knock;
} StruckPatch;

typedef struct Struck {
  Partials partials;
  TwoPole knock_filter;
  float knock_level, knock_keep;
  float scale;
  uint64_t seed;
} Struck;

double struck_length(const void *struck_patch, double frequency, const double *values);
void struck_start(void *state, const void *struck_patch, Moment start, uint64_t seed);
void struck_render(void *state, Moment now, float out[SYNTH_BLOCK]);

// The rest of a row, for a StruckPatch.
#define STRUCK(of)                                                                                 \
  .patch = &(of), .state_size = sizeof(Struck), .start = struck_start, .render = struck_render,    \
  .length = struck_length
