// Failing at once where a query is known to end at a limit, which takes seconds to reach.
#pragma once

#include "pattern/node.h"

// A loop looks ahead only when it has this many turns, so that usual queries do not pay for it.
enum { TURNS_WORTH_PRECHECKING = 1024 };

_Noreturn void events_fail_count(Work *w);

// At least so many more events, or steps of work, are to come.
static inline void precheck_events(Work *w, double count) {
  if ((double)w->count + count > (double)w->max_events)
    events_fail_count(w);
}

static inline void precheck_steps(Work *w, double count) {
  if (count > (double)w->steps_left)
    work_spend(w, w->steps_left + 1);
}

// No more than the cycles of its walk that come after this one.
static inline double cycles_ahead(Work *w, const Cycle *cycle) {
  return frac_to_double(frac_sub(w, cycle->walk_stop, cycle->whole.stop));
}

// The events in a cycle of a constant that is sped up or slowed down. 0 for any other node.
double pat_pulse_rate(const Node *node);
