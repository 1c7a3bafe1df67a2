// The scheduler's locks. A thread that needs both the outputs lock and the state lock takes them in
// that order. The turnstile only lets a waiting tick have the outputs lock before the worker.
//
// The state lock is the player's lock. It guards the clock and nearly all of the Scheduler. Hosts
// and commands take it, so it is held only for bookkeeping: never while a pattern is queried, an
// onset is sent, or a pass writes to the console.
//
// The outputs lock lets one thread at a time play on the outputs. No command takes it. A tick holds
// it throughout, and the worker for one onset at a time.
#pragma once

#include "platform/platform.h"

typedef struct SchedulerLocks {
  Monitor *state, *outputs;
  Monitor *turnstile; // held while waiting for `outputs`
} SchedulerLocks;

// Returns false when memory has run out. Free them in either case.
bool locks_init(SchedulerLocks *locks);
void locks_free(SchedulerLocks *locks);

// Both are called with the state lock held. The first lets go of that while it waits.
void locks_acquire_outputs(SchedulerLocks *locks);
void locks_release_outputs(SchedulerLocks *locks);
