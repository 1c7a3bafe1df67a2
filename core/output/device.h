// A sound device, through PortAudio. That is loaded on first use, so neap also runs without it.
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct Device Device;

// Writes the next frames, left and right interleaved. It runs on the device's thread, so it must
// not lock, allocate or do I/O.
typedef void (*Source)(void *data, float *out, size_t frames);

// Opens the first device whose name holds `wanted`. If that is empty, it is JACK if a server is
// running, or else the system's default. On failure, returns NULL and sets `reason`.
Device *device_open(const char *wanted, const char **reason);

const char *device_name(const Device *device);
double device_rate(const Device *device);

// Returns NULL, or what went wrong.
const char *device_start(Device *device, Source source, void *data);

// Fades out first. Afterwards the source is not called, even if the device no longer answers.
void device_close(Device *device);
