#include "audio/sound_file.h"

#ifdef NEAP_HAS_SNDFILE
#include <stdlib.h>

#include "base/work.h"
#include "live/platform.h"

enum { MOST_FRAMES = 1 << 27, FIRST_GUESS = 1 << 12, CHUNK_VALUES = 8192 };

static const char TOO_LONG[] = "it is too long";

Sndfile sndfile;

#define SYMBOL(name) {#name, &sndfile.name},

const char *sound_file_obstacle(void) {
  static const Symbol symbols[] = {SNDFILE_FUNCTIONS(SYMBOL)};
  static Library library = {{"libsndfile.so.1", "libsndfile.1.dylib"}, symbols, COUNT_OF(symbols)};
  return library_load(&library) ? NULL : "libsndfile is not installed";
}

// Appends frames until there are `room`, or fewer if the file ends first.
static void read_frames(SNDFILE *file, int channels, Sample *sample, int64_t room) {
  float chunk[CHUNK_VALUES], *out = sample->data + sample->length * sample->channels;
  while (sample->length < room) {
    int64_t most = CHUNK_VALUES / channels, left = room - sample->length;
    int64_t count = sndfile.sf_readf_float(file, chunk, left < most ? left : most);
    if (count <= 0)
      break;
    for (const float *frame = chunk; frame < chunk + count * channels; frame += channels)
      for (int channel = 0; channel < sample->channels; channel++)
        *out++ = sample_sane(frame[channel]);
    sample->length += count;
  }
}

// A file that was written to a pipe does not say how long it is, and gets more room as it needs it.
static Sample *read_growing(SNDFILE *file, const SF_INFO *info) {
  Sample *sample = sample_new(info->samplerate, info->channels > 1 ? 2 : 1, 0);
  bool is_known = info->frames != SF_COUNT_MAX;
  for (int64_t room = is_known ? info->frames : FIRST_GUESS; sample; room *= 2) {
    Sample *grown = realloc(sample, sizeof *sample + room * sample->channels * sizeof(float));
    if (!grown)
      break;
    sample = grown;
    read_frames(file, info->channels, sample, room);
    if (is_known || sample->length < room || room > MOST_FRAMES)
      return sample;
  }
  free(sample);
  return NULL;
}

static Sample *read_sample(SNDFILE *file, const SF_INFO *info, const char **reason) {
  *reason = TOO_LONG;
  if (info->frames > MOST_FRAMES && info->frames != SF_COUNT_MAX)
    return NULL;
  *reason = "out of memory";
  Sample *sample = read_growing(file, info);
  if (!sample || (sample->length > 0 && sample->length <= MOST_FRAMES))
    return sample;
  *reason = sample->length > 0 ? TOO_LONG : "it holds no sound";
  free(sample);
  return NULL;
}

static Sample *read_and_close(SNDFILE *file, const SF_INFO *info, const char **reason) {
  if (!file) {
    *reason = sndfile.sf_error_number(sndfile.sf_error(NULL));
    return NULL;
  }
  Sample *sample = read_sample(file, info, reason);
  sndfile.sf_close(file);
  return sample;
}

Sample *sound_file_read(const char *path, const char **reason) {
  *reason = sound_file_obstacle();
  SF_INFO info = {0};
  return *reason ? NULL : read_and_close(sndfile.sf_open(path, SFM_READ, &info), &info, reason);
}

// ---- A file in memory ----

typedef struct Memory {
  const char *bytes;
  sf_count_t size, position;
} Memory;

static sf_count_t memory_size(void *data) {
  return ((Memory *)data)->size;
}

static sf_count_t memory_tell(void *data) {
  return ((Memory *)data)->position;
}

static sf_count_t memory_seek(sf_count_t offset, int whence, void *data) {
  Memory *memory = data;
  sf_count_t base = whence == SEEK_END ? memory->size : 0;
  if (whence == SEEK_CUR)
    base = memory->position;
  if (offset < -base || offset > SF_COUNT_MAX - base)
    return -1;
  return memory->position = base + offset;
}

static sf_count_t memory_read(void *out, sf_count_t count, void *data) {
  Memory *memory = data;
  if (count > memory->size - memory->position)
    count = memory->size - memory->position;
  if (count <= 0)
    return 0;
  memcpy(out, memory->bytes + memory->position, (size_t)count);
  memory->position += count;
  return count;
}

Sample *sound_file_decode(const void *bytes, size_t size, const char **reason) {
  *reason = sound_file_obstacle();
  if (*reason)
    return NULL;
  SF_VIRTUAL_IO io = {memory_size, memory_seek, memory_read, NULL, memory_tell};
  Memory memory = {bytes, (sf_count_t)size};
  SF_INFO info = {0};
  return read_and_close(sndfile.sf_open_virtual(&io, SFM_READ, &info, &memory), &info, reason);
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

Sample *sound_file_decode(const void *bytes, size_t size, const char **reason) {
  (void)bytes;
  (void)size;
  *reason = sound_file_obstacle();
  return NULL;
}
#endif
