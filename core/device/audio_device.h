// A sound device that is kept playing: one that is lost is opened again when it is back. Unless
// JACK was asked for by name, the system's default takes its place until a server runs again.
#pragma once

#include "device/portaudio_stream.h"

typedef struct Device Device;

// `wanted` is as for pa_stream_open. `latency` is the seconds of buffer to ask for, or 0 for what
// suits the device. On failure, returns NULL and sets `reason`.
Device *device_open(const char *wanted, double latency, RenderCallback render, void *data,
                    const char **reason);

// How many times it has been opened. The next four change only just before that does.
unsigned device_openings(const Device *device);
const char *device_name(const Device *device);
double device_rate(const Device *device);
double device_latency(const Device *device);

// For the callback alone: the seconds until the first of its frames is heard. If the system does
// not say, that is taken to be the latency.
double device_delay(const Device *device);

bool device_is_jack(const Device *device);

// The seconds of sound that it last asked for at once, or 0.
double device_period(const Device *device);

// How many times it has run out of frames.
unsigned device_underruns(const Device *device);

// While it is paused, `render` is not called and silence plays. Each opening pauses it, so that
// the caller can first adapt to its rate.
void device_pause(Device *device);
void device_resume(Device *device);

// Fades out first. Afterwards `render` is not called, even if the device no longer answers.
void device_close(Device *device);
