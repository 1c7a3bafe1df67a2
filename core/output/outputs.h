// Opening an output directly, without its row. A function that takes a Work fails it if it cannot.
#pragma once

#include "audio/sample_library.h"
#include "scheduler/output.h"

// OSC to SuperDirt, or to anything that takes its messages.
Output *dirt_open(Work *w, const char *host, const char *port);

// Likewise, but one that cannot be reached is absent for good.
Output *dirt_open_if_able(Work *w, const char *host, const char *port);

// The built-in sound, on the device that device_open finds, unless that is to be "none". The banks
// must outlive it. `latency` is as for device_open. On failure, returns NULL and sets `reason`,
// which lasts.
Output *audio_open(SampleLibrary *banks, const char *device, double latency, const char **reason);

// A line of text for each onset, as it falls due.
Output *print_open(void);

// Discards everything. The streams are still queried, so their failures still show.
Output *none_open(void);
