// Instruments that are oscillators through a low-pass filter that closes.
#pragma once

#include "audio/instruments/block_low_pass.h"
#include "audio/instruments/instrument.h"
#include "audio/instruments/wavetable.h"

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
  Oscillators oscillators;
  double ratios[OSCILLATORS_MAX];
  bool sways;
  double frequency, tracking;     // the last pitch, and what it multiplies the cutoff by
  double openness, openness_kept; // it falls from 1, and keeps this share on each block
  double cutoff;                  // to which the filter is tuned
  BlockLowPass filter;
  Wavetable table;
} Analog;

void analog_start(void *state, const void *analog_patch, Moment start, uint64_t seed);
void analog_render(void *state, Moment now, float out[SYNTH_BLOCK]);

// The rest of a row, for an AnalogPatch.
#define ANALOG(of)                                                                                 \
  .patch = &(of), .state_size = sizeof(Analog), .start = analog_start, .render = analog_render
