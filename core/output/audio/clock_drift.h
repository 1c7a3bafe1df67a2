// Where a device's frames lie in time. Its clock drifts from the system's, and its callbacks come
// late by varying amounts, so the earliest of a run of them is the best measure.
#pragma once

#include <stdatomic.h>
#include <stddef.h>
#include <stdint.h>

// An origin is the platform_seconds at which frame 0 would have been rendered, at the device's
// present rate.
typedef struct ClockDrift {
  double rate;
  double earliest; // origin in the present run; the callback's own
  int64_t run_end; // likewise
  _Atomic double measured;
  atomic_bool is_measuring_delay;
  _Atomic double delay; // from when a frame lies in time to when it is heard; 0 until it is known
  double delay_span;    // the seconds over which that is averaged; the callback's own
  double origin;        // follows `measured`, smoothly
  double credit;        // how many seconds the clock may still be put forward
  double last_follow;   // in platform_seconds
} ClockDrift;

void clock_drift_init(ClockDrift *drift, double rate);

// For the callback: at `now`, it was asked for the frames up to `position`.
void clock_drift_measure(ClockDrift *drift, int64_t position, double now);

// For the callback, after that: its `frames`, which end at `position`, are heard from `heard` on.
void clock_drift_measure_delay(ClockDrift *drift, int64_t position, size_t frames, double heard);

// Moves the origin towards what was measured. Returns by how many seconds the player's clock must
// be put back for the onsets to keep their frames.
double clock_drift_follow(ClockDrift *drift, double now);

int64_t clock_drift_frame_at(const ClockDrift *drift, double seconds);

// For a clock that takes no corrections: follows at once a device that has lost time, as in an
// underrun, since every onset is off by that much until then.
void clock_drift_catch_up(ClockDrift *drift);
