// Reading a recording a little at a time, from any place in it.
//
// A kind of reader is a struct that starts with a SoundReader. One thread at a time may use it.
#pragma once

#include <stdbool.h>

#include "audio/sample.h"

typedef struct SoundReader SoundReader;

struct SoundReader {
  int64_t length; // in frames, at least 1
  // Writes up to `count` frames from `first` on, left and right interleaved. They must lie within
  // the length. Returns how many it could.
  int64_t (*read)(SoundReader *reader, int64_t first, float *out, int64_t count);
  void (*close)(SoundReader *reader);
};

// Of a sample in memory, which must outlive it. NULL when memory has run out.
SoundReader *sample_reader_open(const Sample *sample);

// Copies frames of any number of channels as left and right: one goes to both, and a third is lost.
void frames_to_stereo(const float *frames, int channels, int64_t count, float *out);
