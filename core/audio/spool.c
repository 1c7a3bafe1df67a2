#include "audio/spool.h"

#include <stdlib.h>

#include "platform/platform.h"

struct Spool {
  Monitor *monitor; // guards the file's position, and `size`
  FILE *file;
  int64_t size;
};

Spool *spool_new(void) {
  Spool *spool = malloc(sizeof *spool);
  if (!spool)
    return NULL;
  *spool = (Spool){monitor_new(), file_open_temporary()};
  if (spool->monitor && spool->file)
    return spool;
  spool_free(spool);
  return NULL;
}

void spool_free(Spool *spool) {
  if (spool && spool->monitor)
    monitor_free(spool->monitor);
  if (spool && spool->file)
    fclose(spool->file);
  free(spool);
}

SpooledSound spool_begin(Spool *spool) {
  monitor_lock(spool->monitor);
  SpooledSound sound = {spool, spool->size};
  monitor_unlock(spool->monitor);
  return sound;
}

bool spooled_append(SpooledSound *sound, const void *bytes, size_t size) {
  Spool *spool = sound->spool;
  monitor_lock(spool->monitor);
  bool is_written = file_seek(spool->file, spool->size) &&
                    fwrite(bytes, 1, size, spool->file) == size && fflush(spool->file) == 0;
  sound->size += is_written ? (int64_t)size : 0;
  spool->size = sound->offset + sound->size;
  monitor_unlock(spool->monitor);
  return is_written;
}

void spooled_discard(const SpooledSound *sound) {
  monitor_lock(sound->spool->monitor);
  sound->spool->size = sound->offset;
  monitor_unlock(sound->spool->monitor);
}

size_t spooled_read(const SpooledSound *sound, int64_t at, void *out, size_t size) {
  Spool *spool = sound->spool;
  if (at >= sound->size)
    return 0;
  size = (int64_t)size < sound->size - at ? size : (size_t)(sound->size - at);
  monitor_lock(spool->monitor);
  size_t count = file_seek(spool->file, sound->offset + at) ? fread(out, 1, size, spool->file) : 0;
  monitor_unlock(spool->monitor);
  return count;
}

// ---- Frames ----

static int64_t frame_size(const SpooledSound *sound) {
  return sound->channels * sound->bits / 8;
}

static const char *check_frames(const SpooledSound *sound) {
  return raw_sound_check(
      (RawSound){NULL, (size_t)sound->size, sound->rate, sound->channels, sound->bits});
}

// Writes them with their own channels, or as two if `is_stereo`. Returns how many it could.
static int64_t read_frames(const SpooledSound *sound, int64_t first, float *out, int64_t count,
                           bool is_stereo) {
  enum { CHUNK_FRAMES = 2048 };
  unsigned char bytes[sizeof(float[CHUNK_FRAMES][2])];
  float values[2 * CHUNK_FRAMES];
  int64_t done = 0, size = frame_size(sound);
  for (int64_t found = 1; done < count && found > 0; done += found) {
    int64_t asked = count - done < CHUNK_FRAMES ? count - done : CHUNK_FRAMES;
    found = (int64_t)spooled_read(sound, (first + done) * size, bytes, (size_t)(asked * size));
    found /= size;
    raw_values_read(bytes, sound->bits, (size_t)(found * sound->channels),
                    is_stereo ? values : out + done * sound->channels);
    if (is_stereo)
      frames_to_stereo(values, sound->channels, found, out + 2 * done);
  }
  return done;
}

typedef struct FrameReader {
  SoundReader reader;
  const SpooledSound *sound;
} FrameReader;

static int64_t read_streamed(SoundReader *reader, int64_t first, float *out, int64_t count) {
  return read_frames(((FrameReader *)reader)->sound, first, out, count, true);
}

static void close_streamed(SoundReader *reader) {
  free(reader);
}

SoundReader *spooled_frames_stream(const SpooledSound *sound, const char **reason) {
  *reason = check_frames(sound);
  if (*reason)
    return NULL;
  FrameReader *own = malloc(sizeof *own);
  if (!own) {
    *reason = "out of memory";
    return NULL;
  }
  *own = (FrameReader){{sound->size / frame_size(sound), read_streamed, close_streamed}, sound};
  return &own->reader;
}

Sample *spooled_frames_load(const SpooledSound *sound, const char **reason) {
  *reason = check_frames(sound);
  if (*reason)
    return NULL;
  Sample *sample = sample_new(sound->rate, sound->channels, sound->size / frame_size(sound));
  if (!sample)
    *reason = "out of memory";
  else if (read_frames(sound, 0, sample->data, sample->length, false) < sample->length)
    *reason = "its temporary copy cannot be read";
  return sample;
}
