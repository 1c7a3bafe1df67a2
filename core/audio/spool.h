// A temporary file that holds long recordings which only the host can reach, such as those in a
// game's archive. From there any thread can read them, a little at a time.
#pragma once

#include "audio/sound_reader.h"

typedef struct Spool Spool;

Spool *spool_new(void);        // NULL on failure
void spool_free(Spool *spool); // NULL is allowed

// A recording in a spool: a copy of a sound file, or else its frames as in a RawSound.
typedef struct SpooledSound {
  Spool *spool;
  int64_t offset, size;
  double rate; // these three are 0 for a sound file
  int channels, bits;
} SpooledSound;

// An empty one at the end. Only the newest may be appended to.
SpooledSound spool_begin(Spool *spool);
bool spooled_append(SpooledSound *sound, const void *bytes, size_t size);

// Gives the room of the newest to the next.
void spooled_discard(const SpooledSound *sound);

// Returns how many of its bytes from `at` on it has read.
size_t spooled_read(const SpooledSound *sound, int64_t at, void *out, size_t size);

// For one that holds frames. On failure, these return NULL and set `reason`.
SoundReader *spooled_frames_stream(const SpooledSound *sound, const char **reason);
Sample *spooled_frames_load(const SpooledSound *sound, const char **reason);
