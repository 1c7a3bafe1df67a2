// libsndfile gives each Ogg stream a serial number from the time of day, and has no way to set it.
// This puts a fixed one in each page on its way to the file, so that a render can be repeated.
#pragma once

#include <stdint.h>

#include "platform/atomic_file.h"

enum { MAX_OGG_PAGE = 27 + 255 + 255 * 255 };

// All zeroes is an empty one.
typedef struct OggPage {
  size_t size;
  uint8_t bytes[MAX_OGG_PAGE];
} OggPage;

// Takes the stream's next bytes, and writes each page that they complete.
void ogg_write(OggPage *page, AtomicFile *atomic_file, const uint8_t *bytes, size_t size);
