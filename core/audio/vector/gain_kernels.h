// Scaling and adding. A lane is a frame.
#pragma once

#include <math.h>

#include "audio/vector/lanes.h"

static void add(Block *to, size_t at, const Block *from, size_t count, float gain) {
  float *left = to->sides[0] + at, *right = to->sides[1] + at;
  size_t i = 0;
  UNROLLED
  for (; i + LANES <= count; i += LANES) {
    lanes_store(left + i, lanes_load(left + i) + gain * lanes_load(from->sides[0] + i));
    lanes_store(right + i, lanes_load(right + i) + gain * lanes_load(from->sides[1] + i));
  }
  for (; i < count; i++) {
    left[i] += gain * from->sides[0][i];
    right[i] += gain * from->sides[1][i];
  }
}

static void scale(Block *block, const float *gains, size_t count) {
  for (size_t side = 0; side < 2; side++) {
    float *frames = block->sides[side];
    size_t i = 0;
    for (; i + LANES <= count; i += LANES)
      lanes_store(frames + i, lanes_load(frames + i) * lanes_load(gains + i));
    for (; i < count; i++)
      frames[i] *= gains[i];
  }
}

// Without their signs, floats are in the order of their bits.
KERNEL_PART IntLanes larger_magnitude(IntLanes most, const float *frames) {
  IntLanes bits = (IntLanes)lanes_load(frames) & INT32_MAX, is_more = bits > most;
  return (bits & is_more) | (most & ~is_more);
}

static float peak(const Block *block, size_t count) {
  IntLanes left = {0}, right = {0};
  size_t i = 0;
  for (; i + LANES <= count; i += LANES) {
    left = larger_magnitude(left, block->sides[0] + i);
    right = larger_magnitude(right, block->sides[1] + i);
  }
  float lanes[LANES], most = 0;
  lanes_store(lanes, (Lanes)right);
  lanes_store(lanes, (Lanes)larger_magnitude(left, lanes));
  for (size_t lane = 0; lane < LANES; lane++)
    most = lanes[lane] > most ? lanes[lane] : most;
  for (; i < count; i++)
    most = fmaxf(most, fmaxf(fabsf(block->sides[0][i]), fabsf(block->sides[1][i])));
  return most;
}

static void spread(Block *to, const float *from, size_t count, const float gains[2]) {
  const float left = gains[0], right = gains[1];
  for (size_t i = 0; i < count; i += LANES) {
    Lanes mono = lanes_load(from + i);
    lanes_store(to->sides[0] + i, left * mono);
    lanes_store(to->sides[1] + i, right * mono);
  }
}
