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
  SlidingFilter bands[FORMANT_COUNT];
  double dry, dry_target;
  size_t sliding; // for how many more frames, since a bus has moved the resonance
} Formants;

static void tune(void *state, const EffectInput *input) {
  Formants *formants = state;
  const Vowel *vowel = &VOWELS[(int)input->values[VOWEL]];
  double resonance = input->values[RESONANCE], blend = (1 + 3 * resonance) * M_PI / 8;
  double wet = 0.25 * sin(blend) * (50 + 150 * resonance);
  formants->dry_target = (float)(0.25 * cos(blend));
  if (input->age == 0)
    formants->dry = formants->dry_target;
  formants->sliding = input->age == 0 ? 0 : CONTROL_FRAMES;
  for (int i = 0; i < FORMANT_COUNT; i++) {
    Filter target = {0}, *tuned = input->age == 0 ? &formants->bands[i].filter : &target;
    filter_tune(tuned, FILTER_BAND, vowel->frequency[i],
                vowel->sharpness[i] * (0.1 + 0.4 * resonance),
                wet * pow(10, vowel->decibels[i] / 20), input->rate);
    filter_slide_to(&formants->bands[i], tuned, CONTROL_FRAMES);
  }
}

static void run(void *state, const EffectInput *input, Block *block, size_t count) {
  (void)input;
  Formants *formants = state;
  Block copies[FORMANT_COUNT], *bands[FORMANT_COUNT];
  Filter *filters[FORMANT_COUNT];
  for (int i = 0; i < FORMANT_COUNT; i++) {
    copies[i] = *block;
    bands[i] = &copies[i];
    filters[i] = &formants->bands[i].filter;
    if (formants->sliding > 0)
      filter_run_sliding(&formants->bands[i], bands[i], count);
  }
  if (formants->sliding == 0)
    kernels()->filter(filters, bands, FORMANT_COUNT, count);
  formants->sliding -= count < formants->sliding ? count : formants->sliding;
  for (size_t i = 0; i < count; i++) {
    if (formants->dry != formants->dry_target)
      formants->dry = smoothed(formants->dry, formants->dry_target);
    block_scale_frame(block, i, formants->dry);
  }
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
