// A vowel: the sound itself, and five narrow bands of it.
#include "audio/effects/effect.h"

enum { FORMANT_COUNT = 5 };
enum { VOWEL, RESONANCE };

typedef struct Vowel {
  double frequency[FORMANT_COUNT], decibels[FORMANT_COUNT], sharpness[FORMANT_COUNT];
} Vowel;

// A countertenor's.
static const char *const NAMES[] = {"a", "e", "i", "o", "u", NULL};
static const Vowel VOWELS[] = {
    {{660, 1120, 2750, 3000, 3350}, {0, -6, -23, -24, -38}, {80, 90, 120, 130, 140}},
    {{440, 1800, 2700, 3000, 3300}, {0, -14, -18, -20, -20}, {70, 80, 100, 120, 120}},
    {{270, 1850, 2900, 3350, 3590}, {0, -24, -24, -36, -36}, {40, 90, 100, 120, 120}},
    {{430, 820, 2700, 3000, 3300}, {0, -10, -26, -22, -34}, {40, 80, 100, 120, 120}},
    {{370, 630, 2750, 3000, 3400}, {0, -20, -23, -30, -34}, {40, 60, 100, 120, 120}},
};

typedef struct Formants {
  Filter bands[FORMANT_COUNT];
  float dry;
} Formants;

static void tune(void *state, const EffectInput *input) {
  Formants *formants = state;
  const Vowel *vowel = &VOWELS[(int)input->values[VOWEL]];
  double resonance = input->values[RESONANCE], blend = (1 + 3 * resonance) * M_PI / 8;
  double wet = 0.25 * sin(blend) * (50 + 150 * resonance);
  formants->dry = (float)(0.25 * cos(blend));
  for (int i = 0; i < FORMANT_COUNT; i++)
    filter_tune(&formants->bands[i], FILTER_BAND, vowel->frequency[i],
                vowel->sharpness[i] * (0.1 + 0.4 * resonance),
                wet * pow(10, vowel->decibels[i] / 20), input->rate);
}

static void run(void *state, const EffectInput *input, Block *block, size_t count) {
  (void)input;
  Formants *formants = state;
  Block copies[FORMANT_COUNT], *bands[FORMANT_COUNT];
  Filter *filters[FORMANT_COUNT];
  for (int i = 0; i < FORMANT_COUNT; i++) {
    copies[i] = *block;
    bands[i] = &copies[i];
    filters[i] = &formants->bands[i];
  }
  kernels()->filter(filters, bands, FORMANT_COUNT, count);
  for (size_t i = 0; i < count; i++)
    block_scale_frame(block, i, formants->dry);
  for (int i = 0; i < FORMANT_COUNT; i++)
    kernels()->add(block, 0, bands[i], count, 1);
}

const Effect vowel_effect = {
    "vowel",
    "Makes the sound speak a vowel.",
    {{KEY(vowel), ABSENT, .words = NAMES}, {KEY(resonance), 0, 0, 1}},
    sizeof(Formants),
    .tune = tune,
    .run = run,
};
