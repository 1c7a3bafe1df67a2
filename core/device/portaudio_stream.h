// One stream of PortAudio's, from its opening until it is closed or lost. PortAudio is loaded on
// first use, so neap also runs without it. PortAudio is not thread-safe: call every function
// but pa_stream_unavailable_reason within a library_call, and that one outside.
//
// PortAudio lists the devices, and joins JACK, only when it starts. So it runs only while a stream
// is open, and the first to be opened after that sees what has come and gone.
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "device/priority.h"

enum { DEVICE_NAME_SIZE = 128 };

// Writes the next frames, left and right interleaved. It runs on the device's thread, so it must
// not lock, allocate or do I/O.
typedef void (*RenderCallback)(void *data, float *out, size_t frames);

typedef struct PaOutputStream {
  RenderCallback render; // these three are the caller's to set
  void *data;
  double wanted_latency; // seconds, or 0 for what suits the device
  void *stream;          // NULL unless it is open
  double rate, latency;
  bool is_mono, is_jack, is_alsa;
  atomic_uint underruns;               // over all of its openings
  double last_callback, last_underrun; // the callback's own, in platform_seconds
  double delay; // likewise: the seconds until its first frame is heard, or 0 if that is not known
  Priority priority;
  char name[DEVICE_NAME_SIZE];
  _Atomic double period; // the seconds that the last callback asked for
} PaOutputStream;

// Returns NULL if streams can be opened, or else why not.
const char *pa_stream_unavailable_reason(void);

// Starts playing on the first device whose name holds `wanted`. If that is empty, it is JACK if a
// server is running, or else the system's default. Returns NULL, or what went wrong.
const char *pa_stream_open(PaOutputStream *pa_stream, const char *wanted);

// Whether it is open, but will never play again. One that is only stalled may yet go on.
bool pa_stream_is_lost(const PaOutputStream *pa_stream);

// Keeps its callback at the right priority. Call it soon after opening, and then every second or
// so.
void pa_stream_review(PaOutputStream *pa_stream);

// Does nothing to one that is not open. It may hang on one that is stalled.
void pa_stream_close(PaOutputStream *pa_stream);

// Whether a JACK server is running that no stream can reach until all have been closed.
bool pa_stream_misses_jack(void);
