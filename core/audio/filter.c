#include "audio/filter.h"

#include <string.h>

#include "base/work.h"

void filter_tune(Filter *filter, FilterKind kind, double frequency, double q, double gain,
                 double rate) {
  double angle = 2 * M_PI * held_between(frequency, 20, 0.49 * rate) / rate, cosine = cos(angle);
  // The tangent keeps a band as wide as was asked, even near half the rate.
  double damping = kind == FILTER_BAND ? tan(angle / (2 * q)) : sin(angle) / (2 * q);
  double scale = 1 / (1 + damping);
  filter->a1 = -2 * cosine * scale;
  filter->a2 = (1 - damping) * scale;
  if (kind == FILTER_BAND) {
    filter->b0 = damping * scale * gain;
    filter->b1 = 0;
    filter->b2 = -filter->b0;
  } else {
    filter->b1 = ((kind == FILTER_LOW ? 1 : -1) - cosine) * scale * gain;
    filter->b0 = filter->b2 = fabs(filter->b1) / 2;
  }
}

void filter_run(Filter *filter, Stereo *frames, size_t count) {
  Filter f = *filter; // a copy can stay in registers
  for (size_t i = 0; i < count; i++) {
    Stereo in = frames[i];
    Stereo out =
        f.b0 * in + f.b1 * f.in1 + f.b2 * f.in2 + DENORMAL_GUARD - f.a2 * f.out2 - f.a1 * f.out1;
    f.in2 = f.in1;
    f.in1 = in;
    f.out2 = f.out1;
    f.out1 = frames[i] = out;
  }
  *filter = f;
}

struct Vowel {
  const char *name;
  double frequency[FORMANT_COUNT], decibels[FORMANT_COUNT], sharpness[FORMANT_COUNT];
};

// A countertenor's.
static const Vowel VOWELS[] = {
    {"a", {660, 1120, 2750, 3000, 3350}, {0, -6, -23, -24, -38}, {80, 90, 120, 130, 140}},
    {"e", {440, 1800, 2700, 3000, 3300}, {0, -14, -18, -20, -20}, {70, 80, 100, 120, 120}},
    {"i", {270, 1850, 2900, 3350, 3590}, {0, -24, -24, -36, -36}, {40, 90, 100, 120, 120}},
    {"o", {430, 820, 2700, 3000, 3300}, {0, -10, -26, -22, -34}, {40, 80, 100, 120, 120}},
    {"u", {370, 630, 2750, 3000, 3400}, {0, -20, -23, -30, -34}, {40, 60, 100, 120, 120}},
};

const Vowel *vowel_find(const char *name) {
  for (size_t i = 0; i < COUNT_OF(VOWELS); i++)
    if (strcmp(VOWELS[i].name, name) == 0)
      return &VOWELS[i];
  return NULL;
}

void formants_tune(Formants *formants, const Vowel *vowel, double resonance, double rate) {
  double blend = (1 + 3 * resonance) * M_PI / 8;
  double wet = 0.25 * sin(blend) * (50 + 150 * resonance);
  formants->dry = 0.25 * cos(blend);
  for (int i = 0; i < FORMANT_COUNT; i++)
    filter_tune(&formants->bands[i], FILTER_BAND, vowel->frequency[i],
                vowel->sharpness[i] * (0.1 + 0.4 * resonance),
                wet * pow(10, vowel->decibels[i] / 20), rate);
}

void formants_run(Formants *formants, Stereo *frames, size_t count) {
  Stereo in[BLOCK_FRAMES], band[BLOCK_FRAMES];
  for (size_t i = 0; i < count; i++) {
    in[i] = frames[i];
    frames[i] *= formants->dry;
  }
  for (int k = 0; k < FORMANT_COUNT; k++) {
    memcpy(band, in, count * sizeof *in);
    filter_run(&formants->bands[k], band, count);
    for (size_t i = 0; i < count; i++)
      frames[i] += band[i];
  }
}
