#include "output/file/sound_sink.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static const char *explain(int error) {
  static _Thread_local char text[128];
  snprintf(text, sizeof text, "the loop's temporary file failed: %s", strerror(error));
  return text;
}

const char *sink_begin_loop(SoundSink *sink, int64_t length, int rate) {
  if (length < 1)
    return "the loop is shorter than a frame";
  sink->loop_length = length;
  sink->loop = loop_buffer_new(length, rate);
  return sink->loop ? encoder_mark_loop(sink->encoder, length) : explain(errno);
}

static const char *encode(SoundSink *sink, const float *frames, size_t count) {
  float peak = sink->peak;
  for (size_t i = 0; i < 2 * count; i++)
    peak = fabsf(frames[i]) > peak ? fabsf(frames[i]) : peak;
  sink->peak = peak;
  sink->frames += (int64_t)count;
  return encoder_write(sink->encoder, frames, count);
}

const char *sink_take(SoundSink *sink, int64_t position, const float *frames, size_t count) {
  if (sink->loop) {
    int error = loop_buffer_add(sink->loop, position, frames, count);
    return error ? explain(error) : NULL;
  }
  size_t early = position < 0 ? (size_t)-position : 0;
  return early < count ? encode(sink, frames + 2 * early, count - early) : NULL;
}

const char *sink_write_loop(SoundSink *sink) {
  float frames[2 * MAX_LOOP_CHUNK];
  int64_t left = sink->loop_length - sink->frames;
  size_t count = left < MAX_LOOP_CHUNK ? (size_t)left : MAX_LOOP_CHUNK;
  int error = loop_buffer_take(sink->loop, frames, count);
  return error ? explain(error) : encode(sink, frames, count);
}

void sink_close(SoundSink *sink) {
  encoder_free(sink->encoder);
  loop_buffer_free(sink->loop);
}
