// Instruments that are oscillators through a low-pass filter that closes.
#pragma once

#include "audio/instruments/instrument.h"
#include "audio/instruments/wavetable.h"

enum { OSCILLATORS_MAX = 5 };

typedef struct Oscillator {
  double level; // 0 ends the list
  double cents; // out of tune
  double phase; // at the start, in turns
  double sway;  // how far the phase swings to and fro, in turns
} Oscillator;

typedef struct AnalogPatch {
  Spectrum *spectrum;
  Oscillator oscillators[OSCILLATORS_MAX];
  double q;            // of the filter; 0 for none
  double open, closed; // its cutoff at first and at last, in Hz, for middle C
  double closing;      // the time constant, in seconds
  double tracking;     // octaves of cutoff for an octave of pitch
} AnalogPatch;

typedef struct Analog {
  const AnalogPatch *patch;
  int count;
  uint32_t phases[OSCILLATORS_MAX];
  double ratios[OSCILLATORS_MAX];
  double table_top; // the highest frequency that the table is good for
  TwoPole filter;
  Wavetable table;
} Analog;

void analog_start(void *state, const void *analog_patch, Moment start, uint64_t seed);
void analog_render(void *state, Moment now, float out[SYNTH_BLOCK]);

// The rest of a row, for an AnalogPatch.
#define ANALOG(of)                                                                                 \
  .patch = &(of), .state_size = sizeof(Analog), .start = analog_start, .render = analog_render
