// The commands that give a player patterns.
#include <stdlib.h>

#include "player/player_internal.h"
#include "scheduler/stream_history.h"

static _Noreturn void fail_memory(Work *w) {
  work_fail(w, "out of memory");
}

static Frac current_cycle(Player *player) {
  player_enter(player);
  Frac now = player->clock.cycle;
  player_leave(player);
  return now;
}

// ---- Getting the outputs ready ----

// How many cycles after a pattern's trial are looked through for further sounds.
enum { CYCLES_FORESEEN = 7 };

typedef struct Foresight {
  Output *output;
  const Part *part;
  Frac from;
} Foresight;

static Span cycle_from(Work *w, Frac from) {
  return (Span){from, clock_position(frac_add(w, from, frac_int(1)))};
}

static void prepare_onsets(Output *output, const Work *w, size_t first, bool may_wait) {
  for (size_t i = first; i < w->count; i++)
    if (output_takes(output, w->events[i].value.controls))
      output->prepare(output, w->events[i].value.controls, may_wait);
}

static void foresee(Work *w, void *data) {
  const Foresight *foresight = data;
  Span span = cycle_from(w, foresight->from);
  for (int i = 0; i < CYCLES_FORESEEN; i++, span = cycle_from(w, span.stop)) {
    size_t first = part_query(w, foresight->part, span);
    prepare_onsets(foresight->output, w, first, false);
    w->count = first;
  }
}

// The trial's onsets are the Work's from `first` on. Until the clock runs, it can wait for them.
// A failure in a later cycle is left for the scheduler to meet.
static void prepare_outputs(Player *player, Work *w, const Part *part, Span trial, size_t first) {
  for (size_t i = 0, end = w->count; i < player->scheduler.route_count; i++, w->count = end) {
    const Route *route = &player->scheduler.routes[i];
    if (!route->output->prepare)
      continue;
    player_enter(player);
    bool is_wanted = route_is_wanted(route), may_wait = !player->clock.is_running;
    player_leave(player);
    if (is_wanted)
      prepare_onsets(route->output, w, first, may_wait);
    if (is_wanted && !part->pattern->needs_host)
      work_try(w, foresee, &(Foresight){route->output, part, trial.stop});
  }
}

// ---- Commands ----

// A stream of one take, which has passed its trial. If it needs its host, the trial's onsets are
// its first meal, so that no callback is asked twice.
static Stream *audition(Player *player, Work *w, const char *name, Part part, Span trial) {
  player_enter(player);
  View view = board_view(player->scheduler.board, &player->clock, trial);
  player_leave(player);
  view_show(w, &view);
  part.since = trial.start;
  size_t first = part_query(w, &part, trial), count = w->count - first;
  prepare_outputs(player, w, &part, trial, first);
  w->count = first;
  Stream *stream = stream_new(name);
  if (!stream)
    fail_memory(w);
  Take *take = stream->takes = take_new(trial.start, part);
  if (take && (!take_needs_host(take) ||
               take_feed(take, count ? &w->events[first] : NULL, count, trial.stop, trial.start))) {
    take->reads_scene = w->scene->was_read;
    take_spoil(take, view.span.stop);
    return stream;
  }
  stream_free(stream);
  fail_memory(w);
}

void player_play(Player *player, Work *w, const char *name, Pattern *pattern, int orbit,
                 Frac from) {
  from = frac_max(from, current_cycle(player));
  Part part = {pattern, orbit, player_shift(player, w, from)};
  Stream *stream = audition(player, w, name, part, cycle_from(w, from));
  player_enter(player);
  stream->takes->lineage = lineage_new(player_take_at(player, name, from), stream->takes->part);
  player_leave(player);
  player_submit(player, w, (Change){stream});
}

typedef struct Candidate {
  Player *player;
  const char *name;
  Part given, transition;
  Stream *stream;
} Candidate;

// A transition may not play the new pattern for a while, so that has a trial of its own.
static void audition_transition(Work *w, void *data) {
  Candidate *own = data;
  Span trial = cycle_from(w, own->given.since);
  stream_free(audition(own->player, w, own->name, own->given, trial));
  own->stream = audition(own->player, w, own->name, own->transition, trial);
}

void player_transition(Player *player, Work *w, const char *name, Pattern *pattern, int orbit,
                       const Transition *transition, Outset outset) {
  outset.now = frac_max(outset.now, current_cycle(player));
  Part part = {pattern, orbit, player_shift(player, w, outset.now), outset.now};
  Lineage *lineage = player_plan_transition(player, w, name, transition, outset, &part);
  Candidate candidate = {player, name, lineage->given[0], part};
  if (!work_try(w, audition_transition, &candidate)) {
    lineage_free(lineage);
    work_rethrow(w);
  }
  candidate.stream->takes->lineage = lineage;
  player_submit(player, w, (Change){candidate.stream});
}

void player_once(Player *player, Work *w, Pattern *pattern, Frac from) {
  if (frac_lt(from, current_cycle(player)))
    from = player_soonest(player);
  Span span = cycle_from(w, from);
  Stream *stream = audition(player, w, "once", (Part){pattern, NO_ORBIT, from}, span);
  stream->is_once = true;
  stream->takes->next = take_new_silence(span.stop);
  if (!stream->takes->next) {
    stream_free(stream);
    fail_memory(w);
  }
  player_submit(player, w, (Change){stream});
}

bool player_holds(Player *player, const Pattern *pattern) {
  bool holds = false;
  player_enter(player);
  for (const Stream *stream = player->scheduler.streams; stream && !holds; stream = stream->next)
    holds = stream_holds(stream, pattern);
  for (const Change *change = player->changes; change && !holds; change = change->next)
    holds = change->stream && stream_holds(change->stream, pattern);
  player_leave(player);
  return holds;
}
