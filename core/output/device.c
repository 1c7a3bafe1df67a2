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
static const double LATENCY = 0.015, FADE = 0.01, PATIENCE = 0.5, GLANCE = 0.002;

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
  X(Pa_StopStream)                                                                                 \
  X(Pa_CloseStream)

#define MEMBER(name) __typeof__(name) *name;
#define SYMBOL(name) {#name, &pa.name},

static struct { PORTAUDIO_FUNCTIONS(MEMBER) } pa;

static const Symbol symbols[] = {PORTAUDIO_FUNCTIONS(SYMBOL)};
static Library library = {
    {"libportaudio.so.2", "libportaudio.2.dylib"}, symbols, COUNT_OF(symbols)};

// The callback may use the source only while it has turned IDLE into BUSY.
typedef enum Gate { GATE_IDLE, GATE_BUSY, GATE_SHUT } Gate;

struct Device {
  PaStream *stream;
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
  bool has_jack = jack && jack->defaultOutputDevice != paNoDevice;
  return has_jack ? jack->defaultOutputDevice : pa.Pa_GetDefaultOutputDevice();
}

static const char *text_of(PaError error) {
  return error == paNoError ? NULL : pa.Pa_GetErrorText(error);
}

static const char *open_stream(Device *device) {
  PaDeviceIndex index = device->wanted[0] ? named_device(device->wanted) : usual_device();
  const PaDeviceInfo *info = pa.Pa_GetDeviceInfo(index);
  if (!info)
    return device->wanted[0] ? "no sound device has that name" : "there is no sound device";
  bool is_jack = pa.Pa_GetHostApiInfo(info->hostApi)->type == paJACK;
  snprintf(device->name, sizeof device->name, is_jack ? "JACK (%s)" : "the device '%s'",
           info->name);
  device->rate = info->defaultSampleRate;
  PaStreamParameters output = {index, CHANNELS, paFloat32,
                               fmax(LATENCY, info->defaultLowOutputLatency)};
  return text_of(pa.Pa_OpenStream(&device->stream, NULL, &output, device->rate,
                                  paFramesPerBufferUnspecified, paNoFlag, fill, device));
}

static void open_task(void *data) {
  Device *device = data;
  library_silence(&library);
  device->problem = text_of(pa.Pa_Initialize());
  if (device->problem)
    return;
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
  *device = (Device){.wanted = wanted, .level = 1};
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

static void start_task(void *data) {
  Device *device = data;
  device->problem = text_of(pa.Pa_StartStream(device->stream));
}

const char *device_start(Device *device, Source source, void *data) {
  device->source = source;
  device->data = data;
  library_call(start_task, device);
  if (device->problem)
    device->source = NULL;
  return device->problem;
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
  if (device->source)
    pa.Pa_StopStream(device->stream);
  pa.Pa_CloseStream(device->stream);
  pa.Pa_Terminate();
  free(device);
}

// One that has gone away is left open: PortAudio may hang or abort when told to close it.
void device_close(Device *device) {
  if (!device->source || fade_out(device))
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

void device_close(Device *device) {
  (void)device;
}
#endif
