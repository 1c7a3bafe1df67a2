#include "audio/sample.h"

#include <stdlib.h>
#include <string.h>

enum { MIN_RATE = 1000, MAX_RATE = 768000 };

Sample *sample_new(double rate, int channels, int64_t length) {
  Sample *sample = calloc(1, sizeof *sample + (size_t)length * (size_t)channels * sizeof(float));
  if (sample)
    *sample = (Sample){rate, channels, length};
  return sample;
}

static float read_value(const unsigned char *bytes, int bits) {
  if (bits == 8)
    return (float)(*bytes - 128) / 128;
  if (bits == 16) {
    int16_t whole;
    memcpy(&whole, bytes, sizeof whole);
    return (float)whole / 32768;
  }
  float value;
  memcpy(&value, bytes, sizeof value);
  return sample_sane(value);
}

void raw_values_read(const void *bytes, int bits, size_t count, float *out) {
  for (size_t i = 0; i < count; i++)
    out[i] = read_value((const unsigned char *)bytes + i * (size_t)bits / 8, bits);
}

const char *raw_sound_check(RawSound raw) {
  if (!(raw.rate >= MIN_RATE && raw.rate <= MAX_RATE))
    return "expected a rate from 1000 to 768000";
  if (raw.channels != 1 && raw.channels != 2)
    return "expected 1 or 2 channels";
  if (raw.bits != 8 && raw.bits != 16 && raw.bits != 32)
    return "expected 8, 16 or 32 bits";
  if (raw.size % (size_t)(raw.channels * raw.bits / 8) != 0)
    return "its data is not a whole number of frames";
  return raw.size == 0 ? "it holds no sound" : NULL;
}

Sample *sample_from_raw(RawSound raw, const char **reason) {
  *reason = raw_sound_check(raw);
  if (*reason)
    return NULL;
  size_t width = (size_t)raw.bits / 8, count = raw.size / width;
  *reason = "out of memory";
  Sample *sample = sample_new(raw.rate, raw.channels, (int64_t)count / raw.channels);
  if (sample)
    raw_values_read(raw.bytes, raw.bits, count, sample->data);
  return sample;
}
