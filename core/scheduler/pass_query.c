// Querying the streams, each of which may fail, starve or take too long without harm to the rest.
#include "platform/platform.h"
#include "scheduler/cpu_budget.h"
#include "scheduler/pass.h"

static void query_take(Work *w, void *data) {
  Round *round = data;
  size_t first = w->count;
  bool is_timed = !round->clock->is_stepped;
  double began = is_timed ? platform_thread_seconds() : 0;
  view_show(w, &round->view);
  take_query(w, round->take, round->view.span);
  load_check_round(w, w->count - first);
  if (is_timed)
    load_charge(w, round->scheduler, round->stream, platform_thread_seconds() - began,
                w->count - first);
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

void round_gather(Round *round, Frac *cursor, Frac stop) {
  while (frac_lt(*cursor, stop)) {
    Frac reached = gather_take(round, *cursor, stop);
    if (frac_eq(reached, *cursor))
      return;
    *cursor = reached;
  }
}
