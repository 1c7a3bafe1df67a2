#include "scheduler/locks.h"

bool locks_init(SchedulerLocks *locks) {
  *locks = (SchedulerLocks){monitor_new(), monitor_new(), monitor_new()};
  return locks->state && locks->outputs && locks->turnstile;
}

static void free_lock(Monitor *lock) {
  if (lock)
    monitor_free(lock);
}

void locks_free(SchedulerLocks *locks) {
  free_lock(locks->state);
  free_lock(locks->outputs);
  free_lock(locks->turnstile);
}

// A mutex is not fair: the worker, which takes this one again at once, could keep a tick out for
// thousands of onsets. But a tick that waits is holding the turnstile, so it goes next.
void locks_acquire_outputs(SchedulerLocks *locks) {
  monitor_unlock(locks->state);
  monitor_lock(locks->turnstile);
  monitor_lock(locks->outputs);
  monitor_unlock(locks->turnstile);
  monitor_lock(locks->state);
}

void locks_release_outputs(SchedulerLocks *locks) {
  monitor_unlock(locks->outputs);
}
