// Telling that a sound file was cut short, as by a download that stopped. Decoders play what there
// is of such a file, and say nothing.
#pragma once

#include <stdbool.h>
#include <stddef.h>

// Each knows WAV, RF64, Wave64, AIFF, CAF, AU and Ogg, and is false for anything else.
bool file_is_truncated(const char *path);
bool bytes_are_truncated(const void *bytes, size_t size);

static const char TRUNCATED[] = "it was cut short";
