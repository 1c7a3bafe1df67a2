// The effects that bend the wave, or make it coarse in level or in time.
#include "audio/effects/effect.h"

static bool is_shaped(const double *values) {
  return values[0] != 0;
}

static void shape(void *state, const EffectInput *input, Block *block, size_t count) {
  double *amount = state, target = input->values[0], drive = 2 * target / (1 - target);
  if (input->age == 0)
    *amount = target;
  for (size_t i = 0; i < count; i++) {
    if (*amount != target) {
      *amount = smoothed(*amount, target);
      drive = 2 * *amount / (1 - *amount);
    }
    // A negative drive expands, and would divide by zero past full scale.
    double most = drive < 0 ? 0.999 : INFINITY;
    Stereo frame = block_frame(block, i);
    Stereo size = {held_between(fabs(frame[0]), 0, most), held_between(fabs(frame[1]), 0, most)};
    block_set(block, i, frame * ((1 + drive) / (1 + drive * size)));
  }
}

const Effect shape_effect = {
    "shape",
    "Distorts the sound by rounding its peaks off.",
    {{KEY(shape), 0, -1, 1 - 4e-10}},
    sizeof(double),
    .is_on = is_shaped,
    .run = shape,
};

static void crush(void *state, const EffectInput *input, Block *block, size_t count) {
  (void)state;
  double step = exp2(1 - input->values[0]);
  for (size_t i = 0; i < count; i++) {
    Stereo steps = block_frame(block, i) / step + 0.5;
    block_set(block, i, (Stereo){floor(steps[0]), floor(steps[1])} * step);
  }
}

const Effect crush_effect = {
    "crush",
    "Rounds the wave to a few levels.",
    {{KEY(crush), ABSENT, -32, 64}},
    .run = crush,
};

typedef struct Coarse {
  Stereo held;
  double next_hold; // the frame on which it takes another
} Coarse;

static bool is_coarse(const double *values) {
  return values[0] > 1;
}

static void coarsen(void *state, const EffectInput *input, Block *block, size_t count) {
  Coarse *coarse = state;
  for (size_t i = 0; i < count; i++) {
    if ((double)(input->age + (int64_t)i) >= coarse->next_hold) {
      coarse->held = block_frame(block, i);
      coarse->next_hold += input->values[0];
    }
    block_set(block, i, coarse->held);
  }
}

const Effect coarse_effect = {
    "coarse",
    "Holds each frame for several, as a lower sample rate would.",
    {{KEY(coarse), 1, 1, MAX_MAGNITUDE}},
    sizeof(Coarse),
    .is_on = is_coarse,
    .run = coarsen,
};
