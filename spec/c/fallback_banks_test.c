// Every sound of the fallback banks can be made, and the notes have the real files' pitches.
#include "audio/fallback_banks.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "audio/instruments.h"

static int failures;

static void expect(bool is_so, const char *name, int index, const char *claim) {
  if (!is_so)
    fprintf(stderr, "%s:%d %s\n", name, index, claim);
  failures += !is_so;
}

static void test_level(const char *name, int index) {
  Sample *sample = fallback_bank_make(name, index);
  float peak = 0;
  for (int64_t i = 0; sample && i < sample->length * sample->channels; i++)
    peak = fmaxf(peak, fabsf(sample->data[i]));
  expect(peak > 0.04f && peak <= 1, name, index, "is silent or too loud");
  free(sample);
}

// From the upward zero crossings of the first 0.1 s.
static void test_pitch(const char *name, int index, double hertz) {
  Sample *sample = fallback_bank_make(name, index);
  double first = 0, last = 0, periods = -1;
  for (int i = 1; i < sample->rate / 10; i++) {
    if (sample->data[i - 1] < 0 && sample->data[i] >= 0) {
      last = i / sample->rate;
      first = periods++ < 0 ? last : first;
    }
  }
  expect(fabs(periods / (last - first) / hertz - 1) < 0.005, name, index, "is out of tune");
  free(sample);
}

int main(void) {
  const char *name;
  for (size_t i = 0; (name = fallback_bank_name(i)); i++) {
    expect(!instrument_find(name) && !kit_variants(name), name, 0, "is a built-in name");
    for (int index = 0; index < fallback_bank_size(name); index++)
      test_level(name, index);
  }
  expect(fallback_bank_size("gretsch") == 24, "gretsch", 0, "has not 24 sounds");
  test_pitch("notes", 0, 277.2);
  test_pitch("newnotes", 14, 932.3);
  test_pitch("tink", 4, 3322.2);
  return failures > 0;
}
