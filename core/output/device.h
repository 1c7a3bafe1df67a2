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

// This changes only just before device_starts does.
const char *device_name(const Device *device);
double device_rate(const Device *device);

// Returns NULL, or what went wrong. From then on, a device that is lost is opened again when it is
// back. If JACK was not asked for by name, the system's default takes its place.
const char *device_start(Device *device, Source source, void *data);

// How many times it has been started.
unsigned device_starts(const Device *device);

// Fades out first. Afterwards the source is not called, even if the device no longer answers.
void device_close(Device *device);
