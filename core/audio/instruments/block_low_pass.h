// The low-pass output of a TwoPole, four frames at a step, for a block in which it is not retuned.
//
// Frame by frame, each operation waits for the last. But the filter is linear, so four outputs and
// the state after them are a weighted sum of the state before and the four inputs.
#pragma once

#include <stddef.h>

#include "audio/instruments/parts.h"

// The six weights are of the band's state, the low's, and the four inputs. A state has the band's
// and the low's in its first two lanes. All zeroes is one at rest, yet to be tuned.
typedef struct BlockLowPass {
  Four outputs[6], states[6];
  Four state;
} BlockLowPass;

// `cutoff` is in cycles a frame.
void block_low_pass_tune(BlockLowPass *filter, double cutoff, double q);

// In place. `count` is a multiple of 4.
void block_low_pass_run(BlockLowPass *filter, float *frames, size_t count);
