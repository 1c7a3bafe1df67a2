// Clocks and sleeping, for Windows.
#include <math.h>

#include "platform/windows/system.h"

#include <mmsystem.h>

#ifndef CREATE_WAITABLE_TIMER_HIGH_RESOLUTION
#define CREATE_WAITABLE_TIMER_HIGH_RESOLUTION 2
#endif

enum { NANOSECONDS = 1000000000, STEADY_READING_NS = 200000, FILETIME_NS = 100 };
static const int64_t FILETIME_OF_1970 = 116444736000000000;
static const double MAX_WAIT = 1e6; // seconds; a DWORD holds it in milliseconds

static int64_t steady_nanoseconds(void) {
  LARGE_INTEGER count, rate;
  QueryPerformanceCounter(&count);
  QueryPerformanceFrequency(&rate);
  return count.QuadPart / rate.QuadPart * NANOSECONDS +
         count.QuadPart % rate.QuadPart * NANOSECONDS / rate.QuadPart;
}

static int64_t count_of(FILETIME time) {
  return (int64_t)time.dwHighDateTime << 32 | time.dwLowDateTime;
}

double platform_seconds(void) {
  return (double)steady_nanoseconds() / NANOSECONDS;
}

// Reads the wall clock between two readings of the steady one, whose distance bounds the error.
bool platform_epoch(int64_t *nanoseconds) {
  FILETIME wall;
  int64_t before = steady_nanoseconds();
  GetSystemTimePreciseAsFileTime(&wall);
  *nanoseconds = (count_of(wall) - FILETIME_OF_1970) * FILETIME_NS - before;
  return steady_nanoseconds() - before < STEADY_READING_NS;
}

// ---- A thread's processor time ----

// GetThreadTimes moves in steps of this many seconds, so a thread's count of cycles is used.
static const double COARSE_STEP = 1.0 / 64;

static double cycles_per_second; // 0 where cycles are not counted, as under Wine

static double thread_cycles(void) {
  ULONG64 cycles;
  return QueryThreadCycleTime(GetCurrentThread(), &cycles) ? (double)cycles : 0;
}

// An interruption can only lower a trial's rate, so the highest is the right one.
static BOOL CALLBACK measure_cycle_rate(INIT_ONCE *once, void *data, void **context) {
  (void)once, (void)data, (void)context;
  enum { TRIALS = 5, TRIAL_NS = 200000 };
  for (int trial = 0; trial < TRIALS && thread_cycles() > 0; trial++) {
    int64_t began = steady_nanoseconds();
    double first = thread_cycles(), last = first;
    while (steady_nanoseconds() - began < TRIAL_NS)
      last = thread_cycles();
    double seconds = (double)(steady_nanoseconds() - began) / NANOSECONDS;
    cycles_per_second = fmax(cycles_per_second, (last - first) / seconds);
  }
  return TRUE;
}

// Without cycles, a short while since the last reading counts in full, and a long one as the coarse
// clock has it. So a quick query is never charged a whole step, nor a stalled thread its stall.
static double estimate_thread_seconds(void) {
  static _Thread_local double total, last_wall, last_coarse;
  FILETIME created, ended, kernel = {0}, user = {0};
  GetThreadTimes(GetCurrentThread(), &created, &ended, &kernel, &user);
  double coarse = (double)(count_of(kernel) + count_of(user)) * FILETIME_NS / NANOSECONDS;
  double wall = platform_seconds(), passed = wall - last_wall;
  total += passed < COARSE_STEP ? passed : fmin(passed, coarse - last_coarse);
  last_wall = wall;
  last_coarse = coarse;
  return total;
}

double platform_thread_seconds(void) {
  static INIT_ONCE once = INIT_ONCE_STATIC_INIT;
  InitOnceExecuteOnce(&once, measure_cycle_rate, NULL, NULL);
  return cycles_per_second > 0 ? thread_cycles() / cycles_per_second : estimate_thread_seconds();
}

// ---- Waiting ----

// Windows before 10 (1803) has no precise timer, so its clock is made to tick faster meanwhile.
static DWORD wait_with_fast_ticks(HANDLE event, double seconds) {
  DWORD milliseconds = (DWORD)ceil(seconds * 1000);
  timeBeginPeriod(1);
  DWORD result = event ? WaitForSingleObject(event, milliseconds) : SleepEx(milliseconds, TRUE);
  timeEndPeriod(1);
  return result;
}

bool wait_precisely(HANDLE event, double seconds) {
  seconds = fmin(fmax(seconds, 0), MAX_WAIT);
  HANDLE timer =
      CreateWaitableTimerExW(NULL, NULL, CREATE_WAITABLE_TIMER_HIGH_RESOLUTION, TIMER_ALL_ACCESS);
  // A negative time counts from now.
  LARGE_INTEGER due = {.QuadPart = -1 - (int64_t)(seconds * NANOSECONDS / FILETIME_NS)};
  DWORD result;
  if (timer && SetWaitableTimer(timer, &due, 0, NULL, NULL, FALSE))
    result = WaitForMultipleObjectsEx(event ? 2 : 1, (HANDLE[]){event ? event : timer, timer},
                                      FALSE, INFINITE, !event);
  else
    result = wait_with_fast_ticks(event, seconds);
  if (timer)
    CloseHandle(timer);
  return event && result == WAIT_OBJECT_0;
}

void platform_sleep(double seconds) {
  wait_precisely(NULL, seconds);
}
