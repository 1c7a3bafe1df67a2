// A four-pole ladder filter, four frames at a step.
//
// It is linear, so the next four outputs and the four states after them are a weighted sum of the
// four states before and the four inputs. That is one product of a matrix with eight lanes,
// whatever LANES is.
#pragma once

#include "audio/vector/lanes.h"

typedef float Eight __attribute__((vector_size(8 * sizeof(float))));

// The weights are found by running eight filters side by side, each from a 1 in one state or input.
// The stages are trapezoidal one-poles, and the loop round them is solved with no delay.
static void tune_ladder(Ladder *ladder, float gain, float feedback) {
  const float g = gain / (1 + gain), g2 = g * g, scale = 1 / (1 + feedback * g2 * g2);
  static const Eight UNITS[8] = {{1},
                                 {0, 1},
                                 {0, 0, 1},
                                 {0, 0, 0, 1},
                                 {0, 0, 0, 0, 1},
                                 {0, 0, 0, 0, 0, 1},
                                 {0, 0, 0, 0, 0, 0, 1},
                                 {0, 0, 0, 0, 0, 0, 0, 1}};
  Eight rows[8] = {UNITS[0], UNITS[1], UNITS[2], UNITS[3]}, *s = rows;
  UNROLLED
  for (int frame = 0; frame < 4; frame++) {
    Eight rests[4] = {(1 - g) * s[0]}; // what each stage would give with no input
    UNROLLED
    for (int k = 1; k < 4; k++)
      rests[k] = g * rests[k - 1] + (1 - g) * s[k];
    Eight stage = (UNITS[4 + frame] - feedback * rests[3]) * scale;
    UNROLLED
    for (int k = 0; k < 4; k++) {
      stage *= g;
      rows[4 + frame] = stage + rests[k];
      s[k] = 2 * rows[4 + frame] - s[k];
    }
  }
  for (int from = 0; from < 8; from++) {
    UNROLLED
    for (int to = 0; to < 8; to++)
      ladder->weights[from][to] = rows[to][from];
  }
}

static void run_ladder(Ladder *restrict ladder, float frames[restrict OSCILLATOR_FRAMES]) {
  Eight w[8], last;
  UNROLLED
  for (int k = 0; k < 8; k++)
    memcpy(&w[k], ladder->weights[k], sizeof w[k]);
  memcpy(&last, ladder->last, sizeof last);
  UNROLLED
  for (float *in = frames; in < frames + OSCILLATOR_FRAMES; in += 4) {
    Eight of_inputs = (w[4] * in[0] + w[5] * in[1]) + (w[6] * in[2] + w[7] * in[3]);
    last = ((w[0] * last[0] + w[1] * last[1]) + (w[2] * last[2] + of_inputs)) + w[3] * last[3];
    __auto_type outputs = __builtin_shufflevector(last, last, 4, 5, 6, 7);
    memcpy(in, &outputs, sizeof outputs);
  }
  memcpy(ladder->last, &last, sizeof last);
}

// A Padé approximant of tanh(drive * x) / drive.
static void saturate(float frames[OSCILLATOR_FRAMES], float drive) {
  UNROLLED
  for (size_t i = 0; i < OSCILLATOR_FRAMES; i += LANES) {
    Lanes x = lanes_load(frames + i), square = x * x * (drive * drive);
    lanes_store(frames + i, x * (27 + square) / (27 + 9 * square));
  }
}
