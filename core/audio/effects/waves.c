// The effects that cut a sound into single waves, where it rises through zero. Each side is cut
// by itself.
#include "audio/effects/effect.h"
#include "library/support/random.h"

static bool starts_wave(float last, float now) {
  return last < 0 && now >= 0;
}

// ---- waveloss ----

typedef struct WaveLoss {
  uint64_t seed;
  float last;
  bool is_dropped;
} WaveLoss;

static bool loses_waves(const double *values) {
  return values[0] > 0;
}

// The sides draw different numbers, which spreads the sound as it does in SuperDirt.
static void lose_waves(void *state, const EffectInput *input, Block *block, size_t count) {
  for (size_t side = 0; side < 2; side++) {
    WaveLoss *loss = (WaveLoss *)state + side;
    if (input->age == 0)
      loss->seed = 2 * input->note->seed + side;
    for (float *x = block->sides[side]; x < block->sides[side] + count; x++) {
      if (starts_wave(loss->last, *x))
        loss->is_dropped =
            (double)(random_next(&loss->seed) >> 11) * 0x1p-53 < input->values[0] / 100;
      loss->last = *x;
      *x = loss->is_dropped ? 0 : *x;
    }
  }
}

const Effect waveloss_effect = {
    "wave loss",
    "Silences single waves at random.",
    {{KEY(waveloss), 0, 0, 100}},
    2 * sizeof(WaveLoss),
    .is_on = loses_waves,
    .run = lose_waves,
};

// ---- squiz ----

enum { MAX_WAVE = 4096 }; // frames

typedef struct Squiz {
  double read;
  size_t written;
  float wave[MAX_WAVE];
} Squiz;

static bool is_squeezed(const double *values) {
  return values[0] > 1;
}

// Each wave is written over the last from the start of a buffer, and read from there at a higher
// speed. So the reading runs ahead, through what is left of earlier waves.
static void squeeze(void *state, const EffectInput *input, Block *block, size_t count) {
  double speed = fmax(input->values[0], 1);
  for (size_t side = 0; side < 2; side++) {
    Squiz *squiz = (Squiz *)state + side;
    for (float *x = block->sides[side]; x < block->sides[side] + count; x++) {
      float out = squiz->read < MAX_WAVE ? squiz->wave[(size_t)squiz->read] : 0;
      bool is_new = starts_wave(squiz->wave[squiz->written], *x) || squiz->written == MAX_WAVE - 1;
      squiz->read = is_new ? 0 : squiz->read + speed;
      squiz->written = is_new ? 0 : squiz->written + 1;
      squiz->wave[squiz->written] = *x;
      *x = out;
    }
  }
}

const Effect squiz_effect = {
    "squiz",
    "Squeezes each wave into a part of its time, and leaves the rest silent.",
    {{KEY(squiz), 1, 0, MAX_WAVE}},
    2 * sizeof(Squiz),
    .is_on = is_squeezed,
    .run = squeeze,
};
