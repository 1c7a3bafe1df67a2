// A stereo, 24-bit .wav file whose header is put right after every write, so that it opens whenever
// the writing ends. libsndfile can do that too, but recording must not depend on its being there,
// and it does not say how much of a failed write reached the disk.
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { WAV_FRAME_BYTES = 6, WAV_HEADER_BYTES = 44 };

// Its sizes have 32 bits.
#define MAX_GROWING_WAV_FRAMES ((int64_t)(UINT32_MAX - WAV_HEADER_BYTES) / WAV_FRAME_BYTES)

// The two parts of such a file. The frames are interleaved.
void wav_put_header(uint8_t out[WAV_HEADER_BYTES], int frame_rate, int64_t frames);
void wav_put_frames(uint8_t *out, const float *frames, size_t count);

typedef struct GrowingWav {
  FILE *file; // NULL when it is closed
  int rate;
  int64_t frames;
} GrowingWav;

// These set errno when they return false.

// Fails if there is a file of that name, and otherwise leaves none when it fails.
bool growing_wav_create(GrowingWav *wav, const char *path, int rate);

// Appends interleaved frames, or silence for NULL. On failure, it keeps those that were written.
bool growing_wav_append(GrowingWav *wav, const float *frames, size_t count);

bool growing_wav_close(GrowingWav *wav);
