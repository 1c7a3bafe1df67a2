#include "scheduler/scheduler.h"

#include <math.h>

#include "scheduler/cpu_budget.h"
#include "scheduler/fallback_notice.h"
#include "scheduler/pass.h"

// After a longer stall, such as a stopped process, what was missed is skipped and not sent in a
// flood.
static const double MOST_SECONDS_LATE = 0.5;

// Time for a command to be given and made.
static const double SPARE_SECONDS = 0.02;

void scheduler_init(Scheduler *scheduler, Frac end) {
  *scheduler = (Scheduler){.end = end, .least_nudge = -INFINITY, .lead_from = frac_int(0)};
  diary_init(&scheduler->diary, false);
  work_init(&scheduler->work);
}

void scheduler_free(Scheduler *scheduler) {
  while (scheduler->streams) {
    Stream *stream = scheduler->streams;
    scheduler->streams = stream->next;
    stream_free(stream);
  }
  for (size_t i = 0; i < scheduler->route_count; i++)
    scheduler->routes[i].output->close(scheduler->routes[i].output);
  board_free(scheduler->board);
  diary_free(&scheduler->diary);
  desk_free(&scheduler->desk);
  counters_free(&scheduler->counters);
  mailbox_close(&scheduler->mailbox);
  work_free(&scheduler->work);
}

// ---- Routes ----

Frac route_soonest(const Route *route, const Clock *clock) {
  return clock_ahead(clock, route->output->lookahead + SPARE_SECONDS);
}

Frac scheduler_horizon(const Scheduler *scheduler, const Clock *clock, const Route *route) {
  Frac horizon = frac_min(scheduler->end, clock_ahead(clock, route->output->lookahead));
  // One that is given no onsets would pass their tempos by.
  return route_is_wanted(route) ? horizon : frac_min(horizon, scheduler->routes[0].served);
}

// Returns how far it got.
static Frac serve_span(Scheduler *scheduler, Clock *clock, size_t index, Span span) {
  Round round = {scheduler, clock, &scheduler->routes[index], span.stop};
  round.last_run = &round.runs;
  work_reset(&scheduler->work);
  scheduler->work.joins_origins = round.route->output->wants_origins;
  for (round.stream = scheduler->streams; round.stream; round.stream = round.stream->next) {
    Frac *cursor = &round.stream->cursors[index];
    *cursor = frac_max(*cursor, route_is_wanted(round.route) ? span.start : span.stop);
    round.stream->round_start = *cursor;
    round_gather(&round, cursor, span.stop);
  }
  round_deliver(&round);
  for (Stream *stream = scheduler->streams; stream; stream = stream->next)
    stream->cursors[index] =
        frac_max(stream->round_start, frac_min(stream->cursors[index], round.stop));
  return round.stop;
}

// Before this cycle, nothing is worth playing any more.
static Frac oldest_of(const Route *route, const Clock *clock) {
  if (clock->is_stepped)
    return route->served;
  Frac oldest = clock_ahead(clock, -MOST_SECONDS_LATE);
  bool has_stalled = clock->seconds - route->served_at > MOST_SECONDS_LATE && route->was_playing;
  return has_stalled ? clock->cycle : oldest;
}

static void serve(Scheduler *scheduler, Clock *clock, size_t index) {
  Route *route = &scheduler->routes[index];
  Frac horizon = scheduler_horizon(scheduler, clock, route), oldest = oldest_of(route, clock);
  route->served = frac_max(route->served, frac_min(oldest, horizon));
  do {
    Frac stop = frac_min(horizon, clock_next_cycle(route->served));
    stop = serve_span(scheduler, clock, index, (Span){oldest, stop});
    if (route->output->pass && frac_lt(route->served, stop))
      route->output->pass(route->output, clock, (Span){route->served, stop});
    route->served = frac_max(route->served, stop);
    horizon = scheduler_horizon(scheduler, clock, route);
  } while (frac_lt(route->served, horizon));
  if (index == scheduler->lead)
    diary_add_beats(&scheduler->diary, clock, &scheduler->desk, route->served, &scheduler->mailbox);
  route->served_at = clock->seconds;
  route->was_playing = scheduler->streams != NULL;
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

static void poll_route(Route *route, Clock *clock, Mailbox *mailbox) {
  if (route->output->poll)
    route->output->poll(route->output, mailbox);
  if (route_is_wanted(route) && clock->is_running && !clock->is_stepped)
    clock->origin += route->output->slip;
}

bool scheduler_is_heard(const Scheduler *scheduler, const Route *route) {
  for (size_t i = 0; i < scheduler->route_count; i++)
    if (scheduler->routes[i].principal == route->output && route_is_wanted(&scheduler->routes[i]))
      return false;
  return route_is_wanted(route);
}

// The first output leads, or whatever stands in for it.
static void choose_lead(Scheduler *scheduler) {
  size_t lead = 0;
  for (size_t i = 0; i < scheduler->route_count; i++)
    if (scheduler->routes[i].principal && route_is_wanted(&scheduler->routes[i]))
      lead = i;
  if (lead != scheduler->lead)
    scheduler->lead_from = scheduler->diary.beats_until;
  scheduler->lead = lead;
}

void scheduler_run(Scheduler *scheduler, Clock *clock) {
  load_fade(scheduler, clock);
  for (size_t i = 0; i < scheduler->route_count; i++) {
    Route *route = &scheduler->routes[i];
    poll_route(route, clock, &scheduler->mailbox);
    choose_lead(scheduler);
    if (scheduler->streams && clock->seconds >= 0 && clock->is_running)
      standing_tell(scheduler, route);
    if (clock->is_running && (!clock->is_paused || clock->is_stepped))
      serve(scheduler, clock, i);
  }
  prune(scheduler);
  mailbox_flush(&scheduler->mailbox, clock->is_stepped);
  standing_check_console(scheduler);
}

// ---- Streams ----

static void merge(Stream *into, Stream *stream) {
  while (stream->takes) {
    Take *take = stream->takes;
    stream->takes = take->next;
    stream_change(into, take);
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
  stream_recount(stream, &scheduler->desk);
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
  stream->cursor_count = scheduler->route_count;
  for (size_t i = 0; i < stream->cursor_count; i++)
    stream->cursors[i] = stream->is_once ? stream->takes->from : scheduler->routes[i].served;
  stream->next = NULL;
  *link = stream;
}

Frac scheduler_frontier(const Scheduler *scheduler) {
  Frac frontier = scheduler->routes[0].served;
  for (size_t i = 1; i < scheduler->route_count; i++)
    frontier = frac_max(frontier, scheduler->routes[i].served);
  return frontier;
}

Frac scheduler_rear(const Scheduler *scheduler) {
  Frac rear = scheduler->routes[0].served;
  for (size_t i = 1; i < scheduler->route_count; i++)
    rear = frac_min(rear, scheduler->routes[i].served);
  return rear;
}
