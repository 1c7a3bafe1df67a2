// The load that the streams put on the scheduler. The limits on one query catch neither a pattern
// that stays just within them on every tick, nor many such patterns together.
#pragma once

#include "scheduler/scheduler.h"

// Lets the past fade, before a tick.
void overload_fade(Scheduler *scheduler, const Clock *clock);

// In real time, adds a query that took `seconds` and gave `count` onsets. Fails if there is more
// to do than time for it, and this segment is to blame.
void overload_charge(Work *w, Scheduler *scheduler, SegmentProgress *segment, double seconds,
                     size_t count);

// On any clock, fails if a query's `count` onsets are too many beside the Work's others.
void overload_check_pass(Work *w, size_t count);
