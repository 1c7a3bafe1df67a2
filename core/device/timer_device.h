// Stands in for a sound device: a thread that asks for frames as the time passes, and drops them.
#pragma once

#include "device/portaudio_stream.h"

typedef struct TimerDevice TimerDevice;

// NULL when memory or threads have run out.
TimerDevice *timer_device_open(double rate, RenderCallback render, void *data);

// Afterwards `render` is not called.
void timer_device_close(TimerDevice *device);
