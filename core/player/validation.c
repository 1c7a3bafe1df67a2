#include "player/validation.h"

#include "player/player_internal.h"
#include "scheduler/stream_query.h"

// How many cycles after the first are looked through for further sounds.
enum { CYCLES_PRELOADED = 7 };

static Span cycle_from(Frac from) {
  return (Span){from, clock_position_sum(from, frac_int(1))};
}

// ---- Getting the outputs ready ----

typedef struct Preload {
  Output *output;
  const StreamPattern *source;
  Frac from;
} Preload;

static void prepare_onsets(Output *output, const Work *w, size_t first, bool may_wait) {
  for (size_t i = first; i < w->count; i++)
    if (output_takes(output, w->events[i].value.controls))
      output->prepare(output, w->events[i].value.controls, may_wait);
}

static void preload_later_cycles(Work *w, void *data) {
  const Preload *preload = data;
  Span span = cycle_from(preload->from);
  for (int i = 0; i < CYCLES_PRELOADED; i++, span = cycle_from(span.stop)) {
    size_t first = stream_pattern_query(w, preload->source, span);
    prepare_onsets(preload->output, w, first, false);
    w->count = first;
  }
}

// The first cycle's onsets are the Work's from `first` on. Until the clock runs, it can wait for
// their sounds. A failure in a later cycle is left for the scheduler to meet.
static void prepare_outputs(Work *w, Player *player, Preload preload, size_t first) {
  for (size_t i = 0, end = w->count; i < player->scheduler.slot_count; i++, w->count = end) {
    const OutputSlot *slot = &player->scheduler.slots[i];
    preload.output = slot->output;
    if (!slot->output->prepare)
      continue;
    player_enter(player);
    bool is_wanted = slot_is_wanted(slot), may_wait = !player->clock.is_running;
    player_leave(player);
    if (is_wanted)
      prepare_onsets(slot->output, w, first, may_wait);
    if (is_wanted && !preload.source->pattern->needs_host)
      work_try(w, preload_later_cycles, &preload);
  }
}

// ---- Trying ----

typedef struct Validation {
  const ChangeSet *set;
  const StreamPattern *source;
  Span span;
  StreamSegment *segment; // whose pattern that is, or NULL
} Validation;

static void query_first_cycle(Work *w, void *data) {
  const Validation *own = data;
  Player *player = own->set->player;
  player_enter(player);
  EnvSlice slice =
      control_values_slice(player->scheduler.control_values, &player->clock, own->span);
  w->joins_origins = player->scheduler.event_log.has_places;
  player_leave(player);
  env_slice_use(w, &slice);
  size_t first = stream_pattern_query(w, own->source, own->span), count = w->count - first;
  if (!own->set->is_from_input) // an output is prepared on the host's thread only
    prepare_outputs(w, player, (Preload){NULL, own->source, own->span.stop}, first);
  if (own->segment)
    own->segment->progress.sets_tempo = onsets_set_tempo(w, first, w->count);
  w->count = first;
  if (!own->segment || !segment_needs_host(own->segment))
    return;
  PrefetchBuffer *buffer = &own->segment->progress.prefetched;
  const Event *onsets = count ? &w->events[first] : NULL;
  if (!prefetch_store(buffer, onsets, count, own->span.stop, own->span.start))
    work_fail(w, "out of memory");
  buffer->reads_env = w->env->was_read;
  prefetch_invalidate(buffer, slice.span.stop);
}

// An input's thread cannot call the host. Such a pattern is tried when the host prefetches it.
static void validate(Work *w, Validation own) {
  const Pattern *pattern = own.source->pattern;
  if (!pattern || (pattern->needs_host && !w->host))
    return;
  if (pattern->needs_host && own.set->watch)
    own.set->watch(w, own.set->host, query_first_cycle, &own);
  else
    query_first_cycle(w, &own);
  w->env = NULL;
}

void validate_pattern(Work *w, const ChangeSet *set, const StreamPattern *source, Frac from) {
  validate(w, (Validation){set, source, cycle_from(from)});
}

void validate_segment(Work *w, const ChangeSet *set, StreamSegment *segment) {
  StreamPattern source = segment_source(segment, set->player->scheduler.end);
  validate(w, (Validation){set, &source, cycle_from(segment->from), segment});
}

void validate_unplayed(Work *w, const ChangeSet *set, Pattern *pattern) {
  validate_pattern(w, set, &(StreamPattern){pattern, NO_ORBIT, set->at, set->at, pattern}, set->at);
}
