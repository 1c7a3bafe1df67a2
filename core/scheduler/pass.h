// One pass of the scheduler: the streams' onsets are gathered, and then delivered in order.
#pragma once

#include "scheduler/scheduler.h"

// The onsets of one segment, as a range of the Work's events.
typedef struct OnsetRange {
  struct OnsetRange *next;
  Stream *stream;
  int orbit;
  size_t first, end;
} OnsetRange;

// One output being brought forward, by a cycle at most.
typedef struct Pass {
  Scheduler *scheduler;
  Clock *clock;
  OutputSlot *slot;
  Frac stop; // a slower tempo may draw it in
  OnsetRange *ranges, **last_range;

  // What the task in hand works on.
  Stream *stream;
  StreamSegment *segment;
  EnvSlice slice;
  OnsetRange *run;
  Frac panic_at;
} Pass;

static inline size_t pass_index(const Pass *pass) {
  return (size_t)(pass->slot - pass->scheduler->slots);
}

static inline bool pass_hears(const Pass *pass, const Stream *stream, Frac cycle) {
  return stream->is_once ||
         timed_state_is_heard(&pass->scheduler->timed_state, stream->name, cycle);
}

// Adds runs for the stream in hand, and moves its cursor towards `stop`.
void pass_gather(Pass *pass, Frac *cursor, Frac stop);

// Gives the output the onsets of all the runs, and the panics among them.
void pass_deliver(Pass *pass);

// Sets the tempo that the onsets at `cycle` ask for, if they are next in their runs.
void pass_follow_tempos(Pass *pass, Frac cycle);
