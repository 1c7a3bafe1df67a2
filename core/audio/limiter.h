// The last stage, which keeps the output under full scale.
//
// It does not look ahead, for that would delay the sound. It turns down at once for a peak, along a
// soft knee, holds that level over the next waves, and comes back slowly.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "audio/block.h"

typedef struct Limiter {
  double peak, gain;
  double recovery; // what `peak` is multiplied by on each frame after the hold
  int64_t hold, hold_left;
} Limiter;

Limiter limiter_at_rest(double rate);

// At rest, it changes nothing below 0.9.
bool limiter_is_at_rest(const Limiter *limiter);

// Writes left and right interleaved.
void limiter_run(Limiter *limiter, const Block *in, float *out, size_t count);
