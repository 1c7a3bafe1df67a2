// A bank of decaying sines: the modes of a string, a tine or a cymbal.
#pragma once

#include <stddef.h>

enum { PARTIALS_MAX = 96, PARTIAL_LANES = 4 };

typedef float Lanes __attribute__((vector_size(PARTIAL_LANES * sizeof(float))));

// Each partial is a complex number that is turned and shrunk once a frame.
typedef struct PartialGroup {
  Lanes real, imaginary, turn_real, turn_imaginary;
} PartialGroup;

// Empty when zeroed.
typedef struct Partials {
  PartialGroup groups[PARTIALS_MAX / PARTIAL_LANES];
  double ratios[PARTIALS_MAX], keeps[PARTIALS_MAX];
  int count;
} Partials;

typedef struct Partial {
  double ratio; // to the pitch
  double level;
  double decay; // frames to fall by 60 dB
  double phase; // in turns
} Partial;

// Does nothing if the bank is full. It is cheapest to add the longest-lived first.
void partials_add(Partials *bank, Partial partial);

// `pitch` is in cycles a frame. Partials that would alias die away at once.
void partials_tune(Partials *bank, double pitch);

// The root mean square of what the bank now gives.
double partials_level(const Partials *bank);

// Call it with a few dozen frames at a time, as dead partials are dropped between calls.
void partials_render(Partials *bank, float *out, size_t frames);
