// Querying the streams, each of which may fail or take too long without harm to the rest.
#include "scheduler/overload_guard.h"
#include "scheduler/pass.h"
#include "scheduler/stream_query.h"

// A stream is light within these: steps in a query, and onsets in a pass. Each is about half a
// millisecond at most. They are counts and not times, so that a query stops as it passes them.
enum { LIGHT_STEPS = 5000, LIGHT_ONSETS = 64 };

// One query of a segment. It has copies of all that it needs while the state lock is not held.
typedef struct SegmentQuery {
  Pass *pass;
  Stream *stream;
  StreamSegment *segment; // only with the lock; NULL once a command has replaced it
  StreamPattern source;
  EnvSlice slice;
  Frac counted_until;       // see SegmentProgress
  const Takeover *takeover; // in the Work; NULL unless the span is close to the change
  bool must_be_light;
  bool ignores_env; // its span runs past changes of the control values and the tempo
  size_t first;     // of its onsets, among the Work's events
  double seconds;
  bool sets_tempo; // only the worker looks
} SegmentQuery;

// ---- Without the lock ----

static void query_pattern(Work *w, void *data) {
  SegmentQuery *query = data;
  Span span = query->slice.span;
  int64_t steps = query->must_be_light ? LIGHT_STEPS : STREAM_STEPS;
  env_slice_use(w, &query->slice);
  stream_pattern_query_within(w, &query->source, span, steps);
  // Counting the whole cycle now stops a flood before it is sent, rather than after.
  if (frac_le(query->counted_until, span.start) &&
      stream_pattern_looks_dense(w->count - query->first, span)) {
    stream_pattern_check_cycle(w, &query->source, span.start, steps);
    query->counted_until = clock_next_cycle(span.start);
  }
  if (query->takeover)
    takeover_mend(w, query->takeover, query->source.limits.start, span, query->first);
  query->sets_tempo = query->pass->is_worker && onsets_set_tempo(w, query->first, w->count);
}

static bool query_unlocked(SegmentQuery *query) {
  const Pass *pass = query->pass;
  bool is_timed = !pass->clock->is_stepped;
  monitor_unlock(pass->scheduler->locks.state);
  double began = is_timed ? platform_thread_seconds() : 0;
  bool is_answered = work_try(pass->work, query_pattern, query);
  query->seconds = is_timed ? platform_thread_seconds() - began : 0;
  monitor_lock(pass->scheduler->locks.state);
  return is_answered;
}

// ---- With the lock ----

static void keep_patterns(Work *w, void *data) {
  SegmentQuery *query = data;
  const Takeover *takeover = &query->segment->takeover;
  work_keep(w, query->source.pattern);
  if (takeover_affects(takeover, query->source.limits.start, query->slice.span.start)) {
    work_keep(w, takeover->old.pattern);
    query->takeover = work_copy(w, takeover, sizeof *takeover);
  }
}

static void read_prefetched(Work *w, void *data) {
  SegmentQuery *query = data;
  prefetch_read(w, &query->segment->progress.prefetched, query->slice.span);
  query->sets_tempo = onsets_set_tempo(w, query->first, w->count);
}

// The segment that was queried, if it still covers the span. It is known by a mark, since another
// may have been allocated at its address.
static StreamSegment *find_again(const SegmentQuery *query) {
  Span span = query->slice.span;
  StreamSegment *found = stream_segment_at(query->stream, span.start);
  bool is_same = found && found->progress.is_being_queried &&
                 (!found->next || frac_le(span.stop, found->next->from));
  for (StreamSegment *segment = query->stream->segments; segment; segment = segment->next)
    segment->progress.is_being_queried = false;
  return is_same ? found : NULL;
}

// Appends the onsets to the pass's Work, or returns false with the error there.
static bool fetch_onsets(SegmentQuery *query) {
  Work *w = query->pass->work;
  if (segment_needs_host(query->segment))
    return work_try(w, read_prefetched, query);
  if (!work_try(w, keep_patterns, query))
    return false;
  query->segment->progress.is_being_queried = true;
  bool is_answered = query_unlocked(query);
  query->segment = find_again(query);
  return is_answered;
}

// Fails if the player as a whole cannot afford the onsets.
static void add_range(Work *w, void *data) {
  const SegmentQuery *query = data;
  Pass *pass = query->pass;
  SegmentProgress *progress = &query->segment->progress;
  size_t count = w->count - query->first;
  progress->counted_until = query->counted_until;
  overload_check_pass(w, count);
  if (!pass->clock->is_stepped)
    overload_charge(w, pass->scheduler, progress, query->seconds, count);
  if (count == 0)
    return;
  *pass->last_range = WORK_NEW(w, OnsetRange, NULL, query->stream, query->source.orbit,
                               query->first, w->count, query->first);
  pass->last_range = &(*pass->last_range)->next;
}

// Returns whether the onsets are to be sent. If not, the stream has changed in a way that calls for
// another query: by a command, by what this one has shown of it, or by falling back.
static bool run_query(SegmentQuery *query) {
  Pass *pass = query->pass;
  Work *w = pass->work;
  bool is_answered = fetch_onsets(query);
  if (!query->segment)
    return false;
  SegmentProgress *progress = &query->segment->progress;
  if (query->must_be_light && (!is_answered || w->count - pass->stream_first > LIGHT_ONSETS)) {
    // If it failed for another reason, the worker will find that.
    progress->heavy_until = clock_next_cycle(query->slice.span.stop);
    return false;
  }
  if (pass->is_worker && query->sets_tempo) {
    progress->sets_tempo = true;
    progress->heavy_until = frac_int(0);
    return false;
  }
  if (query->ignores_env && w->env && w->env->was_read) {
    progress->reads_env = true;
    return false;
  }
  if (is_answered && work_try(w, add_range, query))
    return true;
  scheduler_fall_back(pass->scheduler, query->stream, query->segment, query->slice.span.start,
                      w->error);
  return false;
}

// A segment waits for its host until the onsets that it lacks are due. After that they are lost.
static Frac stop_for_host(Pass *pass, const Stream *stream, const StreamSegment *segment,
                          Frac stop) {
  Frac prefetched = segment->progress.prefetched.until, now = pass->clock->cycle;
  if (!segment_needs_host(segment) || frac_le(stop, prefetched))
    return stop;
  bool is_late = frac_lt(prefetched, now);
  if (is_late && !pass->scheduler->has_reported_late_host)
    messages_post(&pass->scheduler->messages, TOPIC_NOTICE,
                  "stream %s calls a Lua function, so it plays only while update() is called often",
                  stream->name);
  pass->scheduler->has_reported_late_host |= is_late;
  return frac_min(stop, frac_max(prefetched, now));
}

// Queries the segment that is in force at `*at`, and moves that on. Returns false if the stream can
// go no further in this pass.
static bool query_segment(Pass *pass, Stream *stream, Frac *at) {
  Scheduler *scheduler = pass->scheduler;
  StreamSegment *segment = stream_segment_at(stream, *at);
  const StreamSegment *next = segment ? segment->next : stream->segments;
  Frac stop = next ? frac_min(pass->stop, next->from) : pass->stop;
  if (!segment || !segment->current.pattern) {
    *at = stop;
    return true;
  }
  Span span = {*at, stop_for_host(pass, stream, segment, stop)};
  if (frac_le(span.stop, span.start))
    return false;
  SegmentQuery query = {
      pass,
      stream,
      segment,
      segment_source(segment, scheduler->end),
      control_values_slice(scheduler->control_values, pass->clock, span),
      segment->progress.counted_until,
      .must_be_light = scheduler->has_worker && !pass->is_worker && !segment->progress.sets_tempo,
      .ignores_env =
          pass->is_worker && !segment->progress.reads_env && !segment_needs_host(segment),
      .first = pass->work->count,
  };
  // A knob that is being turned cuts a span into many, and a heavy pattern may be dear for each.
  if (query.ignores_env)
    query.slice.span = span;
  if (run_query(&query))
    *at = query.slice.span.stop;
  else
    pass->work->count = query.first;
  return true;
}

Frac pass_query(Pass *pass, Stream *stream, Frac start) {
  Frac at = start;
  pass->stream_first = pass->work->count;
  while (frac_lt(at, pass->stop) && pass_is_heavy_at(stream, at) == pass->is_worker)
    if (!query_segment(pass, stream, &at))
      break;
  return at;
}
