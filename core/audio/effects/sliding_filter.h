// A filter that goes from one tuning to another a frame at a time, where a jump would be heard.
#pragma once

#include "audio/vector/kernels.h"

// So many numbers at the start of a Filter are its tuning.
enum { FILTER_COEFFICIENTS = offsetof(Filter, band) / sizeof(float) };

typedef struct SlidingFilter {
  Filter filter;
  float slopes[FILTER_COEFFICIENTS];
} SlidingFilter;

// Has it reach the target's tuning after it has run for `frames`, which it must not run beyond.
void filter_slide_to(SlidingFilter *sliding, const Filter *target, size_t frames);

void filter_run_sliding(SlidingFilter *sliding, Block *block, size_t count);
