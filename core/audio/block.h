// A short stretch of stereo sound, as every stage of the mix takes it.
#pragma once

#include <stddef.h>
#include <string.h>

#include "audio/stereo.h"

enum {
  BLOCK_FRAMES = 128,  // no stage is asked for more at a time
  BLOCK_SPARE = 8,     // after the frames in use: a kernel may overwrite them
  CONTROL_FRAMES = 32, // a value that moves while a voice sounds is renewed this often
};

// The sides lie apart, so that one vector holds neighbouring frames.
typedef struct Block {
  float sides[2][BLOCK_FRAMES + BLOCK_SPARE];
} Block;

static inline Stereo block_frame(const Block *block, size_t i) {
  return (Stereo){block->sides[0][i], block->sides[1][i]};
}

static inline void block_set(Block *block, size_t i, Stereo frame) {
  block->sides[0][i] = (float)frame[0];
  block->sides[1][i] = (float)frame[1];
}

static inline void block_scale_frame(Block *block, size_t i, double gain) {
  block->sides[0][i] *= (float)gain;
  block->sides[1][i] *= (float)gain;
}

// Silences the frames from `from` up to `to`.
static inline void block_clear(Block *block, size_t from, size_t to) {
  memset(block->sides[0] + from, 0, (to - from) * sizeof(float));
  memset(block->sides[1] + from, 0, (to - from) * sizeof(float));
}
