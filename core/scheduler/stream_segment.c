#include "scheduler/stream_segment.h"

#include <stdlib.h>

static void visit_patterns(const StreamSegment *segment, void (*visit)(const StreamPattern *)) {
  visit(&segment->current);
  visit(&segment->takeover.old);
  if (segment->has_outcome)
    visit(&segment->outcome);
  for (size_t i = 0; i < segment->fallback_count; i++)
    visit(&segment->fallbacks[i]);
  for (size_t i = 0; i < segment->history.count; i++)
    visit(&segment->history.entries[i]);
}

StreamSegment *segment_copy(const StreamSegment *model) {
  StreamSegment *segment = malloc(sizeof *segment);
  if (!segment)
    return NULL;
  *segment = *model;
  segment->next = NULL;
  segment->has_failed = false;
  segment->takeover = (Takeover){.notice = segment->from};
  segment->progress = segment_progress_new(segment->from);
  visit_patterns(segment, stream_pattern_retain);
  return segment;
}

StreamSegment *segment_new(Frac from, StreamPattern source) {
  source.given = source.given ? source.given : source.pattern;
  return segment_copy(&(StreamSegment){.from = from, .current = source});
}

StreamSegment *segment_new_silence(Frac from) {
  return segment_new(from, (StreamPattern){NULL, NO_ORBIT, frac_int(0), from});
}

void segment_free(StreamSegment *segment) {
  prefetch_free(&segment->progress.prefetched);
  visit_patterns(segment, stream_pattern_release);
  free(segment);
}

void segment_skip_to_outcome(StreamSegment *model) {
  if (model->has_outcome)
    model->current = model->outcome;
  model->has_outcome = false;
}

static bool is_over(const StreamSegment *segment, Frac cycle) {
  return segment->has_outcome && frac_le(segment->end, cycle);
}

StreamPattern segment_source(const StreamSegment *segment, Frac end) {
  StreamPattern source = segment->current;
  source.has_limits = true;
  source.limits = (Span){segment->from, segment->next ? frac_min(segment->next->from, end) : end};
  return source;
}

StreamSegment segment_rest(const StreamSegment *segment, Frac cycle) {
  StreamSegment rest = *segment;
  rest.from = frac_max(cycle, segment->from);
  rest.is_cancellable |= frac_lt(segment->from, cycle);
  if (is_over(segment, cycle))
    segment_skip_to_outcome(&rest);
  return rest;
}

void segment_settle(StreamSegment *segment, Frac played) {
  if (!is_over(segment, played))
    return;
  stream_pattern_release(&segment->current);
  segment_skip_to_outcome(segment); // which hands the outcome's references over
}

void segment_add_fallback(StreamSegment *segment, StreamPattern fallback) {
  if (!fallback.pattern || segment->fallback_count == MAX_FALLBACKS)
    return;
  stream_pattern_retain(&fallback);
  segment->fallbacks[segment->fallback_count++] = fallback;
}
