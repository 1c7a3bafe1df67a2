#include "device/timer_device.h"

#include <stdlib.h>

#include "platform/platform.h"

enum { BLOCK_FRAMES = 512 };

// When it is so many seconds behind, the process has stood still, and what it missed is skipped.
static const double MAX_BEHIND = 1;

struct TimerDevice {
  double rate;
  RenderCallback render;
  void *data;
  Monitor *monitor; // guards `is_closing`
  bool is_closing;
};

static void run_timer(void *data) {
  TimerDevice *device = data;
  float block[2 * BLOCK_FRAMES];
  double due = platform_seconds();
  monitor_lock(device->monitor);
  while (!device->is_closing) {
    double late = platform_seconds() - due;
    if (late < 0) {
      monitor_wait(device->monitor, -late);
      continue;
    }
    monitor_unlock(device->monitor);
    device->render(device->data, block, BLOCK_FRAMES);
    due += BLOCK_FRAMES / device->rate + (late > MAX_BEHIND ? late : 0);
    monitor_lock(device->monitor);
  }
  monitor_unlock(device->monitor);
}

TimerDevice *timer_device_open(double rate, RenderCallback render, void *data) {
  TimerDevice *device = malloc(sizeof *device);
  if (!device)
    return NULL;
  *device = (TimerDevice){rate, render, data, monitor_new()};
  if (device->monitor && monitor_start(device->monitor, run_timer, device))
    return device;
  if (device->monitor)
    monitor_free(device->monitor);
  free(device);
  return NULL;
}

void timer_device_close(TimerDevice *device) {
  monitor_dismiss(device->monitor, &device->is_closing);
  free(device);
}
