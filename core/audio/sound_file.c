#include "audio/sound_file.h"

#ifdef NEAP_HAS_SNDFILE
#include <math.h>
#include <stdlib.h>

#include "base/work.h"
#include "live/platform.h"

enum { MOST_FRAMES = 1 << 27, CHUNK_VALUES = 8192 };

// Far above any sound. A damaged file of floats may hold anything, which would stay in the reverb.
static const float LOUDEST = 1000;

Sndfile sndfile;

#define SYMBOL(name) {#name, &sndfile.name},

const char *sound_file_obstacle(void) {
  static const Symbol symbols[] = {SNDFILE_FUNCTIONS(SYMBOL)};
  static Library library = {{"libsndfile.so.1", "libsndfile.1.dylib"}, symbols, COUNT_OF(symbols)};
  return library_load(&library) ? NULL : "libsndfile is not installed";
}

// Returns how many frames there were, which is fewer than promised if the file was cut short.
static int64_t read_frames(SNDFILE *file, int channels, Sample *sample) {
  float chunk[CHUNK_VALUES], *out = sample->data;
  int64_t done = 0;
  while (done < sample->length) {
    int64_t room = CHUNK_VALUES / channels, left = sample->length - done;
    int64_t count = sndfile.sf_readf_float(file, chunk, left < room ? left : room);
    if (count <= 0)
      break;
    for (const float *frame = chunk; frame < chunk + count * channels; frame += channels)
      for (int channel = 0; channel < sample->channels; channel++)
        *out++ = fabsf(frame[channel]) <= LOUDEST ? frame[channel] : 0;
    done += count;
  }
  return done;
}

static Sample *read_sample(SNDFILE *file, const SF_INFO *info, const char **reason) {
  *reason = "it is too long";
  if (info->frames > MOST_FRAMES)
    return NULL;
  *reason = "out of memory";
  Sample *sample = sample_new(info->samplerate, info->channels > 1 ? 2 : 1, info->frames);
  if (!sample)
    return NULL;
  sample->length = read_frames(file, info->channels, sample);
  if (sample->length > 0)
    return sample;
  *reason = "it holds no sound";
  free(sample);
  return NULL;
}

Sample *sound_file_read(const char *path, const char **reason) {
  *reason = sound_file_obstacle();
  if (*reason)
    return NULL;
  SF_INFO info = {0};
  SNDFILE *file = sndfile.sf_open(path, SFM_READ, &info);
  if (!file) {
    *reason = sndfile.sf_error_number(sndfile.sf_error(NULL));
    return NULL;
  }
  Sample *sample = read_sample(file, &info, reason);
  sndfile.sf_close(file);
  return sample;
}

#else
#include <stddef.h>

const char *sound_file_obstacle(void) {
  return "neap was built without libsndfile";
}

Sample *sound_file_read(const char *path, const char **reason) {
  (void)path;
  *reason = sound_file_obstacle();
  return NULL;
}
#endif
