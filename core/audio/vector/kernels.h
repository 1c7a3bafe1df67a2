// The inner loops of the mix. They are written once, for vectors of any width (lanes.h), and
// compiled for each width that the target may have. All widths do the same arithmetic on each
// frame, so the sound depends neither on the processor nor on how frames are divided into blocks.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "audio/block.h"
#include "audio/filter.h"

// So many voices go through their effects together.
enum { SIDE_BY_SIDE = 8 };

// A place in a sample, or a distance, in 2^-32 of a frame.
typedef int64_t Place;
enum { PLACE_BITS = 32 };

// An even walk through interleaved frames. Every place that it visits has a frame before it and two
// after.
typedef struct Walk {
  const float *frames;
  int channels;
  Place place, step;
  float gains[2];
} Walk;

typedef struct Kernels {
  const char *name;

  // Writes `count` frames from `at` on: the Catmull-Rom curve through the walk's frames.
  void (*interpolate)(const Walk *walk, Block *out, size_t at, size_t count);

  // Runs each of up to SIDE_BY_SIDE filters over its own block.
  void (*filter)(Filter *const *filters, Block *const *blocks, size_t filter_count, size_t count);

  // Adds the first `count` frames of `from` to those of `to` from `at` on.
  void (*add)(Block *to, size_t at, const Block *from, size_t count, float gain);

  // Multiplies each frame by its own gain.
  void (*scale)(Block *block, const float *gains, size_t count);

  // The largest magnitude on either side.
  float (*peak)(const Block *block, size_t count);

  // Writes mono frames to both sides, at two gains. `from` has BLOCK_SPARE more to read.
  void (*spread)(Block *to, const float *from, size_t count, const float gains[2]);
} Kernels;

// The widest that this processor can run, unless kernels_use has chosen others. For any thread.
const Kernels *kernels(void);

// Those that it can run, from the plain ones up; NULL past the last.
const Kernels *kernels_at(size_t index);

// For comparing them. No sound may be rendered meanwhile.
void kernels_use(const Kernels *chosen);
