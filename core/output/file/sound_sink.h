// Where an engine's frames go: those of the excerpt into a file, or all of them into a loop that is
// then written to the file.
//
// A function that returns text gives NULL, or what went wrong; then only sink_close may follow.
#pragma once

#include "output/file/audio_encoder.h"
#include "output/file/loop_buffer.h"

// All zeroes, and then given an encoder.
typedef struct SoundSink {
  Encoder *encoder;
  LoopBuffer *loop;    // or NULL
  int64_t loop_length; // 0 without one
  int64_t frames;      // how many are in the file
  float peak;          // of those
} SoundSink;

// Before it takes any frame.
const char *sink_begin_loop(SoundSink *sink, int64_t length, int rate);

// Takes at most MAX_LOOP_CHUNK frames. `position` counts from the start of the file, and is
// negative before that.
const char *sink_take(SoundSink *sink, int64_t position, const float *frames, size_t count);

// Once it has taken all, this writes some more of its loop while `frames` is below `loop_length`.
const char *sink_write_loop(SoundSink *sink);

void sink_close(SoundSink *sink);
