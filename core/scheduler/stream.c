#include "scheduler/stream.h"

#include <stdlib.h>

Stream *stream_new(const char *name) {
  size_t size = strlen(name) + 1;
  Stream *stream = calloc(1, sizeof *stream + size);
  if (stream)
    memcpy(stream->name, name, size);
  return stream;
}

static void drop_segment(StreamSegment **link) {
  StreamSegment *segment = *link;
  *link = segment->next;
  segment_free(segment);
}

void stream_free(Stream *stream) {
  while (stream && stream->segments)
    drop_segment(&stream->segments);
  free(stream);
}

StreamSegment *stream_segment_at(const Stream *stream, Frac cycle) {
  StreamSegment *found = NULL;
  for (StreamSegment *each = stream->segments; each && frac_le(each->from, cycle);
       each = each->next)
    found = each;
  return found;
}

// The old pattern's onsets near the change depend on it, so any that were prefetched are stale.
static void prepare_takeover(Stream *stream, StreamSegment *segment) {
  StreamSegment *old = NULL;
  for (StreamSegment *each = stream->segments; each && frac_lt(each->from, segment->from);
       each = each->next)
    old = each;
  if (!old || !old->current.pattern || old->current.pattern->reach == 0)
    return;
  Frac notice = frac_min(progress_sent(&stream->progress), segment->from);
  prefetch_discard(&old->progress.prefetched, notice);
  if (segment->current.pattern) {
    // As the old one was queried until now: with no end in sight.
    StreamPattern played = segment_source(old, clock_position_sum(segment->from, frac_int(2)));
    segment->takeover = takeover_new(&played, segment->from, notice);
    stream_pattern_retain(&segment->takeover.old);
  }
}

void stream_insert(Stream *stream, StreamSegment *segment) {
  prepare_takeover(stream, segment);
  StreamSegment **link = &stream->segments;
  while (*link && frac_lt((*link)->from, segment->from))
    link = &(*link)->next;
  if (*link && frac_eq((*link)->from, segment->from))
    drop_segment(link);
  segment->next = *link;
  *link = segment;
}

static bool is_same(const Pattern *a, const Pattern *b) {
  return a && b && a->root == b->root;
}

static void inherit_fallbacks(StreamSegment *segment, const StreamSegment *old) {
  for (size_t i = 0; i < old->fallback_count; i++)
    segment_add_fallback(segment, old->fallbacks[i]);
}

void stream_change(Stream *stream, StreamSegment *segment) {
  const StreamSegment *old = stream_segment_at(stream, segment->from);
  // A pattern that is given twice, as when a file is run again, is no fallback for itself.
  if (old && is_same(old->current.pattern, segment->current.pattern))
    inherit_fallbacks(segment, old);
  else if (old && segment->current.pattern)
    segment_add_fallback(segment, segment_rest(old, segment->from).current);
  stream_insert(stream, segment);
  while (segment->next && segment->next->is_cancellable)
    drop_segment(&segment->next);
}

bool stream_cancel_plans(Stream *stream, Frac from) {
  for (StreamSegment **link = &stream->segments; *link;) {
    StreamSegment *segment = *link;
    if (!segment->is_planned || frac_lt(segment->planned_for, from)) {
      link = &segment->next;
      continue;
    }
    bool is_only = segment == stream->segments && !segment->next;
    if (is_only && !(segment->next = segment_new_silence(segment->from)))
      return false;
    if (is_only) // a stream needs a segment, but this one must not end what comes sooner
      segment->next->is_cancellable = true;
    drop_segment(link);
  }
  return true;
}

static const Pattern *latest_given(const StreamSegment *segment) {
  return segment->history.count > 0 ? segment->history.entries[0].given : NULL;
}

// If the transform is what fails, the stream goes back to how it was without it.
void stream_retransform(Stream *stream, StreamSegment *segment) {
  const StreamSegment *old = stream_segment_at(stream, segment->from);
  if (!old || !old->current.pattern || latest_given(old) != latest_given(segment)) {
    segment_free(segment);
    return;
  }
  segment_add_fallback(segment, segment_rest(old, segment->from).current);
  inherit_fallbacks(segment, old);
  bool has_jumped =
      segment->current.has_own_origin && !frac_eq(segment->current.shift, old->current.shift);
  stream_insert(stream, segment);
  // After a section's jump, what carried on its pattern from the old origin is out of date.
  while (has_jumped && segment->next && segment->next->is_cancellable &&
         latest_given(segment->next) == latest_given(segment))
    drop_segment(&segment->next);
}

// The segment's first fallback, with the others behind it; or silence.
static StreamSegment fallback_of(const StreamSegment *segment, Frac cycle) {
  StreamSegment model = segment_rest(segment, cycle);
  model.has_outcome = false;
  if (model.fallback_count == 0) {
    model.current.pattern = model.current.given = NULL;
    model.history.count = 0;
    return model;
  }
  model.current = model.fallbacks[0];
  model.current.shift = segment->current.shift;
  model.current.has_own_origin = segment->current.has_own_origin;
  model.current.has_values_ahead = segment->current.has_values_ahead;
  model.current.values_ahead = segment->current.values_ahead;
  memmove(model.fallbacks, model.fallbacks + 1, --model.fallback_count * sizeof *model.fallbacks);
  if (model.history.count > 1 && model.current.given != latest_given(segment))
    history_pop(&model.history);
  return model;
}

void stream_fall_back(Stream *stream, StreamSegment *segment, Frac cycle, const char *why,
                      MessageQueue *messages) {
  if (!segment->has_failed)
    messages_post(messages, TOPIC_NOTICE, "stream %s %s: %s", stream->name,
                  segment->fallback_count ? "is back on its last good pattern" : "has stopped",
                  why);
  segment->has_failed = true;
  StreamSegment model = fallback_of(segment, cycle), *fallback = segment_copy(&model);
  if (fallback) {
    stream_insert(stream, fallback);
  } else {
    pattern_release(segment->current.pattern);
    segment->current.pattern = NULL;
  }
}

// What was prefetched does not fit the new count, so a new segment takes over. A transition's times
// do not fit it either, so that ends. A section keeps its origin, and only its control values move.
static void recount_from(Stream *stream, Frac from, Frac shift) {
  const StreamSegment *old = stream_segment_at(stream, from);
  if (!old || !old->current.pattern)
    return;
  const StreamPattern *was = &old->current;
  Frac wanted = was->has_own_origin ? clock_position_difference(was->shift, shift) : shift;
  if (frac_eq(was->has_own_origin ? was->values_ahead : was->shift, wanted))
    return;
  StreamSegment model = segment_rest(old, from);
  segment_skip_to_outcome(&model);
  *(model.current.has_own_origin ? &model.current.values_ahead : &model.current.shift) = wanted;
  StreamSegment *segment = segment_copy(&model);
  if (segment)
    stream_insert(stream, segment);
}

void stream_recount(Stream *stream, const TimedState *timed_state) {
  for (const StateChange *change = timed_state->changes; change && !stream_is_always_heard(stream);
       change = change->next) {
    if (change->kind != CHANGE_SET_CYCLE)
      continue;
    recount_from(stream, change->from, timed_state_shift(timed_state, change->from));
    for (const StreamSegment *segment = stream->segments, *next; segment; segment = next) {
      next = segment->next;
      if (frac_lt(change->from, segment->from))
        recount_from(stream, segment->from, timed_state_shift(timed_state, segment->from));
    }
  }
}

bool stream_prune(Stream *stream) {
  Frac played = progress_played(&stream->progress);
  while (stream->segments->next && frac_le(stream->segments->next->from, played))
    drop_segment(&stream->segments);
  segment_settle(stream->segments, played);
  return stream->segments->next || stream->segments->current.pattern;
}
