#include "output/device.h"

#ifdef NEAP_HAS_PORTAUDIO
#include <math.h>
#include <portaudio.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/work.h"
#include "live/platform.h"

// All in seconds.
static const double LATENCY = 0.015, FADE = 0.01, PATIENCE = 0.5, GLANCE = 0.002, ROUND = 1;

enum { CHANNELS = 2, NAME_SIZE = 128 };

#define PORTAUDIO_FUNCTIONS(X)                                                                     \
  X(Pa_Initialize)                                                                                 \
  X(Pa_Terminate)                                                                                  \
  X(Pa_GetErrorText)                                                                               \
  X(Pa_GetDeviceCount)                                                                             \
  X(Pa_GetDeviceInfo)                                                                              \
  X(Pa_GetDefaultOutputDevice)                                                                     \
  X(Pa_GetHostApiInfo)                                                                             \
  X(Pa_HostApiTypeIdToHostApiIndex)                                                                \
  X(Pa_OpenStream)                                                                                 \
  X(Pa_StartStream)                                                                                \
  X(Pa_IsStreamActive)                                                                             \
  X(Pa_StopStream)                                                                                 \
  X(Pa_CloseStream)

#define MEMBER(name) __typeof__(name) *name;
#define SYMBOL(name) {#name, &pa.name},

static struct { PORTAUDIO_FUNCTIONS(MEMBER) } pa;

static const Symbol symbols[] = {PORTAUDIO_FUNCTIONS(SYMBOL)};
static Library library = {
    {"libportaudio.so.2", "libportaudio.2.dylib"}, symbols, COUNT_OF(symbols)};

// Once its JACK server has gone, PortAudio can neither join another nor be shut down: it aborts.
// Only a library_call uses this.
static bool has_lost_jack;

// The callback may use the source only while it has turned IDLE into BUSY.
typedef enum Gate { GATE_IDLE, GATE_BUSY, GATE_SHUT } Gate;

struct Device {
  PaStream *stream; // NULL while it is lost
  PaDeviceIndex index;
  bool is_named, is_closing;
  Monitor *keeper; // whose thread opens it again
  atomic_uint starts;
  char name[NAME_SIZE];
  double rate;
  const char *wanted, *problem; // to and from a library_call
  Source source;
  void *data;
  _Atomic Gate gate;
  atomic_bool is_fading, has_faded;
  float level; // the callback's own
};

// ---- The callback ----

static void fade(Device *device, float *out, size_t frames) {
  float step = (float)(1 / (FADE * device->rate));
  for (float *frame = out; frame < out + frames * CHANNELS; frame += CHANNELS) {
    device->level = fmaxf(device->level - step, 0);
    frame[0] *= device->level;
    frame[1] *= device->level;
  }
  device->has_faded = device->level == 0;
}

static int fill(const void *in, void *out, unsigned long frames,
                const PaStreamCallbackTimeInfo *time, PaStreamCallbackFlags flags, void *data) {
  (void)in, (void)time, (void)flags;
  Device *device = data;
  if (!atomic_compare_exchange_strong(&device->gate, &(Gate){GATE_IDLE}, GATE_BUSY)) {
    memset(out, 0, frames * CHANNELS * sizeof(float));
    return paContinue;
  }
  device->source(device->data, out, frames);
  if (device->is_fading)
    fade(device, out, frames);
  device->gate = GATE_IDLE;
  return paContinue;
}

// ---- Opening ----

static bool is_jack(PaDeviceIndex index) {
  const PaDeviceInfo *info = pa.Pa_GetDeviceInfo(index);
  return info && pa.Pa_GetHostApiInfo(info->hostApi)->type == paJACK;
}

static PaDeviceIndex named_device(const char *wanted) {
  for (PaDeviceIndex index = 0; index < pa.Pa_GetDeviceCount(); index++) {
    const PaDeviceInfo *info = pa.Pa_GetDeviceInfo(index);
    if (info->maxOutputChannels > 0 && strstr(info->name, wanted))
      return index;
  }
  return paNoDevice;
}

// A JACK server usually has the card to itself. PortAudio never starts one.
static PaDeviceIndex usual_device(void) {
  const PaHostApiInfo *jack = pa.Pa_GetHostApiInfo(pa.Pa_HostApiTypeIdToHostApiIndex(paJACK));
  bool has_jack = jack && jack->defaultOutputDevice != paNoDevice && !has_lost_jack;
  return has_jack ? jack->defaultOutputDevice : pa.Pa_GetDefaultOutputDevice();
}

static const char *text_of(PaError error) {
  return error == paNoError ? NULL : pa.Pa_GetErrorText(error);
}

// The rate is that of the first device to be opened.
static const char *open_stream(Device *device) {
  const PaDeviceInfo *info = pa.Pa_GetDeviceInfo(device->index);
  if (!info)
    return device->is_named ? "no sound device has that name" : "there is no sound device";
  if (has_lost_jack && is_jack(device->index))
    return "the JACK server has gone away";
  if (device->rate == 0)
    device->rate = info->defaultSampleRate;
  PaStreamParameters output = {device->index, CHANNELS, paFloat32,
                               fmax(LATENCY, info->defaultLowOutputLatency)};
  PaStream *stream;
  PaError error = pa.Pa_OpenStream(&stream, NULL, &output, device->rate,
                                   paFramesPerBufferUnspecified, paNoFlag, fill, device);
  if (error != paNoError)
    return text_of(error);
  device->stream = stream;
  snprintf(device->name, sizeof device->name,
           is_jack(device->index) ? "JACK (%s)" : "the device '%s'", info->name);
  return NULL;
}

static void open_task(void *data) {
  Device *device = data;
  library_silence(&library);
  device->problem = text_of(pa.Pa_Initialize());
  if (device->problem)
    return;
  device->index = device->is_named ? named_device(device->wanted) : usual_device();
  device->problem = open_stream(device);
  if (device->problem)
    pa.Pa_Terminate();
}

Device *device_open(const char *wanted, const char **reason) {
  *reason = "PortAudio is not installed";
  if (!library_load(&library))
    return NULL;
  *reason = "out of memory";
  Device *device = malloc(sizeof *device);
  if (!device)
    return NULL;
  *device = (Device){.wanted = wanted, .is_named = wanted[0] != '\0', .level = 1};
  library_call(open_task, device);
  *reason = device->problem;
  if (!*reason)
    return device;
  free(device);
  return NULL;
}

const char *device_name(const Device *device) {
  return device->name;
}

double device_rate(const Device *device) {
  return device->rate;
}

unsigned device_starts(const Device *device) {
  return device->starts;
}

// ---- Starting, and starting again ----

static void start_task(void *data) {
  Device *device = data;
  device->problem = text_of(pa.Pa_StartStream(device->stream));
  device->starts += !device->problem;
}

// A stream that is only stalled stays active, and may yet go on.
static void drop_if_lost(void *data) {
  Device *device = data;
  if (!device->stream || pa.Pa_IsStreamActive(device->stream) == 1)
    return;
  if (is_jack(device->index))
    has_lost_jack = true;
  else
    pa.Pa_CloseStream(device->stream);
  device->stream = NULL;
}

static void keep_task(void *data) {
  Device *device = data;
  if (device->stream) {
    drop_if_lost(device);
    return;
  }
  if (!device->is_named)
    device->index = usual_device();
  if (!open_stream(device))
    start_task(device);
}

static void keep(void *data) {
  Device *device = data;
  monitor_lock(device->keeper);
  while (!device->is_closing) {
    library_call(keep_task, device);
    monitor_wait(device->keeper, ROUND);
  }
  monitor_unlock(device->keeper);
}

const char *device_start(Device *device, Source source, void *data) {
  device->source = source;
  device->data = data;
  library_call(start_task, device);
  if (device->problem) {
    device->source = NULL;
    return device->problem;
  }
  device->keeper = monitor_new();
  bool is_kept = device->keeper && monitor_start(device->keeper, keep, device);
  return is_kept ? NULL : "out of memory or threads";
}

// ---- Closing ----

// Returns whether the device still answers.
static bool fade_out(Device *device) {
  device->is_fading = true;
  double deadline = platform_seconds() + PATIENCE;
  while (!device->has_faded && platform_seconds() < deadline)
    platform_sleep(GLANCE);
  while (!atomic_compare_exchange_strong(&device->gate, &(Gate){GATE_IDLE}, GATE_SHUT))
    platform_sleep(GLANCE);
  return device->has_faded;
}

static void close_task(void *data) {
  Device *device = data;
  if (device->stream && device->source)
    pa.Pa_StopStream(device->stream);
  if (device->stream)
    pa.Pa_CloseStream(device->stream);
  if (!has_lost_jack)
    pa.Pa_Terminate();
  free(device);
}

// One that has stalled is left open: PortAudio may hang when told to close it.
void device_close(Device *device) {
  if (device->keeper) {
    monitor_dismiss(device->keeper, &device->is_closing);
    library_call(drop_if_lost, device);
  }
  if (!device->source || !device->stream || fade_out(device))
    library_call(close_task, device);
}

#else

Device *device_open(const char *wanted, const char **reason) {
  (void)wanted;
  *reason = "neap was built without PortAudio";
  return NULL;
}

// There is no device to call the rest with.

const char *device_name(const Device *device) {
  (void)device;
  return "";
}

double device_rate(const Device *device) {
  (void)device;
  return 0;
}

const char *device_start(Device *device, Source source, void *data) {
  (void)device, (void)source, (void)data;
  return NULL;
}

unsigned device_starts(const Device *device) {
  (void)device;
  return 0;
}

void device_close(Device *device) {
  (void)device;
}
#endif
