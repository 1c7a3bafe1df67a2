// Stereo frames to a sound file, by way of an atomic file. The same frames always give the same
// bytes.
//
// A function that returns text gives NULL, or what went wrong; then only encoder_free may follow.
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef enum Encoding {
  ENCODING_WAV,
  ENCODING_FLAC,
  ENCODING_OGG,
  ENCODING_OPUS,
  ENCODING_MP3
} Encoding;

typedef struct Encoder Encoder;

// Sets `encoder`, perhaps to NULL, also when it fails.
const char *encoder_open(Encoder **encoder, const char *path, Encoding encoding, int rate);

// Before any is written: marks the file, which will have so many frames, as one loop. An MP3 file
// has no place for that.
const char *encoder_mark_loop(Encoder *encoder, int64_t frames);

const char *encoder_write(Encoder *encoder, const float *frames, size_t count);

// These are two steps so that several files can all be complete before any is put in place.
const char *encoder_finish(Encoder *encoder);
const char *encoder_commit(Encoder *encoder);

void encoder_free(Encoder *encoder);
