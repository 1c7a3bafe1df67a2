// The commands that give a player patterns.
#include <stdlib.h>

#include "player/player_internal.h"
#include "scheduler/stream_history.h"
#include "scheduler/stream_query.h"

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
enum { CYCLES_PRELOADED = 7 };

typedef struct Preload {
  Output *output;
  const StreamPattern *source;
  Frac from;
} Preload;

static Span cycle_from(Work *w, Frac from) {
  return (Span){from, clock_position(frac_add(w, from, frac_int(1)))};
}

static void prepare_onsets(Output *output, const Work *w, size_t first, bool may_wait) {
  for (size_t i = first; i < w->count; i++)
    if (output_takes(output, w->events[i].value.controls))
      output->prepare(output, w->events[i].value.controls, may_wait);
}

static void preload_later_cycles(Work *w, void *data) {
  const Preload *preload = data;
  Span span = cycle_from(w, preload->from);
  for (int i = 0; i < CYCLES_PRELOADED; i++, span = cycle_from(w, span.stop)) {
    size_t first = stream_pattern_query(w, preload->source, span);
    prepare_onsets(preload->output, w, first, false);
    w->count = first;
  }
}

// The trial's onsets are the Work's from `first` on. Until the clock runs, it can wait for them.
// A failure in a later cycle is left for the scheduler to meet.
static void prepare_outputs(Player *player, Work *w, const StreamPattern *source, Span first_cycle,
                            size_t first) {
  for (size_t i = 0, end = w->count; i < player->scheduler.slot_count; i++, w->count = end) {
    const OutputSlot *slot = &player->scheduler.slots[i];
    if (!slot->output->prepare)
      continue;
    player_enter(player);
    bool is_wanted = slot_is_wanted(slot), may_wait = !player->clock.is_running;
    player_leave(player);
    if (is_wanted)
      prepare_onsets(slot->output, w, first, may_wait);
    if (is_wanted && !source->pattern->needs_host)
      work_try(w, preload_later_cycles, &(Preload){slot->output, source, first_cycle.stop});
  }
}

// ---- Commands ----

// A stream of one segment, which has passed its trial. If it needs its host, the trial's onsets are
// its first meal, so that no callback is asked twice.
static Stream *validate(Player *player, Work *w, const char *name, StreamPattern source,
                        Span first_cycle) {
  player_enter(player);
  EnvSlice slice =
      control_values_slice(player->scheduler.control_values, &player->clock, first_cycle);
  player_leave(player);
  env_slice_use(w, &slice);
  source.since = first_cycle.start;
  size_t first = stream_pattern_query(w, &source, first_cycle), count = w->count - first;
  prepare_outputs(player, w, &source, first_cycle, first);
  w->count = first;
  Stream *stream = stream_new(name);
  if (!stream)
    fail_memory(w);
  StreamSegment *segment = stream->segments = segment_new(first_cycle.start, source);
  if (segment)
    segment->progress.sets_tempo = onsets_set_tempo(w, first, first + count);
  if (segment && (!segment_needs_host(segment) ||
                  prefetch_store(&segment->progress.prefetched, count ? &w->events[first] : NULL,
                                 count, first_cycle.stop, first_cycle.start))) {
    segment->progress.prefetched.reads_env = w->env->was_read;
    prefetch_invalidate(&segment->progress.prefetched, slice.span.stop);
    return stream;
  }
  stream_free(stream);
  fail_memory(w);
}

void player_play(Player *player, Work *w, const char *name, Pattern *pattern, int orbit,
                 Frac from) {
  from = frac_max(from, current_cycle(player));
  StreamPattern source = {pattern, orbit, player_shift(player, w, from)};
  Stream *stream = validate(player, w, name, source, cycle_from(w, from));
  player_enter(player);
  stream->segments->history =
      history_new(player_segment_at(player, name, from), stream->segments->current);
  player_leave(player);
  player_submit(player, w, (PendingChange){stream});
}

typedef struct Candidate {
  Player *player;
  const char *name;
  StreamPattern given, transition;
  Stream *stream;
} Candidate;

// A transition may not play the new pattern for a while, so that has a trial of its own.
static void validate_transition(Work *w, void *data) {
  Candidate *own = data;
  Span first_cycle = cycle_from(w, own->given.since);
  stream_free(validate(own->player, w, own->name, own->given, first_cycle));
  own->stream = validate(own->player, w, own->name, own->transition, first_cycle);
}

void player_transition(Player *player, Work *w, const char *name, Pattern *pattern, int orbit,
                       const Transition *transition, TransitionArgs args) {
  args.now = frac_max(args.now, current_cycle(player));
  StreamPattern source = {pattern, orbit, player_shift(player, w, args.now), args.now};
  StreamHistory *history = player_plan_transition(player, w, name, transition, args, &source);
  Candidate candidate = {player, name, history->given[0], source};
  if (!work_try(w, validate_transition, &candidate)) {
    history_free(history);
    work_rethrow(w);
  }
  candidate.stream->segments->history = history;
  player_submit(player, w, (PendingChange){candidate.stream});
}

void player_once(Player *player, Work *w, Pattern *pattern, Frac from) {
  if (frac_lt(from, current_cycle(player)))
    from = player_soonest(player);
  Span span = cycle_from(w, from);
  Stream *stream = validate(player, w, "once", (StreamPattern){pattern, NO_ORBIT, from}, span);
  stream->is_once = true;
  stream->segments->next = segment_new_silence(span.stop);
  if (!stream->segments->next) {
    stream_free(stream);
    fail_memory(w);
  }
  player_submit(player, w, (PendingChange){stream});
}

bool player_holds(Player *player, const Pattern *pattern) {
  bool holds = false;
  player_enter(player);
  for (const Stream *stream = player->scheduler.streams; stream && !holds; stream = stream->next)
    holds = stream_holds(stream, pattern);
  for (const PendingChange *change = player->changes; change && !holds; change = change->next)
    holds = change->stream && stream_holds(change->stream, pattern);
  player_leave(player);
  return holds;
}
