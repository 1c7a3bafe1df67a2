// Reading a sample between its frames. A lane is a frame of the output.
#pragma once

#include "audio/vector/lanes.h"

// Of the four frames around each place, at `t` of the way from the second to the third.
KERNEL_PART void cubic_weights(Lanes t, Lanes weights[4]) {
  Lanes rest = 1 - t, dip = -0.5F * t * rest;
  weights[0] = dip * rest;
  weights[3] = dip * t;
  Lanes bend = weights[0] - weights[3];
  weights[1] = rest - (bend + weights[0]);
  weights[2] = t + (bend - weights[3]);
}

KERNEL_PART Lanes weigh(const Lanes weights[4], Lanes a, Lanes b, Lanes c, Lanes d) {
  return (weights[0] * a + weights[1] * b) + (weights[2] * c + weights[3] * d);
}

// Writes LANES frames, of which the first `used` are wanted. The rest read no further on.
KERNEL_PART void read_lanes(const Walk *walk, int channels, Lanes t, size_t used, Block *out,
                            size_t at) {
  const float *rows[LANES];
  Place place = walk->place;
  UNROLLED
  for (size_t lane = 0; lane < LANES; lane++) {
    rows[lane] = walk->frames + ((place >> PLACE_BITS) - 1) * channels;
    place += lane + 1 < used ? walk->step : 0;
  }
  Lanes weights[4], a[4], b[4];
  cubic_weights(t, weights);
  columns_load(rows, 0, a);
  if (channels == 2)
    columns_load(rows, 4, b);
  Lanes left = channels == 2 ? weigh(weights, a[0], a[2], b[0], b[2])
                             : weigh(weights, a[0], a[1], a[2], a[3]);
  Lanes right = channels == 2 ? weigh(weights, a[1], a[3], b[1], b[3]) : left;
  lanes_store(out->sides[0] + at, walk->gains[0] * left);
  lanes_store(out->sides[1] + at, walk->gains[1] * right);
}

// The low half of a place is how far it lies between two frames.
KERNEL_PART void read_walk(Walk walk, int channels, Block *out, size_t at, size_t count) {
  UnsignedLanes between = (uint32_t)walk.place + (uint32_t)walk.step * lanes_indexes();
  for (; count >= LANES; count -= LANES, at += LANES) {
    read_lanes(&walk, channels, lanes_fraction(between), LANES, out, at);
    walk.place += LANES * walk.step;
    between += LANES * (uint32_t)walk.step;
  }
  if (count > 0)
    read_lanes(&walk, channels, lanes_fraction(between), count, out, at);
}

static void interpolate(const Walk *walk, Block *out, size_t at, size_t count) {
  if (walk->channels == 2)
    read_walk(*walk, 2, out, at, count);
  else
    read_walk(*walk, 1, out, at, count);
}
