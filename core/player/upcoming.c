// Reading ahead: the onsets that have been played but not heard, and those still to be played.
#include <stdlib.h>

#include "pattern/final_query.h"
#include "player/player_internal.h"
#include "scheduler/stream_query.h"

// A span of one segment, to be queried once the lock has been let go.
typedef struct PlannedQuery {
  struct PlannedQuery *next;
  const char *stream;
  bool is_always_heard;
  StreamPattern source;
  EnvSlice slice;
  size_t first, end; // its onsets, among the Work's events
} PlannedQuery;

typedef struct Upcoming {
  Player *player;
  const char *stream; // NULL for all
  Frac length;
  Overview *overview; // NULL unless it is for one
  Span span;
  PlannedQuery *queries, **last;
  Cue *cues;
  size_t count, capacity;
} Upcoming;

static bool is_asked_for(const Upcoming *upcoming, const char *stream) {
  return !upcoming->stream || strcmp(upcoming->stream, stream) == 0;
}

static void add_cue(Work *w, Upcoming *upcoming, const Cue *cue) {
  if (upcoming->count == upcoming->capacity) {
    upcoming->capacity = 2 * upcoming->capacity + 16;
    Cue *grown = WORK_ARRAY(w, Cue, upcoming->capacity);
    if (upcoming->count > 0)
      memcpy(grown, upcoming->cues, upcoming->count * sizeof *grown);
    upcoming->cues = grown;
  }
  upcoming->cues[upcoming->count++] = cue_copy(w, cue);
}

// A picture must not call a pattern's callbacks again, nor query what is dear already.
static bool is_queried(const Upcoming *upcoming, const StreamSegment *segment) {
  bool is_heavy = frac_lt(upcoming->span.start, segment->progress.heavy_until);
  return segment->current.pattern &&
         !(upcoming->overview && (is_heavy || segment_needs_host(segment)));
}

static void plan_stream(Work *w, Upcoming *upcoming, const Stream *stream) {
  Player *player = upcoming->player;
  const char *name = work_copy_text(w, stream->name, strlen(stream->name));
  Frac start = frac_max(upcoming->span.start, stream->progress.cursors[player->scheduler.lead]);
  for (const StreamSegment *segment = stream->segments; segment; segment = segment->next) {
    Frac stop =
        segment->next ? frac_min(segment->next->from, upcoming->span.stop) : upcoming->span.stop;
    if (!is_queried(upcoming, segment))
      continue;
    work_keep(w, segment->current.pattern);
    for (Frac at = frac_max(start, segment->from); frac_lt(at, stop);) {
      Span span = {at, frac_min(stop, clock_next_cycle(at))};
      EnvSlice slice = control_values_slice(player->scheduler.control_values, &player->clock, span);
      *upcoming->last = WORK_NEW(w, PlannedQuery, NULL, name, stream_is_always_heard(stream),
                                 segment_source(segment, player->scheduler.end), slice);
      upcoming->last = &(*upcoming->last)->next;
      at = slice.span.stop;
    }
  }
}

// A pass logs its onsets before it moves the cursor, from which plan_stream will find them again.
static bool is_in_progress(const Scheduler *scheduler, const Cue *cue) {
  for (const Stream *stream = scheduler->streams; stream; stream = stream->next)
    if (stream->progress.claimed_by && strcmp(stream->name, cue->stream) == 0 &&
        frac_le(stream->progress.cursors[scheduler->lead], cue->whole.start))
      return true;
  return false;
}

// With the lock: copies what has been sent, and lists the queries for the rest.
static void plan(Work *w, void *data) {
  Upcoming *upcoming = data;
  Scheduler *scheduler = &upcoming->player->scheduler;
  Frac now = player_heard_cycle(upcoming->player);
  Frac stop = clock_position(frac_add(w, now, upcoming->length));
  upcoming->span = (Span){now, frac_min(stop, scheduler->end)};
  Span logged = upcoming->span;
  if (upcoming->overview) {
    logged.start = frac_min(now, upcoming->overview->since);
    upcoming->overview->now = now;
    upcoming->overview->shift = timed_state_shift(&scheduler->timed_state, now);
  }
  scheduler->event_log.is_open = true;
  w->joins_origins = scheduler->event_log.has_places;
  for (const LogEntry *entry = scheduler->event_log.first; entry; entry = entry->next) {
    const Cue *cue = &entry->cue;
    if (cue->controls && span_holds(logged, cue->whole.start) &&
        is_asked_for(upcoming, cue->stream) && !is_in_progress(scheduler, cue))
      add_cue(w, upcoming, cue);
  }
  for (const Stream *stream = scheduler->streams; stream; stream = stream->next)
    if (is_asked_for(upcoming, stream->name))
      plan_stream(w, upcoming, stream);
}

static void run_query(Work *w, void *data) {
  PlannedQuery *query = data;
  env_slice_use(w, &query->slice);
  query->first = stream_pattern_query(w, &query->source, query->slice.span);
  query->end = w->count;
}

// With the lock: turns the onsets that are not muted into cues.
static void place(Work *w, void *data) {
  Upcoming *upcoming = data;
  const Scheduler *scheduler = &upcoming->player->scheduler;
  for (const PlannedQuery *query = upcoming->queries; query; query = query->next) {
    for (size_t i = query->first; i < query->end; i++) {
      Event onset = w->events[i];
      if (onset.is_signal ||
          !(query->is_always_heard || timed_state_is_heard(&scheduler->timed_state, query->stream,
                                                           onset_undisplaced(w, &onset))))
        continue;
      Cue cue = {query->stream, onset.value.controls, query->source.orbit, onset.whole,
                 .origin = onset.origin};
      scheduler_place(scheduler, w, &upcoming->player->clock, &cue);
      add_cue(w, upcoming, &cue);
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

static const Cue *read_ahead(Work *w, Upcoming *upcoming, size_t *count) {
  if (frac_sign(upcoming->length) < 0 || frac_lt(frac_int(MAX_CYCLES_AHEAD), upcoming->length))
    work_fail(w, "expected 0 to %d cycles", MAX_CYCLES_AHEAD);
  upcoming->last = &upcoming->queries;
  size_t first = w->count;
  player_with_lock(upcoming->player, w, plan, upcoming);
  // A failure is left for the scheduler to meet and report.
  for (PlannedQuery *query = upcoming->queries; query; query = query->next)
    work_try(w, run_query, query);
  player_with_lock(upcoming->player, w, place, upcoming);
  w->count = first;
  for (size_t i = 0; i < upcoming->count; i++)
    upcoming->cues[i].due = (double)i;
  if (upcoming->count > 1)
    qsort(upcoming->cues, upcoming->count, sizeof(Cue), compare_cues);
  *count = upcoming->count;
  return upcoming->cues;
}

const Cue *player_upcoming(Player *player, Work *w, Frac cycles, const char *stream,
                           size_t *count) {
  return read_ahead(w, &(Upcoming){player, stream, cycles}, count);
}

void player_overview(Player *player, Work *w, Frac cycles, Overview *overview) {
  overview->cues = read_ahead(w, &(Upcoming){player, NULL, cycles, overview}, &overview->count);
}
