#include "live/scheduler.h"

#include <math.h>
#include <string.h>

#include "library/keys.h"

// After a stall, such as a stopped process, onsets later than this are skipped and not sent in a
// flood.
static const double MOST_SECONDS_LATE = 1;

// The onsets of one take, as a range of the Work's events.
typedef struct Run {
  struct Run *next;
  const char *stream;
  int orbit;
  size_t first, end;
} Run;

// One output being brought forward, by a cycle at most.
typedef struct Round {
  Scheduler *scheduler;
  const Clock *clock;
  Route *route;
  Run *runs, **last_run;

  // What the task in hand works on.
  Stream *stream;
  Take *take;
  View view;
  Run *run;
} Round;

void scheduler_init(Scheduler *scheduler, Frac end) {
  *scheduler = (Scheduler){.end = end};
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
  mailbox_close(&scheduler->mailbox);
  work_free(&scheduler->work);
}

// ---- Gathering onsets ----

static void query_take(Work *w, void *data) {
  Round *round = data;
  size_t first = w->count;
  view_show(w, &round->view);
  take_query(w, round->take, round->view.span);
  if (w->count == first)
    return;
  Run *run = WORK_NEW(w, Run, NULL, round->stream->name, round->take->part.orbit, first, w->count);
  *round->last_run = run;
  round->last_run = &run->next;
}

// A take waits for its host until the onsets that it lacks are due. After that they are lost.
static Frac stop_for_host(Round *round, const Take *take, Frac stop) {
  if (!take_needs_host(take) || frac_le(stop, take->fed_until))
    return stop;
  Frac now = round->clock->cycle;
  bool is_starved = frac_lt(take->fed_until, now);
  if (is_starved && !round->scheduler->has_starved)
    mailbox_post(&round->scheduler->mailbox, TOPIC_NOTICE,
                 "stream %s calls a Lua function, so it plays only while update() is called often",
                 round->stream->name);
  round->scheduler->has_starved |= is_starved;
  return frac_min(stop, frac_max(take->fed_until, now));
}

// Gathers what one take has from `start` on, and returns how far that went.
static Frac gather_take(Round *round, Frac start, Frac stop) {
  Take *take = stream_take_at(round->stream, start);
  const Take *next = take ? take->next : round->stream->takes;
  if (next)
    stop = frac_min(stop, next->from);
  if (!take || !take->part.pattern)
    return stop;

  Work *w = &round->scheduler->work;
  round->take = take;
  Span span = {start, frac_max(start, stop_for_host(round, take, stop))};
  round->view = board_view(round->scheduler->board, round->clock, span);
  if (work_try(w, query_take, round))
    return round->view.span.stop;
  stream_fall_back(round->stream, take, start, w->error, &round->scheduler->mailbox);
  return gather_take(round, start, stop);
}

static void gather_stream(Round *round, Frac *cursor, Frac stop) {
  while (frac_lt(*cursor, stop)) {
    Frac reached = gather_take(round, *cursor, stop);
    if (frac_eq(reached, *cursor))
      return;
    *cursor = reached;
  }
}

// ---- Delivering them ----

static void play_onset(Work *w, void *data) {
  Round *round = data;
  const Clock *clock = round->clock;
  Output *output = round->route->output;
  Event onset = w->events[round->run->first];
  Cue cue = {round->run->stream, onset.value.controls, round->run->orbit, onset.whole};
  double start = clock_seconds_at(clock, onset.whole.start);
  cue.cps = clock_cps_at(clock, onset.whole.start);
  cue.length = clock_seconds_at(clock, onset.whole.stop) - start;
  cue.seconds = start + controls_number(cue.controls, KEY(nudge), 0);
  // A stepped clock gives up its onsets only as it passes them, so they sound that much later.
  cue.due = clock->origin + cue.seconds + (clock->is_stepped ? output->lookahead : 0);
  round->scheduler->last_due = fmax(round->scheduler->last_due, cue.seconds);
  cue.origin = onset.origin;
  if (output_takes(output, cue.controls))
    output->play(output, w, &cue, &round->scheduler->mailbox);
}

static Run *earliest_run(const Round *round) {
  const Event *events = round->scheduler->work.events;
  Run *best = NULL;
  for (Run *run = round->runs; run; run = run->next)
    if (run->first < run->end &&
        (!best || frac_lt(events[run->first].whole.start, events[best->first].whole.start)))
      best = run;
  return best;
}

static void deliver(Round *round) {
  Work *w = &round->scheduler->work;
  for (; (round->run = earliest_run(round)); round->run->first++) {
    if (work_try(w, play_onset, round) || round->route->has_complained)
      continue;
    round->route->has_complained = true;
    mailbox_post(&round->scheduler->mailbox, TOPIC_NOTICE,
                 "an event of stream %s did not reach %s: %s", round->run->stream,
                 round->route->output->name, w->error);
  }
}

// ---- Routes ----

static void serve_span(Scheduler *scheduler, const Clock *clock, size_t index, Span span) {
  Round round = {scheduler, clock, &scheduler->routes[index]};
  round.last_run = &round.runs;
  work_reset(&scheduler->work);
  scheduler->work.joins_origins = round.route->output->wants_origins;
  for (round.stream = scheduler->streams; round.stream; round.stream = round.stream->next) {
    Frac *cursor = &round.stream->cursors[index];
    *cursor = frac_max(*cursor, route_is_wanted(round.route) ? span.start : span.stop);
    gather_stream(&round, cursor, span.stop);
  }
  deliver(&round);
}

static void serve(Scheduler *scheduler, const Clock *clock, size_t index) {
  Route *route = &scheduler->routes[index];
  Frac horizon = frac_min(scheduler->end, clock_ahead(clock, route->output->lookahead));
  Frac oldest = clock->is_stepped ? route->served : clock_ahead(clock, -MOST_SECONDS_LATE);
  route->served = frac_max(route->served, frac_min(oldest, horizon));
  do {
    Frac stop = frac_min(horizon, clock_next_cycle(route->served));
    serve_span(scheduler, clock, index, (Span){oldest, stop});
    if (route->output->pass && frac_lt(route->served, stop))
      route->output->pass(route->output, clock, (Span){route->served, stop});
    route->served = frac_max(route->served, stop);
  } while (frac_lt(route->served, horizon));
}

static void tell_standing(Route *route, Mailbox *mailbox) {
  Standing standing = route_is_wanted(route) ? STANDING_IN : STANDING_DOWN;
  if (standing == route->standing)
    return;
  route->standing = standing;
  if (standing == STANDING_IN)
    mailbox_post(mailbox, TOPIC_NOTICE, "%s until %s answers%s%s", route->output->activity,
                 route->principal->name, route->excuse ? "; no built-in sound: " : "",
                 route->excuse ? route->excuse : "");
  else
    mailbox_post(mailbox, TOPIC_NOTICE, "playing through %s", route->principal->name);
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

void scheduler_run(Scheduler *scheduler, Clock *clock) {
  for (size_t i = 0; i < scheduler->route_count; i++) {
    Route *route = &scheduler->routes[i];
    poll_route(route, clock, &scheduler->mailbox);
    if (route->principal && scheduler->streams && clock->seconds >= 0 && clock->is_running)
      tell_standing(route, &scheduler->mailbox);
    if (clock->is_running)
      serve(scheduler, clock, i);
  }
  prune(scheduler);
  mailbox_flush(&scheduler->mailbox, clock->is_stepped);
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

void scheduler_adopt(Scheduler *scheduler, Stream *stream) {
  Stream **link = &scheduler->streams;
  for (; *link; link = &(*link)->next) {
    if (!stream->is_once && !(*link)->is_once && strcmp((*link)->name, stream->name) == 0) {
      merge(*link, stream);
      return;
    }
  }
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
