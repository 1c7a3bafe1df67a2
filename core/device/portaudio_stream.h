// One stream of PortAudio's, from its opening until it is closed or lost. PortAudio is loaded on
// first use, so neap also runs without it. All but the first of these are for a library_call.
//
// PortAudio lists the devices, and joins JACK, only when it starts. So it runs only while an outlet
// is open, and the first to be opened after that sees what has come and gone.
#pragma once

#include <stdbool.h>
#include <stddef.h>

enum { OUTLET_NAME_SIZE = 128 };

// Writes the next frames, left and right interleaved. It runs on the device's thread, so it must
// not lock, allocate or do I/O.
typedef void (*Source)(void *data, float *out, size_t frames);

typedef struct Outlet {
  Source source; // these two are the caller's to set
  void *data;
  void *stream; // NULL unless it is open
  double rate;
  bool is_mono, is_jack;
  char name[OUTLET_NAME_SIZE];
} Outlet;

// Returns NULL if outlets can be opened, or else why not.
const char *outlet_obstacle(void);

// Starts playing on the first device whose name holds `wanted`. If that is empty, it is JACK if a
// server is running, or else the system's default. Returns NULL, or what went wrong.
const char *outlet_open(Outlet *outlet, const char *wanted);

// Whether it is open, but will never play again. One that is only stalled may yet go on.
bool outlet_is_lost(const Outlet *outlet);

// Does nothing to one that is not open. It may hang on one that is stalled.
void outlet_close(Outlet *outlet);

// Whether a JACK server is running that no outlet can reach until all have been closed.
bool outlet_misses_jack(void);
