#include "scheduler/scheduler.h"

#include <math.h>

#include "scheduler/output_notices.h"
#include "scheduler/output_slots.h"
#include "scheduler/overload_guard.h"
#include "scheduler/pass.h"
#include "scheduler/sections.h"

// After a longer stall, such as a stopped process, what was missed is skipped and not sent in a
// flood.
static const double MAX_SECONDS_LATE = 0.5;

bool scheduler_init(Scheduler *scheduler, Frac end) {
  *scheduler = (Scheduler){.end = end, .min_nudge = -INFINITY, .lead_from = frac_int(0)};
  event_log_init(&scheduler->event_log, false);
  work_init(&scheduler->work);
  work_init(&scheduler->tick_work);
  scheduler->control_values = control_values_new();
  return locks_init(&scheduler->locks) && scheduler->control_values;
}

void scheduler_free(Scheduler *scheduler) {
  while (scheduler->streams) {
    Stream *stream = scheduler->streams;
    scheduler->streams = stream->next;
    stream_free(stream);
  }
  for (size_t i = 0; i < scheduler->slot_count; i++)
    scheduler->slots[i].output->close(scheduler->slots[i].output);
  control_values_free(scheduler->control_values);
  event_log_free(&scheduler->event_log);
  timed_state_free(&scheduler->timed_state);
  faders_free(&scheduler->faders);
  pattern_release(scheduler->sections);
  counters_free(&scheduler->counters);
  messages_close(&scheduler->console);
  messages_close(&scheduler->messages);
  work_free(&scheduler->work);
  work_free(&scheduler->tick_work);
  locks_free(&scheduler->locks);
}

// ---- A tick ----

// Before this cycle, nothing is worth playing any more.
static Frac oldest_playable(const OutputSlot *slot, const Clock *clock) {
  if (clock->is_stepped)
    return slot->served;
  bool has_stalled = clock->seconds - slot->ticked_at > MAX_SECONDS_LATE && slot->was_playing;
  return has_stalled ? clock->cycle : clock_ahead(clock, -MAX_SECONDS_LATE);
}

// `served` moves first, so that a command which comes during the pass takes effect after it.
static void run_tick_pass(Scheduler *scheduler, Clock *clock, OutputSlot *slot, Span span) {
  slot->served = frac_max(slot->settled, span.stop);
  Pass pass = {scheduler, clock, slot, &scheduler->tick_work, span.start, span.stop};
  pass_run(&pass);
  if (slot->output->pass && frac_lt(slot->settled, pass.stop))
    slot->output->pass(slot->output, clock, (Span){slot->settled, pass.stop});
  slot->served = slot->settled = frac_max(slot->settled, pass.stop);
}

// Logs the sections that start between the last beat that was looked for and `until`.
static void log_sections(Scheduler *scheduler, const Clock *clock, Frac until) {
  const Sections *sections = sections_in(scheduler->sections);
  for (size_t i = 0; i < sections->visit_count; i++) {
    const Visit *visit = &sections->visits[i], *next = sections_after(sections, visit);
    Frac start = frac_max(visit->start, sections->restored_at);
    bool is_new = !visit->is_jump || frac_eq(start, sections->restored_at);
    if (!visit->section || !is_new || (next && frac_le(next->at, start)) ||
        frac_lt(start, scheduler->event_log.beats_until) || frac_le(until, start))
      continue;
    Cue cue = {visit->section, .whole = {start, start}, .seconds = clock_seconds_at(clock, start),
               .shift = timed_state_shift(&scheduler->timed_state, start)};
    event_log_add(&scheduler->event_log, &cue, &scheduler->messages);
  }
}

// The horizon is found again after each pass, which may have changed the tempo.
static void advance_slot(Scheduler *scheduler, Clock *clock, OutputSlot *slot) {
  Frac oldest = oldest_playable(slot, clock);
  slot->ticked_at = clock->seconds;
  Frac horizon = scheduler_horizon(scheduler, clock, slot);
  slot->settled = frac_max(slot->settled, frac_min(oldest, horizon));
  do {
    Frac stop = frac_min(horizon, clock_next_cycle(slot->settled));
    run_tick_pass(scheduler, clock, slot, (Span){oldest, stop});
    horizon = scheduler_horizon(scheduler, clock, slot);
  } while (frac_lt(slot->settled, horizon));
  if (slot == &scheduler->slots[scheduler->lead])
    log_sections(scheduler, clock, slot->settled);
  if (slot == &scheduler->slots[scheduler->lead])
    event_log_add_beats(&scheduler->event_log, &scheduler->work, clock, &scheduler->timed_state,
                        slot->settled, &scheduler->messages);
  slot->was_playing = scheduler->streams != NULL;
}

// Nothing else frees a Stream, so a pass can rely on those that it has claimed.
static void prune(Scheduler *scheduler) {
  for (Stream **link = &scheduler->streams; *link;) {
    Stream *stream = *link;
    if (stream_prune(stream) || stream->progress.claimed_by) {
      link = &stream->next;
    } else {
      *link = stream->next;
      stream_free(stream);
    }
  }
}

static void poll_slot(OutputSlot *slot, Clock *clock, MessageQueue *messages) {
  if (slot->output->poll) { // one without may be shared by players, and is never written
    slot->output->is_steered = clock->is_steered;
    slot->output->counts_delay = clock->counts_delay;
    slot->output->poll(slot->output, messages);
  }
  slot->is_ringing = slot->output->is_ringing;
  if (slot_is_wanted(slot) && clock->is_running && !clock->is_stepped && !clock->is_steered)
    clock->origin += slot->output->correction;
}

// The first output leads, or its fallback while that plays.
static void choose_lead(Scheduler *scheduler) {
  size_t lead = 0;
  for (size_t i = 0; i < scheduler->slot_count; i++)
    if (scheduler->slots[i].primary && slot_is_wanted(&scheduler->slots[i]))
      lead = i;
  if (lead != scheduler->lead)
    scheduler->lead_from = scheduler->event_log.beats_until;
  scheduler->lead = lead;
}

static void write_console(Scheduler *scheduler, bool may_wait) {
  messages_exchange(&scheduler->messages, &scheduler->console);
  monitor_unlock(scheduler->locks.state);
  messages_flush(&scheduler->console, may_wait);
  monitor_lock(scheduler->locks.state);
  messages_exchange(&scheduler->messages, &scheduler->console);
  fallback_check_console(scheduler);
}

void scheduler_run(Scheduler *scheduler, Clock *clock) {
  locks_acquire_outputs(&scheduler->locks);
  work_reset(&scheduler->work);
  overload_fade(scheduler, clock);
  for (size_t i = 0; i < scheduler->slot_count; i++) {
    OutputSlot *slot = &scheduler->slots[i];
    poll_slot(slot, clock, &scheduler->messages);
    choose_lead(scheduler);
    if (scheduler->streams && clock->seconds >= 0 && clock->is_running)
      fallback_report(scheduler, slot);
    if (clock->is_running && (!clock->is_paused || clock->is_stepped))
      advance_slot(scheduler, clock, slot);
  }
  prune(scheduler);
  write_console(scheduler, clock->is_stepped);
  locks_release_outputs(&scheduler->locks);
}

// ---- The heavy streams ----

// The earliest cursor of a heavy stream on a slot, or else where the ticks have brought the slot.
static Frac heavy_rear(const Scheduler *scheduler, size_t index) {
  Frac rear = scheduler->slots[index].settled;
  for (const Stream *stream = scheduler->streams; stream; stream = stream->next)
    if (pass_is_heavy_at(stream, stream->progress.cursors[index]))
      rear = frac_min(rear, stream->progress.cursors[index]);
  return rear;
}

bool scheduler_has_heavy_work(const Scheduler *scheduler) {
  for (size_t i = 0; i < scheduler->slot_count; i++)
    if (frac_lt(heavy_rear(scheduler, i), scheduler->slots[i].settled))
      return true;
  return false;
}

void scheduler_run_heavy(Scheduler *scheduler, Clock *clock, Work *w) {
  for (size_t i = 0; i < scheduler->slot_count; i++) {
    OutputSlot *slot = &scheduler->slots[i];
    for (Frac goal = slot->settled, at = heavy_rear(scheduler, i); frac_lt(at, goal);) {
      Frac oldest = clock_ahead(clock, -MAX_SECONDS_LATE);
      at = frac_min(goal, clock_next_cycle(frac_max(at, oldest)));
      pass_run(&(Pass){scheduler, clock, slot, w, oldest, at, .is_worker = true});
    }
  }
}

// ---- Streams ----

static void merge(Stream *into, Stream *stream) {
  while (stream->segments) {
    StreamSegment *segment = stream->segments;
    stream->segments = segment->next;
    stream_change(into, segment);
  }
  stream_free(stream);
}

// The streams of sections come first and in order of name, whichever sections were played before.
// So onsets at one cycle, and the counts that they take, are in the same order after a `restore`.
static bool comes_before(const Stream *stream, const Stream *other) {
  if (!stream->is_of_section || !other->is_of_section)
    return stream->is_of_section;
  int order = strcmp(stream->name, other->name);
  return order < 0 || (order == 0 && stream->is_once && !other->is_once);
}

void scheduler_adopt(Scheduler *scheduler, Stream *stream) {
  stream_recount(stream, &scheduler->timed_state);
  Stream *namesake = stream->is_once ? NULL : scheduler_find(scheduler, stream->name);
  if (namesake) {
    merge(namesake, stream);
    return;
  }
  Stream **link = &scheduler->streams;
  while (*link && !comes_before(stream, *link))
    link = &(*link)->next;
  // What was served may hold onsets of an earlier stream of this name, so it is not gone over
  // again. Something played once has no such past, and should be heard from its start.
  stream->progress.cursor_count = scheduler->slot_count;
  for (size_t i = 0; i < stream->progress.cursor_count; i++)
    stream->progress.cursors[i] =
        stream_is_always_heard(stream) ? stream->segments->from : scheduler->slots[i].served;
  stream->next = *link;
  *link = stream;
}

void scheduler_retire(Scheduler *scheduler, Frac cycle) {
  for (Stream *stream = scheduler->streams; stream; stream = stream->next) {
    const StreamSegment *last = stream_segment_at(stream, cycle);
    last = last ? last : stream->segments;
    stream->is_retired |= !last->next && !segment_rest(last, cycle).current.pattern;
  }
}

double scheduler_reach(const Scheduler *scheduler) {
  double reach = 0;
  for (const Stream *stream = scheduler->streams; stream; stream = stream->next)
    for (const StreamSegment *segment = stream->segments; segment; segment = segment->next)
      if (segment->current.pattern)
        reach = fmax(reach, segment->current.pattern->reach);
  return reach;
}
