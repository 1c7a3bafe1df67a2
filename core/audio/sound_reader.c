#include "audio/sound_reader.h"

#include <stdlib.h>

void frames_to_stereo(const float *frames, int channels, int64_t count, float *out) {
  for (int64_t i = 0; i < count; i++, frames += channels) {
    *out++ = sample_sane(frames[0]);
    *out++ = sample_sane(frames[channels > 1]);
  }
}

typedef struct SampleReader {
  SoundReader reader;
  const Sample *sample;
} SampleReader;

static int64_t read_sample(SoundReader *reader, int64_t first, float *out, int64_t count) {
  const Sample *sample = ((SampleReader *)reader)->sample;
  frames_to_stereo(sample->data + first * sample->channels, sample->channels, count, out);
  return count;
}

static void close_sample(SoundReader *reader) {
  free(reader);
}

SoundReader *sample_reader_open(const Sample *sample) {
  SampleReader *own = malloc(sizeof *own);
  if (!own)
    return NULL;
  *own = (SampleReader){{sample->length, read_sample, close_sample}, sample};
  return &own->reader;
}
