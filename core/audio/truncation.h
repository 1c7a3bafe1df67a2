// Telling that a sound file was cut short, as by a download that stopped. Decoders play what there
// is of such a file, and say nothing.
#pragma once

#include "audio/spool.h"

// How much of its sound a file has: 1 if it is whole, and 0 if it is not and does not say how long
// it was. Each knows WAV, RF64, Wave64, AIFF, CAF, AU and Ogg, and gives 1 for anything else.
double file_share_present(const char *path);
double bytes_share_present(const void *bytes, size_t size);
double spooled_share_present(const SpooledSound *sound);

static inline bool file_is_truncated(const char *path) {
  return file_share_present(path) < 1;
}

static inline bool bytes_are_truncated(const void *bytes, size_t size) {
  return bytes_share_present(bytes, size) < 1;
}

static const char TRUNCATED[] = "it was cut short";
