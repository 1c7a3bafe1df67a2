// One round of the scheduler: the streams' onsets are gathered, and then delivered in order.
#pragma once

#include "scheduler/scheduler.h"

// The onsets of one take, as a range of the Work's events.
typedef struct Run {
  struct Run *next;
  Stream *stream;
  int orbit;
  size_t first, end;
} Run;

// One output being brought forward, by a cycle at most.
typedef struct Round {
  Scheduler *scheduler;
  Clock *clock;
  Route *route;
  Frac stop; // a slower tempo may draw it in
  Run *runs, **last_run;

  // What the task in hand works on.
  Stream *stream;
  Take *take;
  View view;
  Run *run;
  Frac panic_at;
} Round;

static inline size_t round_index(const Round *round) {
  return (size_t)(round->route - round->scheduler->routes);
}

static inline bool round_hears(const Round *round, const Stream *stream, Frac cycle) {
  return stream->is_once || desk_is_heard(&round->scheduler->desk, stream->name, cycle);
}

// Adds runs for the stream in hand, and moves its cursor towards `stop`.
void round_gather(Round *round, Frac *cursor, Frac stop);

// Gives the output the onsets of all the runs, and the panics among them.
void round_deliver(Round *round);

// Sets the tempo that the onsets at `cycle` ask for, if they are next in their runs.
void round_follow_tempos(Round *round, Frac cycle);
