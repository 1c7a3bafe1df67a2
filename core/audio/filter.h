// Two-pole state-variable filters. This form stays exact in single precision at a low cutoff, and
// may be tuned as it runs. vector/kernels.h runs them.
#pragma once

typedef enum FilterKind { FILTER_LOW, FILTER_HIGH, FILTER_BAND } FilterKind;

// All zeroes is one at rest, yet to be tuned. A kernel reads it as three rows of four.
typedef struct Filter {
  float band_rate, band_loss, low_rate, unused; // how the two integrators move on each frame
  float input_gain, band_gain, low_gain, spare; // the output is this mix
  float band[2], low[2];                        // the integrators of the left and the right
} Filter;

// The frequency is held between 20 Hz and just under half the rate.
void filter_tune(Filter *filter, FilterKind kind, double frequency, double q, double gain,
                 double rate);
