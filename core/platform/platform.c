// The platform calls for time, threads and the console, for POSIX.
#include "platform/platform.h"

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <poll.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

enum { NANOSECONDS = 1000000000, STEADY_READING_NS = 200000, THREAD_STACK_BYTES = 8 << 20 };

// ---- Time ----

static int64_t read_clock(clockid_t id) {
  struct timespec time;
  clock_gettime(id, &time);
  return (int64_t)time.tv_sec * NANOSECONDS + time.tv_nsec;
}

static struct timespec to_timespec(double seconds) {
  int64_t total = (int64_t)(fmax(seconds, 0) * NANOSECONDS);
  return (struct timespec){.tv_sec = total / NANOSECONDS, .tv_nsec = total % NANOSECONDS};
}

double platform_seconds(void) {
  return (double)read_clock(CLOCK_MONOTONIC) / NANOSECONDS;
}

double platform_thread_seconds(void) {
  return (double)read_clock(CLOCK_THREAD_CPUTIME_ID) / NANOSECONDS;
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

// ---- Threads ----

struct Monitor {
  pthread_mutex_t mutex;
  pthread_cond_t woken;
  pthread_t thread;
  bool has_thread, is_woken;
  void (*run)(void *data);
  void *data;
};

Monitor *monitor_new(void) {
  Monitor *monitor = calloc(1, sizeof *monitor);
  if (!monitor)
    return NULL;
  pthread_condattr_t attributes;
  pthread_condattr_init(&attributes);
  pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
  pthread_cond_init(&monitor->woken, &attributes);
  pthread_condattr_destroy(&attributes);
  pthread_mutex_init(&monitor->mutex, NULL);
  return monitor;
}

void monitor_lock(Monitor *monitor) {
  pthread_mutex_lock(&monitor->mutex);
}

void monitor_unlock(Monitor *monitor) {
  pthread_mutex_unlock(&monitor->mutex);
}

static void *run_thread(void *data) {
  Monitor *monitor = data;
  monitor->run(monitor->data);
  return NULL;
}

bool monitor_start(Monitor *monitor, void (*run)(void *data), void *data) {
  monitor->run = run;
  monitor->data = data;
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, THREAD_STACK_BYTES);
  sigset_t all, previous; // the thread inherits the mask that it is started with
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &previous);
  monitor->has_thread = pthread_create(&monitor->thread, &attributes, run_thread, monitor) == 0;
  pthread_sigmask(SIG_SETMASK, &previous, NULL);
  pthread_attr_destroy(&attributes);
  return monitor->has_thread;
}

void monitor_wait(Monitor *monitor, double seconds) {
  struct timespec deadline = to_timespec(platform_seconds() + seconds);
  if (!monitor->is_woken)
    pthread_cond_timedwait(&monitor->woken, &monitor->mutex, &deadline);
  monitor->is_woken = false;
}

void monitor_wake(Monitor *monitor) {
  monitor->is_woken = true;
  pthread_cond_signal(&monitor->woken);
}

void monitor_join(Monitor *monitor) {
  if (monitor->has_thread)
    pthread_join(monitor->thread, NULL);
  monitor->has_thread = false;
}

void monitor_free(Monitor *monitor) {
  pthread_cond_destroy(&monitor->woken);
  pthread_mutex_destroy(&monitor->mutex);
  free(monitor);
}

void monitor_dismiss(Monitor *monitor, bool *is_closing) {
  monitor_lock(monitor);
  *is_closing = true;
  monitor_wake(monitor);
  monitor_unlock(monitor);
  monitor_join(monitor);
  monitor_free(monitor);
}

PlatformThread platform_this_thread(void) {
  return (PlatformThread)pthread_self();
}

// The lowest is enough to come before every ordinary thread, and leaves a sound server first.
bool platform_set_real_time(PlatformThread thread, bool is_real_time) {
  int policy, lowest = sched_get_priority_min(SCHED_FIFO);
  struct sched_param param;
  if (pthread_getschedparam((pthread_t)thread, &policy, &param) != 0 ||
      (policy == SCHED_FIFO) == is_real_time ||
      (policy != SCHED_OTHER && param.sched_priority > lowest))
    return false;
  param.sched_priority = is_real_time ? lowest : 0;
  return pthread_setschedparam((pthread_t)thread, is_real_time ? SCHED_FIFO : SCHED_OTHER,
                               &param) == 0;
}

// ---- Standard output and error ----

// This goes round stdio, whose lock the host may be holding while it waits for the same reader.
size_t console_write(Console console, const char *bytes, size_t size, bool may_wait, int *error) {
  struct pollfd file = {console == CONSOLE_OUT ? STDOUT_FILENO : STDERR_FILENO, POLLOUT, 0};
  if (poll(&file, 1, may_wait ? -1 : 0) <= 0)
    return 0;
  if (file.revents != POLLOUT) {
    *error = file.revents & POLLNVAL ? EBADF : EPIPE;
    return size;
  }
  ssize_t written = write(file.fd, bytes, size < PIPE_BUF ? size : PIPE_BUF);
  if (written >= 0)
    return (size_t)written;
  if (errno == EINTR || errno == EAGAIN)
    return 0;
  *error = errno;
  return size;
}
