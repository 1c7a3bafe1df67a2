// Three threads use a device: its owner's, PortAudio's callback, and a reconnector of its own that
// checks it every second. The callback takes no lock, and shares only atomics with the others while
// its stream is open. All that touches PortAudio is a task that runs within a library_call.
#include "device/audio_device.h"

#include <math.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "platform/platform.h"

static const double FADE_SECONDS = 0.01, TIMEOUT_SECONDS = 0.5, POLL_SECONDS = 0.002,
                    CHECK_SECONDS = 1;
// After a loss, this lets all the clients of a JACK server hear of it before any is freed.
static const double AFTER_LOSS_SECONDS = 0.25;
// A device shows within this time whether it keeps pace, and so can be given priority.
static const double FIRST_CHECK_SECONDS = 0.1;
// A reopened device plays silence for so long first. A broken one may open, and fail at once.
static const double WARM_UP_SECONDS = 0.2;

// Moving back to JACK interrupts every device, so a server that cannot be played on is given up.
enum { JACK_ATTEMPTS = 3 };

// The callback may call `render` only while it has turned IDLE into BUSY. A pause turns IDLE into
// SHUT, so it waits for a call in progress, and the callback never waits.
typedef enum Gate { GATE_IDLE, GATE_BUSY, GATE_SHUT } Gate;

struct Device {
  Device *next; // the lock of library_call guards these four
  PaOutputStream pa_stream;
  const char *problem;
  int jack_attempts; // that are left

  Monitor *reconnector;   // whose thread opens it again
  bool is_closing;        // under the reconnector's lock
  double seconds_to_wait; // the reconnector's own

  atomic_uint openings; // counted after the next four are written
  char name[DEVICE_NAME_SIZE];
  _Atomic double rate, latency;
  atomic_bool is_jack;

  _Atomic Gate gate;
  RenderCallback render;
  void *data;
  atomic_bool is_fading, has_faded;
  float level;    // the callback's own
  double warm_up; // likewise: how many seconds of it are left
  char wanted[];
};

// Those of every player, since they share PortAudio. The lock of library_call guards the list.
static Device *devices;

// ---- The callback ----

static bool try_render(Device *device, float *out, size_t frames) {
  if (!atomic_compare_exchange_strong(&device->gate, &(Gate){GATE_IDLE}, GATE_BUSY))
    return false;
  device->render(device->data, out, frames);
  device->gate = GATE_IDLE;
  return true;
}

static void fade(Device *device, float *out, size_t frames) {
  float step = (float)(1 / (FADE_SECONDS * device->pa_stream.rate));
  for (float *frame = out; frame < out + 2 * frames; frame += 2) {
    device->level = fmaxf(device->level - step, 0);
    frame[0] *= device->level;
    frame[1] *= device->level;
  }
  device->has_faded = device->level == 0;
}

static void fill(void *data, float *out, size_t frames) {
  Device *device = data;
  device->warm_up -= (double)frames / device->pa_stream.rate;
  if (device->warm_up > 0 || !try_render(device, out, frames))
    memset(out, 0, 2 * frames * sizeof *out);
  if (device->is_fading)
    fade(device, out, frames);
}

void device_pause(Device *device) {
  while (device->gate != GATE_SHUT &&
         !atomic_compare_exchange_strong(&device->gate, &(Gate){GATE_IDLE}, GATE_SHUT))
    platform_sleep(POLL_SECONDS);
}

void device_resume(Device *device) {
  atomic_compare_exchange_strong(&device->gate, &(Gate){GATE_SHUT}, GATE_IDLE);
}

// ---- Reconnecting: all but the last run within a library_call ----

static void open_pa_stream(Device *device) {
  if (device->pa_stream.stream || device->is_fading)
    return;
  device_pause(device);
  device->warm_up = device->openings > 0 ? WARM_UP_SECONDS + device->latency : 0;
  device->problem = pa_stream_open(&device->pa_stream, device->wanted);
  if (device->problem)
    return;
  if (device->pa_stream.is_jack)
    device->jack_attempts = JACK_ATTEMPTS;
  memcpy(device->name, device->pa_stream.name, sizeof device->name);
  device->rate = device->pa_stream.rate;
  device->latency = device->pa_stream.latency;
  device->is_jack = device->pa_stream.is_jack;
  device->openings++;
}

// Returns whether it was lost.
static bool close_if_lost(Device *device) {
  bool is_lost = pa_stream_is_lost(&device->pa_stream);
  if (is_lost)
    pa_stream_close(&device->pa_stream);
  return is_lost;
}

// PortAudio joins a new JACK server only when it starts, which needs every stream closed.
static void open_all_again(void) {
  for (Device *device = devices; device; device = device->next)
    pa_stream_close(&device->pa_stream);
  for (Device *device = devices; device; device = device->next)
    open_pa_stream(device);
}

static void reconnect_task(void *data) {
  Device *device = data;
  device->seconds_to_wait = CHECK_SECONDS;
  if (close_if_lost(device)) {
    device->seconds_to_wait = AFTER_LOSS_SECONDS;
  } else if (device->jack_attempts > 0 && pa_stream_misses_jack()) {
    device->jack_attempts--;
    open_all_again();
  } else if (device->pa_stream.stream) {
    pa_stream_review(&device->pa_stream);
  } else {
    open_pa_stream(device);
  }
}

static void run_reconnector(void *data) {
  Device *device = data;
  monitor_lock(device->reconnector);
  if (!device->is_closing)
    monitor_wait(device->reconnector, FIRST_CHECK_SECONDS);
  while (!device->is_closing) {
    monitor_unlock(device->reconnector);
    library_call(reconnect_task, device);
    monitor_lock(device->reconnector);
    if (!device->is_closing)
      monitor_wait(device->reconnector, device->seconds_to_wait);
  }
  monitor_unlock(device->reconnector);
}

// ---- Opening ----

static void open_task(void *data) {
  Device *device = data;
  for (Device *other = devices; other; other = other->next)
    close_if_lost(other);
  open_pa_stream(device);
  if (device->problem)
    return;
  device->next = devices;
  devices = device;
}

static Device *device_new(const char *wanted, RenderCallback render, void *data) {
  size_t size = strlen(wanted) + 1;
  Device *device = malloc(sizeof *device + size);
  if (!device)
    return NULL;
  *device = (Device){.pa_stream = {fill, device}, .render = render, .data = data, .level = 1};
  memcpy(device->wanted, wanted, size);
  return device;
}

Device *device_open(const char *wanted, double latency, RenderCallback render, void *data,
                    const char **reason) {
  *reason = pa_stream_unavailable_reason();
  if (*reason)
    return NULL;
  *reason = "out of memory or threads";
  Device *device = device_new(wanted, render, data);
  if (!device)
    return NULL;
  device->pa_stream.wanted_latency = latency;
  library_call(open_task, device);
  if (device->openings == 0) {
    *reason = device->problem;
    free(device);
    return NULL;
  }
  device->reconnector = monitor_new();
  if (device->reconnector && monitor_start(device->reconnector, run_reconnector, device))
    return device;
  device_close(device);
  return NULL;
}

unsigned device_openings(const Device *device) {
  return device->openings;
}

const char *device_name(const Device *device) {
  return device->name;
}

double device_rate(const Device *device) {
  return device->rate;
}

double device_period(const Device *device) {
  return device->pa_stream.period;
}

double device_delay(const Device *device) {
  return device->pa_stream.delay > 0 ? device->pa_stream.delay : device->latency;
}

double device_latency(const Device *device) {
  return device->latency;
}

bool device_is_jack(const Device *device) {
  return device->is_jack;
}

unsigned device_underruns(const Device *device) {
  return device->pa_stream.underruns;
}

// ---- Closing ----

static void start_fading(void *data) {
  Device *device = data;
  close_if_lost(device);
  device->has_faded = !device->pa_stream.stream;
  device->is_fading = true;
}

// One that has stalled is left open, and stays in the list.
static void close_task(void *data) {
  Device *device = data;
  close_if_lost(device);
  if (device->pa_stream.stream && !device->has_faded)
    return;
  pa_stream_close(&device->pa_stream);
  Device **link = &devices;
  while (*link != device)
    link = &(*link)->next;
  *link = device->next;
  free(device);
}

void device_close(Device *device) {
  if (device->reconnector)
    monitor_dismiss(device->reconnector, &device->is_closing);
  library_call(start_fading, device);
  double deadline = platform_seconds() + TIMEOUT_SECONDS;
  while (!device->has_faded && platform_seconds() < deadline)
    platform_sleep(POLL_SECONDS);
  device_pause(device);
  library_call(close_task, device);
}
