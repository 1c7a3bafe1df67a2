// Scaling and adding. A lane is a frame.
#pragma once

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

// Drains LANES frames of one side. Without their signs, floats are in the order of their bits.
KERNEL_PART IntLanes drain_lanes(float *to, float *from, IntLanes most) {
  Lanes frames = lanes_load(from);
  lanes_store(to, lanes_load(to) + frames);
  lanes_store(from, (Lanes){0});
  IntLanes bits = (IntLanes)frames & INT32_MAX;
  for (size_t lane = 0; lane < LANES; lane++) // compilers make one instruction of this
    most[lane] = bits[lane] > most[lane] ? bits[lane] : most[lane];
  return most;
}

static float drain(Block *to, Block *from, size_t count) {
  IntLanes most = {0};
  for (size_t i = 0; i < count; i += LANES) {
    most = drain_lanes(to->sides[0] + i, from->sides[0] + i, most);
    most = drain_lanes(to->sides[1] + i, from->sides[1] + i, most);
  }
  float peak = 0;
  for (size_t lane = 0; lane < LANES; lane++)
    peak = ((Lanes)most)[lane] > peak ? ((Lanes)most)[lane] : peak;
  return peak;
}

static void spread(Block *to, const float *from, size_t count, const float gains[2]) {
  const float left = gains[0], right = gains[1];
  for (size_t i = 0; i < count; i += LANES) {
    Lanes mono = lanes_load(from + i);
    lanes_store(to->sides[0] + i, left * mono);
    lanes_store(to->sides[1] + i, right * mono);
  }
}
