// Two-pole filters, and the vowels that are made of them.
#pragma once

#include <stddef.h>

#include "audio/stereo.h"

typedef enum FilterKind { FILTER_LOW, FILTER_HIGH, FILTER_BAND } FilterKind;

// All zeroes is one at rest, yet to be tuned.
typedef struct Filter {
  double b0, b1, b2, a1, a2;
  Stereo in1, in2, out1, out2; // one and two frames ago
} Filter;

// The frequency is held between 20 Hz and just under half the rate. It may be tuned as it runs.
void filter_tune(Filter *filter, FilterKind kind, double frequency, double q, double gain,
                 double rate);
void filter_run(Filter *filter, Stereo *frames, size_t count);

enum { FORMANT_COUNT = 5 };

typedef struct Vowel Vowel;

typedef struct Formants {
  Filter bands[FORMANT_COUNT];
  double dry;
} Formants;

// NULL unless it is a, e, i, o or u.
const Vowel *vowel_find(const char *name);

void formants_tune(Formants *formants, const Vowel *vowel, double resonance, double rate);
void formants_run(Formants *formants, Stereo *frames, size_t count);
