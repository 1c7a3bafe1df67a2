// A ladder low-pass filter whose cutoff moves from block to block.
#pragma once

#include "audio/instruments/instrument.h"
#include "audio/vector/kernels.h"

// All zeroes is one at rest.
typedef struct SweptLadder {
  Ladder ladder;
  double cutoff; // to which it is tuned
} SweptLadder;

// In place. `cutoff` is in cycles a frame. `feedback` stays the same for a note; at 4 the filter
// would ring for ever, so it is held just short of that.
static inline void swept_ladder_run(SweptLadder *filter, double cutoff, double feedback,
                                    float frames[SYNTH_BLOCK]) {
  const double step = 0.02; // the least share by which it is retuned
  const Kernels *run = kernels();
  cutoff = held_between(cutoff, 1e-4, 0.46);
  if (fabs(cutoff - filter->cutoff) > step * cutoff) {
    filter->cutoff = cutoff;
    run->tune_ladder(&filter->ladder, tanf((float)(TURN / 2 * cutoff)),
                     (float)held_between(feedback, 0, 3.96));
  }
  run->run_ladder(&filter->ladder, frames);
}
