#include "scheduler/scheduler.h"

#include <math.h>

#include "scheduler/cpu_budget.h"
#include "scheduler/fallback_notice.h"
#include "scheduler/pass.h"

// After a longer stall, such as a stopped process, what was missed is skipped and not sent in a
// flood.
static const double MAX_SECONDS_LATE = 0.5;

// Time for a command to be given and made.
static const double SPARE_SECONDS = 0.02;

void scheduler_init(Scheduler *scheduler, Frac end) {
  *scheduler = (Scheduler){.end = end, .min_nudge = -INFINITY, .lead_from = frac_int(0)};
  event_log_init(&scheduler->event_log, false);
  work_init(&scheduler->work);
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
  counters_free(&scheduler->counters);
  messages_close(&scheduler->messages);
  work_free(&scheduler->work);
}

// ---- Routes ----

Frac slot_soonest(const OutputSlot *slot, const Clock *clock) {
  return clock_ahead(clock, slot->output->lookahead + SPARE_SECONDS);
}

Frac scheduler_horizon(const Scheduler *scheduler, const Clock *clock, const OutputSlot *slot) {
  Frac horizon = frac_min(scheduler->end, clock_ahead(clock, slot->output->lookahead));
  // One that is given no onsets would pass their tempos by.
  return slot_is_wanted(slot) ? horizon : frac_min(horizon, scheduler->slots[0].served);
}

// Returns how far it got.
static Frac serve_span(Scheduler *scheduler, Clock *clock, size_t index, Span span) {
  Pass pass = {scheduler, clock, &scheduler->slots[index], span.stop};
  pass.last_range = &pass.ranges;
  work_reset(&scheduler->work);
  scheduler->work.joins_origins = pass.slot->output->wants_origins;
  for (pass.stream = scheduler->streams; pass.stream; pass.stream = pass.stream->next) {
    Frac *cursor = &pass.stream->progress.cursors[index];
    *cursor = frac_max(*cursor, slot_is_wanted(pass.slot) ? span.start : span.stop);
    pass.stream->progress.pass_start = *cursor;
    pass_gather(&pass, cursor, span.stop);
  }
  pass_deliver(&pass);
  for (Stream *stream = scheduler->streams; stream; stream = stream->next)
    stream->progress.cursors[index] =
        frac_max(stream->progress.pass_start, frac_min(stream->progress.cursors[index], pass.stop));
  return pass.stop;
}

// Before this cycle, nothing is worth playing any more.
static Frac oldest_of(const OutputSlot *slot, const Clock *clock) {
  if (clock->is_stepped)
    return slot->served;
  Frac oldest = clock_ahead(clock, -MAX_SECONDS_LATE);
  bool has_stalled = clock->seconds - slot->served_at > MAX_SECONDS_LATE && slot->was_playing;
  return has_stalled ? clock->cycle : oldest;
}

static void serve(Scheduler *scheduler, Clock *clock, size_t index) {
  OutputSlot *slot = &scheduler->slots[index];
  Frac horizon = scheduler_horizon(scheduler, clock, slot), oldest = oldest_of(slot, clock);
  slot->served = frac_max(slot->served, frac_min(oldest, horizon));
  do {
    Frac stop = frac_min(horizon, clock_next_cycle(slot->served));
    stop = serve_span(scheduler, clock, index, (Span){oldest, stop});
    if (slot->output->pass && frac_lt(slot->served, stop))
      slot->output->pass(slot->output, clock, (Span){slot->served, stop});
    slot->served = frac_max(slot->served, stop);
    horizon = scheduler_horizon(scheduler, clock, slot);
  } while (frac_lt(slot->served, horizon));
  if (index == scheduler->lead)
    event_log_add_beats(&scheduler->event_log, clock, &scheduler->timed_state, slot->served,
                        &scheduler->messages);
  slot->served_at = clock->seconds;
  slot->was_playing = scheduler->streams != NULL;
}

static void prune(Scheduler *scheduler) {
  for (Stream **link = &scheduler->streams; *link;) {
    Stream *stream = *link;
    if (stream_prune(stream)) {
      link = &stream->next;
    } else {
      *link = stream->next;
      stream_free(stream);
    }
  }
}

static void poll_slot(OutputSlot *slot, Clock *clock, MessageQueue *messages) {
  if (slot->output->poll)
    slot->output->poll(slot->output, messages);
  if (slot_is_wanted(slot) && clock->is_running && !clock->is_stepped)
    clock->origin += slot->output->correction;
}

bool scheduler_is_heard(const Scheduler *scheduler, const OutputSlot *slot) {
  for (size_t i = 0; i < scheduler->slot_count; i++)
    if (scheduler->slots[i].primary == slot->output && slot_is_wanted(&scheduler->slots[i]))
      return false;
  return slot_is_wanted(slot);
}

// The first output leads, or whatever stands in for it.
static void choose_lead(Scheduler *scheduler) {
  size_t lead = 0;
  for (size_t i = 0; i < scheduler->slot_count; i++)
    if (scheduler->slots[i].primary && slot_is_wanted(&scheduler->slots[i]))
      lead = i;
  if (lead != scheduler->lead)
    scheduler->lead_from = scheduler->event_log.beats_until;
  scheduler->lead = lead;
}

void scheduler_run(Scheduler *scheduler, Clock *clock) {
  cpu_budget_fade(scheduler, clock);
  for (size_t i = 0; i < scheduler->slot_count; i++) {
    OutputSlot *slot = &scheduler->slots[i];
    poll_slot(slot, clock, &scheduler->messages);
    choose_lead(scheduler);
    if (scheduler->streams && clock->seconds >= 0 && clock->is_running)
      fallback_report(scheduler, slot);
    if (clock->is_running && (!clock->is_paused || clock->is_stepped))
      serve(scheduler, clock, i);
  }
  prune(scheduler);
  messages_flush(&scheduler->messages, clock->is_stepped);
  fallback_check_console(scheduler);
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

Stream *scheduler_find(const Scheduler *scheduler, const char *name) {
  Stream *stream = scheduler->streams;
  while (stream && !stream_is_named(stream, name))
    stream = stream->next;
  return stream;
}

void scheduler_adopt(Scheduler *scheduler, Stream *stream) {
  stream_recount(stream, &scheduler->timed_state);
  Stream *namesake = stream->is_once ? NULL : scheduler_find(scheduler, stream->name);
  if (namesake) {
    merge(namesake, stream);
    return;
  }
  Stream **link = &scheduler->streams;
  while (*link)
    link = &(*link)->next;
  // What was served may hold onsets of an earlier stream of this name, so it is not gone over
  // again. Something played once has no such past, and should be heard from its start.
  stream->progress.cursor_count = scheduler->slot_count;
  for (size_t i = 0; i < stream->progress.cursor_count; i++)
    stream->progress.cursors[i] =
        stream->is_once ? stream->segments->from : scheduler->slots[i].served;
  stream->next = NULL;
  *link = stream;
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
