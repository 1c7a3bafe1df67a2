#include "scheduler/stream.h"

#include <stdlib.h>
#include <string.h>

#include "scheduler/stream_history.h"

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
  while (stream->segments)
    drop_segment(&stream->segments);
  free(stream);
}

StreamSegment *stream_segment_at(const Stream *stream, Frac cycle) {
  StreamSegment *found = NULL;
  for (StreamSegment *segment = stream->segments; segment && frac_le(segment->from, cycle);
       segment = segment->next)
    found = segment;
  return found;
}

void stream_insert(Stream *stream, StreamSegment *segment) {
  StreamSegment **link = &stream->segments;
  while (*link && frac_lt((*link)->from, segment->from))
    link = &(*link)->next;
  if (*link && frac_eq((*link)->from, segment->from))
    drop_segment(link);
  segment->next = *link;
  *link = segment;
}

void stream_change(Stream *stream, StreamSegment *segment) {
  const StreamSegment *old = stream_segment_at(stream, segment->from);
  // A pattern that is given twice, as when a file is run again, is no fallback for itself.
  if (old && segment->current.pattern)
    segment_set_fallback(segment, old->current.pattern == segment->current.pattern ? old->fallback
                                                                                   : old->current);
  segment->fallback.shift = segment->current.shift;
  stream_insert(stream, segment);
}

void stream_withdraw(Stream *stream, Frac cycle) {
  StreamSegment *last = stream->segments;
  while (last->next && frac_le(last->next->from, cycle))
    last = last->next;
  while (last->next)
    drop_segment(&last->next);
}

void stream_fall_back(Stream *stream, StreamSegment *segment, Frac cycle, const char *why,
                      MessageQueue *messages) {
  if (!segment->has_failed)
    messages_post(messages, TOPIC_NOTICE, "stream %s %s: %s", stream->name,
                  segment->fallback.pattern ? "is back on its last good pattern" : "has stopped",
                  why);
  segment->has_failed = true;
  StreamSegment *rescue = segment_new(cycle, segment->fallback);
  if (rescue) {
    stream_insert(stream, rescue);
  } else {
    pattern_release(segment->current.pattern);
    segment->current.pattern = NULL;
  }
}

// What the old segment was fed does not fit the new count, so a new one segments its place.
static void recount_from(Stream *stream, Frac from, Frac shift) {
  const StreamSegment *old = stream_segment_at(stream, from);
  if (!old || !old->current.pattern || frac_eq(old->current.shift, shift))
    return;
  StreamSegment *segment = segment_carry_on(old, from);
  if (!segment)
    return;
  segment_set_fallback(segment, old->fallback);
  segment->current.shift = segment->fallback.shift = shift;
  stream_insert(stream, segment);
}

void stream_recount(Stream *stream, const TimedState *timed_state) {
  for (const StateChange *change = timed_state->changes; change && !stream->is_once;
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

bool stream_holds(const Stream *stream, const Pattern *pattern) {
  for (const StreamSegment *segment = stream->segments; segment; segment = segment->next)
    if (segment_holds(segment, pattern))
      return true;
  return false;
}
