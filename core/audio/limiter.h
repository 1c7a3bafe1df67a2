// The last stage, which keeps the output under full scale.
//
// It delays the sound a little, and turns down over that time for a peak that is on its way. It
// follows a soft knee, holds that level over the next waves, and comes back slowly. Frames that are
// not near one above 0.9 come out as they went in.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "audio/block.h"

enum { MAX_LIMITER_DELAY = 512 };

typedef struct Limiter {
  double peak, gain; // as of the newest frame
  bool is_bypassed;  // it only delays
  double recovery;   // what `peak` is multiplied by on each frame after the hold
  int64_t hold, hold_left;
  size_t delay, oldest;
  // A ring of the last `delay` + 1 values of 1 - `gain`. In fixed point, their sum never drifts.
  int64_t cuts[MAX_LIMITER_DELAY + 1], cut_sum;
  float line[2 * (MAX_LIMITER_DELAY + BLOCK_FRAMES)]; // interleaved; `delay` frames wait in it
} Limiter;

// The usual one, in frames.
size_t limiter_delay(double rate);

// `delay` is at most limiter_delay. With 0, it turns down at once.
void limiter_init(Limiter *limiter, double rate, size_t delay);

// The gain that it applied to a peak which came out at this level.
double limiter_gain_behind(double peak);

// Whether its gain is 1.
bool limiter_is_at_rest(const Limiter *limiter);

// Whether the frames that it still holds are silent.
bool limiter_is_empty(const Limiter *limiter);

// Writes left and right interleaved, `delay` frames late.
void limiter_run(Limiter *limiter, const Block *in, float *out, size_t count);
