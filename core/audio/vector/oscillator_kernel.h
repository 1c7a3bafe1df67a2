// Oscillators that read a wavetable. A lane is a frame.
#pragma once

#include "audio/vector/lanes.h"

enum { OSCILLATOR_VECTORS = OSCILLATOR_FRAMES / LANES };

// Where an oscillator is on each frame: at which point, and how far towards the next.
typedef struct Positions {
  uint32_t points[OSCILLATOR_FRAMES];
  Lanes between[OSCILLATOR_VECTORS];
} Positions;

// The top bits of a phase choose the point.
KERNEL_PART void find_positions(uint32_t phase, uint32_t step, int bits, Positions *out) {
  const int rest = 32 - bits;
  const uint32_t mask = UINT32_MAX >> bits;
  const float scale = (float)(1 << bits) * 0x1p-32F;
  UnsignedLanes phases = phase + step * lanes_indexes();
  UNROLLED
  for (size_t i = 0; i < OSCILLATOR_VECTORS; i++, phases += LANES * step) {
    UnsignedLanes points = phases >> rest;
    memcpy(out->points + i * LANES, &points, sizeof points);
    out->between[i] = __builtin_convertvector((IntLanes)(phases & mask), Lanes) * scale;
  }
}

// The positions come first, since an index is read from memory faster than from a vector.
static void oscillate(Oscillators *bank, const float *points, int bits,
                      float out[OSCILLATOR_FRAMES]) {
  const int count = bank->count;
  Positions positions[OSCILLATORS_MAX];
  for (int k = 0; k < count; k++) {
    find_positions(bank->phases[k], bank->steps[k], bits, &positions[k]);
    bank->phases[k] += OSCILLATOR_FRAMES * bank->steps[k];
  }
  Lanes sums[OSCILLATOR_VECTORS] = {0};
  for (int k = 0; k < count; k++) {
    UNROLLED
    for (size_t i = 0; i < OSCILLATOR_VECTORS; i++) {
      Lanes here, next;
      pairs_load(points, positions[k].points + i * LANES, &here, &next);
      sums[i] += bank->levels[k] * (here + positions[k].between[i] * (next - here));
    }
  }
  UNROLLED
  for (size_t i = 0; i < OSCILLATOR_VECTORS; i++)
    lanes_store(out + i * LANES, sums[i]);
}
