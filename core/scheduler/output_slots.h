// The scheduler's outputs: which of them play, and how far each has been brought.
// All of these need the state lock.
#pragma once

#include "scheduler/scheduler.h"

// Adds an output, which is given the onsets from scheduler_rear on. NULL if there are too many.
OutputSlot *scheduler_add_output(Scheduler *scheduler, Output *output);

// A fallback is given onsets only while its primary is absent.
static inline bool slot_is_wanted(const OutputSlot *slot) {
  return !slot->primary || slot->primary->is_absent;
}

// An output that has not answered, and whose fallback is playing, is not being heard.
bool scheduler_is_heard(const Scheduler *scheduler, const OutputSlot *slot);

// The first cycle that a command given now is sure to reach on this slot.
Frac slot_soonest(const OutputSlot *slot, const Clock *clock);

// The cycle that the current tick should bring a slot to.
Frac scheduler_horizon(const Scheduler *scheduler, const Clock *clock, const OutputSlot *slot);

// The longest of the outputs' lookaheads.
double scheduler_lookahead(const Scheduler *scheduler);

// Passes over the cycles before `cycle`, after the clock has been moved to be about there.
void scheduler_skip_to(Scheduler *scheduler, const Clock *clock, Frac cycle);

// The greatest and the least `served` of the slots.
Frac scheduler_frontier(const Scheduler *scheduler);
Frac scheduler_rear(const Scheduler *scheduler);
