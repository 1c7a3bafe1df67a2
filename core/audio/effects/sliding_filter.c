// A frame's effect on the integrators is linear in the coefficients, and adds no energy for any
// tuning. So neither does it anywhere on the straight line between two.
#include "audio/effects/sliding_filter.h"

void filter_slide_to(SlidingFilter *sliding, const Filter *target, size_t frames) {
  float from[FILTER_COEFFICIENTS], to[FILTER_COEFFICIENTS];
  memcpy(from, &sliding->filter, sizeof from);
  memcpy(to, target, sizeof to);
  for (size_t i = 0; i < FILTER_COEFFICIENTS; i++)
    sliding->slopes[i] = (to[i] - from[i]) / (float)frames;
}

void filter_run_sliding(SlidingFilter *sliding, Block *block, size_t count) {
  Filter *filter = &sliding->filter;
  Block one, *ones = &one;
  block_clear(&one, 0, 1 + BLOCK_SPARE);
  float coefficients[FILTER_COEFFICIENTS];
  memcpy(coefficients, filter, sizeof coefficients);
  for (size_t i = 0; i < count; i++) {
    for (size_t k = 0; k < FILTER_COEFFICIENTS; k++)
      coefficients[k] += sliding->slopes[k];
    memcpy(filter, coefficients, sizeof coefficients);
    block_set(&one, 0, block_frame(block, i));
    kernels()->filter(&filter, &ones, 1, 1);
    block_set(block, i, block_frame(&one, 0));
  }
}
