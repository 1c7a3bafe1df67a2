#include "live/scheduler.h"

#include <math.h>
#include <string.h>

#include "library/keys.h"
#include "live/platform.h"

// After a longer stall, such as a stopped process, what was missed is skipped and not sent in a
// flood.
static const double MOST_SECONDS_LATE = 0.5;

// In real time, a stream may keep the scheduler busy for this share of the time, and get this many
// seconds of work beyond its share, before it is cut off for the sake of the others.
static const double MOST_SHARE = 0.25, MOST_OVERTIME = 0.1;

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

// ---- Gathering onsets ----

// The limits on one query do not catch a pattern that stays just within them on every tick.
static void charge(Work *w, Stream *stream, const Clock *clock, double seconds) {
  stream->rested_at = fmax(stream->rested_at, clock->seconds) + seconds / MOST_SHARE;
  if (stream->rested_at - clock->seconds <= MOST_OVERTIME / MOST_SHARE)
    return;
  stream->rested_at = clock->seconds;
  work_fail(w, "too heavy to play: the limit of a stream is %.0f%% of a processor",
            100 * MOST_SHARE);
}

static void query_take(Work *w, void *data) {
  Round *round = data;
  size_t first = w->count;
  bool is_timed = !round->clock->is_stepped;
  double began = is_timed ? platform_thread_seconds() : 0;
  view_show(w, &round->view);
  take_query(w, round->take, round->view.span);
  if (is_timed)
    charge(w, round->stream, round->clock, platform_thread_seconds() - began);
  if (w->count == first)
    return;
  Run *run = WORK_NEW(w, Run, NULL, round->stream, round->take->part.orbit, first, w->count);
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

static size_t route_index(const Round *round) {
  return (size_t)(round->route - round->scheduler->routes);
}

static const Event *next_onset(const Round *round, const Run *run) {
  return &round->scheduler->work.events[run->first];
}

static bool is_heard(const Round *round, const Stream *stream, Frac cycle) {
  return stream->is_once || desk_is_heard(&round->scheduler->desk, stream->name, cycle);
}

void scheduler_place(const Scheduler *scheduler, Work *w, const Clock *clock, Cue *cue) {
  const Desk *desk = &scheduler->desk;
  Frac start = cue->whole.start;
  double nudge_all = desk_nudge(desk, start);
  double nudge = controls_number(cue->controls, KEY(nudge), 0) + nudge_all;
  if (nudge_all != 0)
    cue->controls = controls_with(w, cue->controls, KEY(nudge), value_finite(nudge));
  cue->shift = desk_shift(desk, start);
  cue->cps = clock_cps_at(clock, start);
  // Later tempos may not be known yet, and must not make one output differ from another.
  cue->length = frac_to_double(frac_sub(w, cue->whole.stop, start)) / cue->cps;
  cue->seconds = clock_seconds_at(clock, start) + fmax(nudge, scheduler->least_nudge);
}

static void place_in_time(Work *w, const Round *round, Cue *cue) {
  const Clock *clock = round->clock;
  scheduler_place(round->scheduler, w, clock, cue);
  // A stepped clock gives up its onsets only as it passes them, so they sound that much later.
  cue->due =
      clock->origin + cue->seconds + (clock->is_stepped ? round->route->output->lookahead : 0);
}

static void play_onset(Work *w, void *data) {
  Round *round = data;
  Output *output = round->route->output;
  const Event onset = *next_onset(round, round->run);
  Cue cue = {round->run->stream->name, onset.value.controls, round->run->orbit, onset.whole};
  if (!onset.is_signal)
    cue.controls = counters_resolve(w, &round->scheduler->counters, &cue, route_index(round));
  place_in_time(w, round, &cue);
  round->scheduler->last_due = fmax(round->scheduler->last_due, cue.seconds);
  cue.origin = onset.origin;
  if (!onset.is_signal && route_index(round) == round->scheduler->lead &&
      frac_le(round->scheduler->lead_from, cue.whole.start))
    diary_add(&round->scheduler->diary, &cue, &round->scheduler->mailbox);
  if (onset.is_signal && output->move)
    output->move(output, w, &cue);
  else if (!onset.is_signal && output_takes(output, cue.controls))
    output->play(output, w, &cue, &round->scheduler->mailbox);
}

static void play_panic(Work *w, void *data) {
  const Round *round = data;
  Cue moment = {"panic", controls_copy(w, NULL, 0), NO_ORBIT, {round->panic_at, round->panic_at}};
  place_in_time(w, round, &moment);
  round->route->output->panic(round->route->output, w, &moment);
}

static void deliver_panics(Round *round, Frac until) {
  unsigned bit = 1U << route_index(round);
  Order *order = round->scheduler->desk.orders;
  for (; order && frac_le(order->from, until); order = order->next) {
    if (order->kind != ORDER_PANIC || (order->routes_told & bit))
      continue;
    order->routes_told |= bit;
    round->panic_at = frac_max(order->from, round->route->served);
    if (round->route->output->panic)
      work_try(&round->scheduler->work, play_panic, round);
  }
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

static void deliver_onset(Round *round) {
  Work *w = &round->scheduler->work;
  if (work_try(w, play_onset, round) || round->route->has_complained)
    return;
  round->route->has_complained = true;
  mailbox_post(&round->scheduler->mailbox, TOPIC_NOTICE,
               "an event of stream %s did not reach %s: %s", round->run->stream->name,
               round->route->output->name, w->error);
}

// ---- Tempo as a pattern ----
//
// Whichever output comes to an onset first sets the tempo for all, before it is given that onset.

static Frac horizon_of(const Scheduler *scheduler, const Clock *clock, const Route *route) {
  Frac horizon = frac_min(scheduler->end, clock_ahead(clock, route->output->lookahead));
  // One that is given no onsets would pass their tempos by.
  return route_is_wanted(route) ? horizon : frac_min(horizon, scheduler->routes[0].served);
}

static bool is_first_to_reach(const Round *round, const Stream *stream, Frac cycle) {
  for (size_t i = 0; i < stream->cursor_count; i++)
    if (i != route_index(round) && frac_lt(cycle, stream->cursors[i]))
      return false;
  return true;
}

static void set_tempo(Round *round, const Stream *stream, Frac cycle, double cps) {
  Scheduler *scheduler = round->scheduler;
  if (!clock_is_tempo(cps)) {
    if (!scheduler->has_refused_tempo)
      mailbox_post(&scheduler->mailbox, TOPIC_NOTICE,
                   "stream %s: a cps of %g is ignored; expected one above 0, and of at most %d",
                   stream->name, cps, MOST_CPS);
    scheduler->has_refused_tempo = true;
    return;
  }
  Frac from = frac_max(clock_position(cycle), scheduler_frontier(scheduler));
  if (cps == clock_cps_at(round->clock, from) || !clock_set_tempo(round->clock, from, cps))
    return;
  clock_retrace(round->clock, from);
  Frac horizon = horizon_of(scheduler, round->clock, round->route);
  round->stop = frac_min(round->stop, frac_max(from, horizon));
}

static void follow_tempos(Round *round, Frac cycle) {
  const Event *events = round->scheduler->work.events;
  const Stream *leader = NULL;
  double cps = 0;
  for (const Run *run = round->runs; run; run = run->next) {
    for (size_t i = run->first; i < run->end && frac_eq(events[i].whole.start, cycle); i++) {
      const Value *value = controls_find(events[i].value.controls, KEY(cps));
      if (value && !events[i].is_signal && is_heard(round, run->stream, cycle) &&
          is_first_to_reach(round, run->stream, cycle)) {
        leader = run->stream;
        cps = controls_number(events[i].value.controls, KEY(cps), 0);
      }
    }
  }
  if (leader)
    set_tempo(round, leader, cycle, cps);
}

// ---- Routes ----

static void deliver(Round *round) {
  Frac last = frac_int(-1);
  for (; (round->run = earliest_run(round)); round->run->first++) {
    Frac cycle = next_onset(round, round->run)->whole.start;
    if (!frac_eq(cycle, last) && frac_lt(cycle, round->stop))
      follow_tempos(round, cycle);
    last = cycle;
    if (frac_le(round->stop, cycle))
      break;
    deliver_panics(round, cycle);
    if (is_heard(round, round->run->stream, cycle))
      deliver_onset(round);
  }
  deliver_panics(round, round->stop);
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
    gather_stream(&round, cursor, span.stop);
  }
  deliver(&round);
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
  Frac horizon = horizon_of(scheduler, clock, route), oldest = oldest_of(route, clock);
  route->served = frac_max(route->served, frac_min(oldest, horizon));
  do {
    Frac stop = frac_min(horizon, clock_next_cycle(route->served));
    stop = serve_span(scheduler, clock, index, (Span){oldest, stop});
    if (route->output->pass && frac_lt(route->served, stop))
      route->output->pass(route->output, clock, (Span){route->served, stop});
    route->served = frac_max(route->served, stop);
    horizon = horizon_of(scheduler, clock, route);
  } while (frac_lt(route->served, horizon));
  if (index == scheduler->lead)
    diary_add_beats(&scheduler->diary, clock, &scheduler->desk, route->served, &scheduler->mailbox);
  route->served_at = clock->seconds;
  route->was_playing = scheduler->streams != NULL;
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

bool scheduler_is_heard(const Scheduler *scheduler, const Route *route) {
  const Route *last = &scheduler->routes[scheduler->route_count - 1];
  return route_is_wanted(route) && !(last->principal == route->output && route_is_wanted(last));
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
  for (size_t i = 0; i < scheduler->route_count; i++) {
    Route *route = &scheduler->routes[i];
    poll_route(route, clock, &scheduler->mailbox);
    choose_lead(scheduler);
    if (route->principal && scheduler->streams && clock->seconds >= 0 && clock->is_running)
      tell_standing(route, &scheduler->mailbox);
    if (clock->is_running && (!clock->is_paused || clock->is_stepped))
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

Stream *scheduler_find(const Scheduler *scheduler, const char *name) {
  Stream *stream = scheduler->streams;
  while (stream && (stream->is_once || strcmp(stream->name, name) != 0))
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
