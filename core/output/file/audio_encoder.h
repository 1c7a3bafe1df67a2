// Stereo frames to a sound file, by way of an atomic file. The same frames always give the same
// bytes.
//
// A function that returns text gives NULL, or what went wrong; then only encoder_free may follow.
#pragma once

#include <stddef.h>

typedef enum Encoding { ENCODING_WAV, ENCODING_FLAC, ENCODING_OGG } Encoding;

typedef struct Encoder Encoder;

// Sets `encoder`, perhaps to NULL, also when it fails.
const char *encoder_open(Encoder **encoder, const char *path, Encoding encoding, int rate);
const char *encoder_write(Encoder *encoder, const float *frames, size_t count);

// These are two steps so that several files can all be complete before any is put in place.
const char *encoder_finish(Encoder *encoder);
const char *encoder_commit(Encoder *encoder);

void encoder_free(Encoder *encoder);
