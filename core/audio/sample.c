#include "audio/sample.h"

#include <stdlib.h>

Sample *sample_new(double rate, int channels, int64_t length) {
  Sample *sample = calloc(1, sizeof *sample + (size_t)length * (size_t)channels * sizeof(float));
  if (sample)
    *sample = (Sample){rate, channels, length};
  return sample;
}
