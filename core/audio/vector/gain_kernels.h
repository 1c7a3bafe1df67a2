// Scaling and adding. A lane is a frame.
#pragma once

#include "audio/vector/lanes.h"

static void add(Block *to, size_t at, const Block *from, size_t count, float gain) {
  float *left = to->sides[0] + at, *right = to->sides[1] + at;
  size_t i = 0;
  for (; i + LANES <= count; i += LANES) {
    lanes_store(left + i, lanes_load(left + i) + gain * lanes_load(from->sides[0] + i));
    lanes_store(right + i, lanes_load(right + i) + gain * lanes_load(from->sides[1] + i));
  }
  for (; i < count; i++) {
    left[i] += gain * from->sides[0][i];
    right[i] += gain * from->sides[1][i];
  }
}

static void spread(Block *to, const float *from, size_t count, const float gains[2]) {
  const float left = gains[0], right = gains[1];
  for (size_t i = 0; i < count; i += LANES) {
    Lanes mono = lanes_load(from + i);
    lanes_store(to->sides[0] + i, left * mono);
    lanes_store(to->sides[1] + i, right * mono);
  }
}
