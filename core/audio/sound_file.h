// Sound files, through libsndfile. It is loaded on first use, so neap also runs without it.
#pragma once

#include "audio/spool.h"

// Keeps the first two channels. On failure, returns NULL and sets `reason`. Of a damaged file it
// returns what can be read, and sets `reason` too; otherwise that becomes NULL.
Sample *sound_file_read(const char *path, const char **reason);

// Likewise from the bytes of a file.
Sample *sound_file_decode(const void *bytes, size_t size, const char **reason);

// Opens a file to be read a little at a time. `reason` is as above.
SoundReader *sound_file_stream(const char *path, const char **reason);

// The same two for a recording in a spool, which must outlive the reader.
Sample *spooled_sound_load(const SpooledSound *sound, const char **reason);
SoundReader *spooled_sound_stream(const SpooledSound *sound, const char **reason);

// Returns NULL if sound files can be read and written, or else why not.
const char *sound_file_unavailable_reason(void);

#ifdef NEAP_HAS_SNDFILE
#include <sndfile.h>

#define SNDFILE_FUNCTIONS(X)                                                                       \
  X(sf_open)                                                                                       \
  X(sf_open_virtual)                                                                               \
  X(sf_close)                                                                                      \
  X(sf_command)                                                                                    \
  X(sf_error)                                                                                      \
  X(sf_error_number)                                                                               \
  X(sf_strerror)                                                                                   \
  X(sf_set_string)                                                                                 \
  X(sf_seek)                                                                                       \
  X(sf_readf_float)                                                                                \
  X(sf_writef_float)

#define SNDFILE_MEMBER(name) __typeof__(name) *name;
typedef struct Sndfile {
  SNDFILE_FUNCTIONS(SNDFILE_MEMBER)
} Sndfile;

// Filled in once sound_file_unavailable_reason has returned NULL.
extern Sndfile sndfile;

// As sf_open_virtual, for any thread. On failure, returns NULL and sets `reason`.
SNDFILE *sound_file_open(SF_VIRTUAL_IO *io, int mode, SF_INFO *info, void *data,
                         const char **reason);
#endif
