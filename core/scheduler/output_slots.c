#include "scheduler/output_slots.h"

#include <math.h>

// Time for a command to be given and applied.
static const double SPARE_SECONDS = 0.02;

OutputSlot *scheduler_add_output(Scheduler *scheduler, Output *output) {
  if (scheduler->slot_count == MAX_OUTPUTS)
    return NULL;
  Frac from = scheduler->slot_count > 0 ? scheduler_rear(scheduler) : frac_int(0);
  OutputSlot *slot = &scheduler->slots[scheduler->slot_count++];
  *slot = (OutputSlot){output, .served = from, .settled = from, .panic_at = frac_int(0)};
  for (Stream *stream = scheduler->streams; stream; stream = stream->next)
    stream->progress.cursors[stream->progress.cursor_count++] = from;
  return slot;
}

bool scheduler_is_heard(const Scheduler *scheduler, const OutputSlot *slot) {
  for (size_t i = 0; i < scheduler->slot_count; i++)
    if (scheduler->slots[i].primary == slot->output && slot_is_wanted(&scheduler->slots[i]))
      return false;
  return slot_is_wanted(slot);
}

Frac slot_soonest(const OutputSlot *slot, const Clock *clock) {
  return clock_ahead(clock, slot->output->lookahead + SPARE_SECONDS);
}

// It counts from `ticked_at`, since other threads move the clock on during a tick.
Frac scheduler_horizon(const Scheduler *scheduler, const Clock *clock, const OutputSlot *slot) {
  Frac ahead = clock->is_stepped ? clock->cycle
                                 : clock_cycle_at(clock, slot->ticked_at + slot->output->lookahead);
  Frac horizon = frac_min(scheduler->end, ahead);
  // A slot that is given no onsets must not lead, or it would pass over those that set the tempo.
  return slot_is_wanted(slot) ? horizon : frac_min(horizon, scheduler->slots[0].served);
}

double scheduler_lookahead(const Scheduler *scheduler) {
  double lookahead = 0;
  for (size_t i = 0; i < scheduler->slot_count; i++)
    lookahead = fmax(lookahead, scheduler->slots[i].output->lookahead);
  return lookahead;
}

void scheduler_skip_to(Scheduler *scheduler, const Clock *clock, Frac cycle) {
  for (size_t i = 0; i < scheduler->slot_count; i++) {
    OutputSlot *slot = &scheduler->slots[i];
    slot->served = slot->settled = frac_max(slot->served, cycle);
    slot->ticked_at = clock->seconds; // it has not stalled
    for (Stream *stream = scheduler->streams; stream; stream = stream->next)
      stream->progress.cursors[i] = frac_max(stream->progress.cursors[i], cycle);
  }
  scheduler->event_log.beats_until = frac_max(scheduler->event_log.beats_until, cycle);
}

Frac scheduler_frontier(const Scheduler *scheduler) {
  Frac frontier = scheduler->slots[0].served;
  for (size_t i = 1; i < scheduler->slot_count; i++)
    frontier = frac_max(frontier, scheduler->slots[i].served);
  return frontier;
}

Frac scheduler_rear(const Scheduler *scheduler) {
  Frac rear = scheduler->slots[0].served;
  for (size_t i = 1; i < scheduler->slot_count; i++)
    rear = frac_min(rear, scheduler->slots[i].served);
  return rear;
}
