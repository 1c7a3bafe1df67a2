#include "scheduler/pass.h"

#include "scheduler/output_slots.h"

static void claim_and_query(Pass *pass, Stream *stream) {
  StreamProgress *progress = &stream->progress;
  if (progress->claimed_by)
    return;
  Frac *cursor = &progress->cursors[pass_index(pass)];
  *cursor = frac_max(*cursor, slot_is_wanted(pass->slot) ? pass->oldest : pass->stop);
  if (pass_is_heavy_at(stream, *cursor) != pass->is_worker)
    return;
  progress->claimed_by = pass;
  progress->queried_until = pass_query(pass, stream, *cursor);
}

// The cursor moves only now, so that the tempos, values and counts which the pass needs are kept.
static void release(const Pass *pass, StreamProgress *progress) {
  Frac *cursor = &progress->cursors[pass_index(pass)];
  *cursor = frac_max(*cursor, frac_min(progress->queried_until, pass->stop));
  progress->claimed_by = NULL;
}

void pass_run(Pass *pass) {
  Scheduler *scheduler = pass->scheduler;
  pass->last_range = &pass->ranges;
  pass->work->joins_origins = pass->slot->output->wants_origins || scheduler->event_log.has_places;
  pass->panics_due = pass->is_worker ? 0 : pass_count_panics(pass);
  for (Stream *stream = scheduler->streams; stream; stream = stream->next)
    claim_and_query(pass, stream);
  pass_dispatch(pass);
  pass_send_stems(pass);
  if (!pass->is_worker)
    pass_send_faders(pass);
  for (Stream *stream = scheduler->streams; stream; stream = stream->next)
    if (stream->progress.claimed_by == pass)
      release(pass, &stream->progress);
  // This may free a large pattern that was replaced meanwhile.
  monitor_unlock(scheduler->locks.state);
  work_reset(pass->work);
  monitor_lock(scheduler->locks.state);
}
