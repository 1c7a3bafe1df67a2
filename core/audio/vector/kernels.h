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

enum { OSCILLATORS_MAX = 5, OSCILLATOR_FRAMES = 32 };

// Oscillators that share a wavetable. A whole turn is 2^32.
typedef struct Oscillators {
  int count;
  uint32_t phases[OSCILLATORS_MAX], steps[OSCILLATORS_MAX];
  float levels[OSCILLATORS_MAX];
} Oscillators;

// A four-pole low-pass filter with feedback. All zeroes is one at rest, yet to be tuned.
typedef struct Ladder {
  float weights[8][8]; // of each of four states and four inputs, in the next states and outputs
  float last[8];       // states and outputs
} Ladder;

enum { REVERB_DIFFUSERS = 4, REVERB_LINES = 8 };
static const double REVERB_DIRECT = 0.7; // how much of its input SuperDirt's passes on at once

// A reverb without its long memory. The rows come with the frames that leave each delay line during
// a run, and go back with those that enter it.
typedef struct ReverbRun {
  float diffusers[REVERB_DIFFUSERS][BLOCK_FRAMES], lines[REVERB_LINES][BLOCK_FRAMES];
  float input_gain, gains[REVERB_LINES];
  float dulling, dulled[REVERB_LINES]; // the lines' low-pass filters
  float rumble_rate, rumble;           // the input's high-pass filter
} ReverbRun;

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

  // Adds `from` to `to`, leaves it silent, and returns its largest magnitude. It must be silent
  // after `count` frames already, as the spare ones are added too.
  float (*drain)(Block *to, Block *from, size_t count);

  // Writes mono frames to both sides, at two gains. `from` has BLOCK_SPARE more to read.
  void (*spread)(Block *to, const float *from, size_t count, const float gains[2]);

  // Writes their sum, and moves them on. A period is 2^bits points, and then the first again.
  void (*oscillate)(Oscillators *bank, const float *points, int bits, float out[OSCILLATOR_FRAMES]);

  // `gain` is the tangent of half the cutoff's angle. `feedback` is under 4.
  void (*tune_ladder)(Ladder *ladder, float gain, float feedback);
  void (*run_ladder)(Ladder *ladder, float frames[OSCILLATOR_FRAMES]);

  // Rounds off peaks near 1 / drive, and leaves quiet frames as they are.
  void (*saturate)(float frames[OSCILLATOR_FRAMES], float drive);

  // Writes to the start of `wet` what a reverb makes of `count` frames of `in` from `at` on.
  void (*reverberate)(ReverbRun *run, const Block *in, size_t at, size_t count, Block *wet);
} Kernels;

// The widest that this processor can run, unless kernels_use has chosen others. For any thread.
const Kernels *kernels(void);

// Those that it can run, from the plain ones up; NULL past the last.
const Kernels *kernels_at(size_t index);

// For comparing them. No sound may be rendered meanwhile.
void kernels_use(const Kernels *chosen);
