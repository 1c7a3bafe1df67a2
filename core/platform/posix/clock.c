// Clocks and sleeping, for POSIX.
#include "platform/posix/clock.h"

#include <math.h>

#include "platform/platform.h"

enum { NANOSECONDS = 1000000000, STEADY_READING_NS = 200000 };

static int64_t read_clock(clockid_t id) {
  struct timespec time;
  clock_gettime(id, &time);
  return (int64_t)time.tv_sec * NANOSECONDS + time.tv_nsec;
}

struct timespec to_timespec(double seconds) {
  int64_t total = (int64_t)(fmax(seconds, 0) * NANOSECONDS);
  return (struct timespec){.tv_sec = total / NANOSECONDS, .tv_nsec = total % NANOSECONDS};
}

double platform_seconds(void) {
  return (double)read_clock(CLOCK_MONOTONIC) / NANOSECONDS;
}

double platform_thread_seconds(void) {
#ifdef __EMSCRIPTEN__
  return platform_seconds(); // a browser does not tell
#else
  return (double)read_clock(CLOCK_THREAD_CPUTIME_ID) / NANOSECONDS;
#endif
}

// Reads the wall clock between two readings of the monotonic one, whose distance bounds the error.
bool platform_epoch(int64_t *nanoseconds) {
  int64_t before = read_clock(CLOCK_MONOTONIC);
  *nanoseconds = read_clock(CLOCK_REALTIME) - before;
  return read_clock(CLOCK_MONOTONIC) - before < STEADY_READING_NS;
}

void platform_sleep(double seconds) {
  struct timespec length = to_timespec(seconds);
  nanosleep(&length, NULL);
}
