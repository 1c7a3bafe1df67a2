// Reading ahead: the onsets that have been played but not heard, and those still to be played.
#include <stdlib.h>

#include "player/player_internal.h"
#include "scheduler/stream_query.h"

// A stretch of one segment, to be queried once the lock has been let go.
typedef struct Stretch {
  struct Stretch *next;
  const char *stream;
  bool is_once;
  StreamPattern source;
  EnvSlice slice;
  size_t first, end; // its onsets, among the Work's events
} Stretch;

typedef struct Forecast {
  Player *player;
  const char *stream; // NULL for all
  Frac length;
  Span span;
  Stretch *stretches, **last;
  Cue *cues;
  size_t count, capacity;
} Forecast;

static bool is_asked_for(const Forecast *forecast, const char *stream) {
  return !forecast->stream || strcmp(forecast->stream, stream) == 0;
}

static void add_cue(Work *w, Forecast *forecast, const Cue *cue) {
  if (forecast->count == forecast->capacity) {
    forecast->capacity = 2 * forecast->capacity + 16;
    Cue *grown = WORK_ARRAY(w, Cue, forecast->capacity);
    if (forecast->count > 0)
      memcpy(grown, forecast->cues, forecast->count * sizeof *grown);
    forecast->cues = grown;
  }
  forecast->cues[forecast->count++] = cue_copy(w, cue);
}

static void plan_stream(Work *w, Forecast *forecast, const Stream *stream) {
  Player *player = forecast->player;
  const char *name = work_copy_text(w, stream->name, strlen(stream->name));
  Frac start = frac_max(forecast->span.start, stream->progress.cursors[player->scheduler.lead]);
  for (const StreamSegment *segment = stream->segments; segment; segment = segment->next) {
    Frac stop =
        segment->next ? frac_min(segment->next->from, forecast->span.stop) : forecast->span.stop;
    if (segment->current.pattern)
      work_keep(w, segment->current.pattern);
    for (Frac at = frac_max(start, segment->from); segment->current.pattern && frac_lt(at, stop);) {
      Span span = {at, frac_min(stop, clock_next_cycle(at))};
      EnvSlice slice = control_values_slice(player->scheduler.control_values, &player->clock, span);
      *forecast->last = WORK_NEW(w, Stretch, NULL, name, stream->is_once, segment->current, slice);
      forecast->last = &(*forecast->last)->next;
      at = slice.span.stop;
    }
  }
}

static void plan(Work *w, void *data) {
  Forecast *forecast = data;
  Scheduler *scheduler = &forecast->player->scheduler;
  Frac now = player_heard_cycle(forecast->player);
  Frac stop = clock_position(frac_add(w, now, forecast->length));
  forecast->span = (Span){now, frac_min(stop, scheduler->end)};
  scheduler->event_log.is_open = true;
  for (size_t i = scheduler->event_log.first; i < scheduler->event_log.end; i++) {
    const Cue *cue = &scheduler->event_log.cues[i];
    if (!cue_is_beat(cue) && span_holds(forecast->span, cue->whole.start) &&
        is_asked_for(forecast, cue->stream))
      add_cue(w, forecast, cue);
  }
  for (const Stream *stream = scheduler->streams; stream; stream = stream->next)
    if (is_asked_for(forecast, stream->name))
      plan_stream(w, forecast, stream);
}

static void query(Work *w, void *data) {
  Stretch *stretch = data;
  env_slice_use(w, &stretch->slice);
  stretch->first = stream_pattern_query(w, &stretch->source, stretch->slice.span);
  stretch->end = w->count;
}

static void place(Work *w, void *data) {
  Forecast *forecast = data;
  const Scheduler *scheduler = &forecast->player->scheduler;
  for (const Stretch *stretch = forecast->stretches; stretch; stretch = stretch->next) {
    for (size_t i = stretch->first; i < stretch->end; i++) {
      Event onset = w->events[i];
      if (onset.is_signal ||
          !(stretch->is_once ||
            timed_state_is_heard(&scheduler->timed_state, stretch->stream, onset.whole.start)))
        continue;
      Cue cue = {stretch->stream, onset.value.controls, stretch->source.orbit, onset.whole};
      scheduler_place(scheduler, w, &forecast->player->clock, &cue);
      add_cue(w, forecast, &cue);
    }
  }
}

// Those of the same moment keep the order in which they were found, which `due` holds meanwhile.
static int compare_cues(const void *left, const void *right) {
  const Cue *a = left, *b = right;
  if (a->seconds != b->seconds)
    return a->seconds < b->seconds ? -1 : 1;
  return (a->due > b->due) - (a->due < b->due);
}

const Cue *player_upcoming(Player *player, Work *w, Frac cycles, const char *stream,
                           size_t *count) {
  if (frac_sign(cycles) < 0 || frac_lt(frac_int(MAX_CYCLES_AHEAD), cycles))
    work_fail(w, "expected 0 to %d cycles", MAX_CYCLES_AHEAD);
  Forecast forecast = {player, stream, cycles};
  forecast.last = &forecast.stretches;
  size_t first = w->count;
  player_with_lock(player, w, plan, &forecast);
  // A failure is left for the scheduler to meet and report.
  for (Stretch *stretch = forecast.stretches; stretch; stretch = stretch->next)
    work_try(w, query, stretch);
  player_with_lock(player, w, place, &forecast);
  w->count = first;
  for (size_t i = 0; i < forecast.count; i++)
    forecast.cues[i].due = (double)i;
  if (forecast.count > 1)
    qsort(forecast.cues, forecast.count, sizeof(Cue), compare_cues);
  *count = forecast.count;
  return forecast.cues;
}
