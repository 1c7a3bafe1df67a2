#include "device/audio_device.h"

#include <math.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "platform/platform.h"

// All in seconds.
static const double FADE = 0.01, PATIENCE = 0.5, GLANCE = 0.002, ROUND = 1;
// After a loss, this lets all the clients of a JACK server hear of it before any is freed.
static const double AFTER_LOSS = 0.25;
// A device is back only once it has played so long. A broken one may open, and fail at once.
static const double TRIAL = 0.2;

// Moving back to JACK interrupts every device, so a server that cannot be played on is given up.
enum { JACK_ATTEMPTS = 3 };

// The callback may use the source only while it has turned IDLE into BUSY.
typedef enum Gate { GATE_IDLE, GATE_BUSY, GATE_SHUT } Gate;

struct Device {
  Device *next; // only a library_call uses these four
  Outlet outlet;
  const char *problem;
  int jack_attempts; // that are left

  Monitor *keeper; // whose thread opens it again
  bool is_closing;
  double next_round; // the keeper's own

  atomic_uint openings;
  char name[OUTLET_NAME_SIZE];
  _Atomic double rate;

  _Atomic Gate gate;
  Source source;
  void *data;
  atomic_bool is_fading, has_faded;
  float level;  // the callback's own
  double trial; // likewise: how many seconds of it are left
  char wanted[];
};

// Those of every player, since they share PortAudio. Only a library_call uses this.
static Device *devices;

// ---- The callback ----

static bool call_source(Device *device, float *out, size_t frames) {
  if (!atomic_compare_exchange_strong(&device->gate, &(Gate){GATE_IDLE}, GATE_BUSY))
    return false;
  device->source(device->data, out, frames);
  device->gate = GATE_IDLE;
  return true;
}

static void fade(Device *device, float *out, size_t frames) {
  float step = (float)(1 / (FADE * device->outlet.rate));
  for (float *frame = out; frame < out + 2 * frames; frame += 2) {
    device->level = fmaxf(device->level - step, 0);
    frame[0] *= device->level;
    frame[1] *= device->level;
  }
  device->has_faded = device->level == 0;
}

static void fill(void *data, float *out, size_t frames) {
  Device *device = data;
  device->trial -= (double)frames / device->outlet.rate;
  if (device->trial > 0 || !call_source(device, out, frames))
    memset(out, 0, 2 * frames * sizeof *out);
  if (device->is_fading)
    fade(device, out, frames);
}

void device_pause(Device *device) {
  while (device->gate != GATE_SHUT &&
         !atomic_compare_exchange_strong(&device->gate, &(Gate){GATE_IDLE}, GATE_SHUT))
    platform_sleep(GLANCE);
}

void device_resume(Device *device) {
  atomic_compare_exchange_strong(&device->gate, &(Gate){GATE_SHUT}, GATE_IDLE);
}

// ---- Keeping it open: all but the last are for a library_call ----

static void open_outlet(Device *device) {
  if (device->outlet.stream || device->is_fading)
    return;
  device_pause(device);
  device->trial = device->openings > 0 ? TRIAL : 0;
  device->problem = outlet_open(&device->outlet, device->wanted);
  if (device->problem)
    return;
  if (device->outlet.is_jack)
    device->jack_attempts = JACK_ATTEMPTS;
  memcpy(device->name, device->outlet.name, sizeof device->name);
  device->rate = device->outlet.rate;
  device->openings++;
}

// Returns whether it was.
static bool close_if_lost(Device *device) {
  bool is_lost = outlet_is_lost(&device->outlet);
  if (is_lost)
    outlet_close(&device->outlet);
  return is_lost;
}

static void open_all_again(void) {
  for (Device *device = devices; device; device = device->next)
    outlet_close(&device->outlet);
  for (Device *device = devices; device; device = device->next)
    open_outlet(device);
}

static void keep_task(void *data) {
  Device *device = data;
  device->next_round = ROUND;
  if (close_if_lost(device)) {
    device->next_round = AFTER_LOSS;
  } else if (device->jack_attempts > 0 && outlet_misses_jack()) {
    device->jack_attempts--;
    open_all_again();
  } else {
    open_outlet(device);
  }
}

static void keep(void *data) {
  Device *device = data;
  monitor_lock(device->keeper);
  while (!device->is_closing) {
    monitor_unlock(device->keeper);
    library_call(keep_task, device);
    monitor_lock(device->keeper);
    if (!device->is_closing)
      monitor_wait(device->keeper, device->next_round);
  }
  monitor_unlock(device->keeper);
}

// ---- Opening ----

static void open_task(void *data) {
  Device *device = data;
  for (Device *other = devices; other; other = other->next)
    close_if_lost(other);
  open_outlet(device);
  if (device->problem)
    return;
  device->next = devices;
  devices = device;
}

static Device *device_new(const char *wanted, Source source, void *data) {
  size_t size = strlen(wanted) + 1;
  Device *device = malloc(sizeof *device + size);
  if (!device)
    return NULL;
  *device = (Device){.outlet = {fill, device}, .source = source, .data = data, .level = 1};
  memcpy(device->wanted, wanted, size);
  return device;
}

Device *device_open(const char *wanted, Source source, void *data, const char **reason) {
  *reason = outlet_obstacle();
  if (*reason)
    return NULL;
  *reason = "out of memory or threads";
  Device *device = device_new(wanted, source, data);
  if (!device)
    return NULL;
  library_call(open_task, device);
  if (device->openings == 0) {
    *reason = device->problem;
    free(device);
    return NULL;
  }
  device->keeper = monitor_new();
  if (device->keeper && monitor_start(device->keeper, keep, device))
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

// ---- Closing ----

static void start_fading(void *data) {
  Device *device = data;
  close_if_lost(device);
  device->has_faded = !device->outlet.stream;
  device->is_fading = true;
}

// One that has stalled is left open, and stays in the list.
static void close_task(void *data) {
  Device *device = data;
  close_if_lost(device);
  if (device->outlet.stream && !device->has_faded)
    return;
  outlet_close(&device->outlet);
  Device **link = &devices;
  while (*link != device)
    link = &(*link)->next;
  *link = device->next;
  free(device);
}

void device_close(Device *device) {
  if (device->keeper)
    monitor_dismiss(device->keeper, &device->is_closing);
  library_call(start_fading, device);
  double deadline = platform_seconds() + PATIENCE;
  while (!device->has_faded && platform_seconds() < deadline)
    platform_sleep(GLANCE);
  device_pause(device);
  library_call(close_task, device);
}
