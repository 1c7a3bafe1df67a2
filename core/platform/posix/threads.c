// Threads and locks, for POSIX.
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>

#include "platform/platform.h"
#include "platform/posix/clock.h"

struct Monitor {
  pthread_mutex_t mutex;
  pthread_cond_t woken;
  pthread_t thread;
  bool has_thread, is_woken;
  void (*run)(void *data);
  void *data;
};

// Neither way of waiting follows the wall clock when that is set.
#ifdef __APPLE__
static void init_condition(Monitor *monitor) {
  pthread_cond_init(&monitor->woken, NULL);
}

static void await_condition(Monitor *monitor, double seconds) {
  struct timespec length = to_timespec(seconds);
  pthread_cond_timedwait_relative_np(&monitor->woken, &monitor->mutex, &length);
}
#else
static void init_condition(Monitor *monitor) {
  pthread_condattr_t attributes;
  pthread_condattr_init(&attributes);
  pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
  pthread_cond_init(&monitor->woken, &attributes);
  pthread_condattr_destroy(&attributes);
}

static void await_condition(Monitor *monitor, double seconds) {
  struct timespec deadline = to_timespec(platform_seconds() + seconds);
  pthread_cond_timedwait(&monitor->woken, &monitor->mutex, &deadline);
}
#endif

Monitor *monitor_new(void) {
  Monitor *monitor = calloc(1, sizeof *monitor);
  if (!monitor)
    return NULL;
  init_condition(monitor);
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
  platform_keep_loaded();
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
  if (!monitor->is_woken)
    await_condition(monitor, seconds);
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
