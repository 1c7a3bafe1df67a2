// Threads, locks and stacks, for Windows.
#include <process.h>
#include <stdlib.h>

#include "platform/windows/system.h"

// It has an event and no condition variable, since only a handle can be awaited with a timer.
struct Monitor {
  SRWLOCK lock;
  HANDLE woken, thread;
  bool is_woken;
  int waiting; // threads
  void (*run)(void *data);
  void *data;
};

Monitor *monitor_new(void) {
  Monitor *monitor = malloc(sizeof *monitor);
  if (!monitor)
    return NULL;
  *monitor = (Monitor){SRWLOCK_INIT, CreateEventW(NULL, FALSE, FALSE, NULL)};
  if (monitor->woken)
    return monitor;
  free(monitor);
  return NULL;
}

void monitor_lock(Monitor *monitor) {
  AcquireSRWLockExclusive(&monitor->lock);
}

void monitor_unlock(Monitor *monitor) {
  ReleaseSRWLockExclusive(&monitor->lock);
}

static unsigned __stdcall run_thread(void *data) {
  Monitor *monitor = data;
  monitor->run(monitor->data);
  return 0;
}

bool monitor_start(Monitor *monitor, void (*run)(void *data), void *data) {
  platform_keep_loaded();
  monitor->run = run;
  monitor->data = data;
  monitor->thread = (HANDLE)_beginthreadex(NULL, THREAD_STACK_BYTES, run_thread, monitor,
                                           STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
  return monitor->thread != NULL;
}

void monitor_wait(Monitor *monitor, double seconds) {
  if (!monitor->is_woken) {
    monitor->waiting++;
    monitor_unlock(monitor);
    wait_precisely(monitor->woken, seconds);
    monitor_lock(monitor);
    monitor->waiting--;
  }
  monitor->is_woken = false;
}

void monitor_wake(Monitor *monitor) {
  monitor->is_woken = true;
  if (monitor->waiting > 0)
    SetEvent(monitor->woken);
}

void monitor_join(Monitor *monitor) {
  if (!monitor->thread)
    return;
  WaitForSingleObject(monitor->thread, INFINITE);
  CloseHandle(monitor->thread);
  monitor->thread = NULL;
}

void monitor_free(Monitor *monitor) {
  CloseHandle(monitor->woken);
  free(monitor);
}

PlatformThread platform_this_thread(void) {
  return GetCurrentThreadId();
}

// This is the highest that needs no rights. The sound system's own threads stay above it.
bool platform_set_real_time(PlatformThread thread, bool is_real_time) {
  HANDLE handle =
      OpenThread(THREAD_QUERY_INFORMATION | THREAD_SET_INFORMATION, FALSE, (DWORD)thread);
  if (!handle)
    return false;
  bool has_changed = (GetThreadPriority(handle) == THREAD_PRIORITY_TIME_CRITICAL) != is_real_time &&
                     SetThreadPriority(handle, is_real_time ? THREAD_PRIORITY_TIME_CRITICAL
                                                            : THREAD_PRIORITY_NORMAL);
  CloseHandle(handle);
  return has_changed;
}

Stack platform_stack(void) {
  ULONG_PTR bottom, top;
  GetCurrentThreadStackLimits(&bottom, &top);
  return (Stack){bottom, top};
}
