// A Take is what a stream plays from some cycle on, until its next segment.
//
// A pattern that needs its host cannot be queried by the scheduler. The host feeds the segment that
// pattern's onsets ahead of time instead, and the scheduler reads those.
#pragma once

#include "scheduler/progress.h"

// A pattern as it was given to a stream.
typedef struct StreamPattern {
  Pattern *pattern; // NULL for silence
  int orbit;
  Frac shift;  // where its cycle 0 lies
  Frac since;  // when it was given
  int nesting; // how many transitions deep it is
} StreamPattern;

typedef struct StreamSegment {
  struct StreamSegment *next;
  Frac from;
  StreamPattern current;
  StreamPattern fallback;        // what the stream played before
  struct StreamHistory *history; // its own, or NULL
  bool has_failed;
  SegmentProgress progress;
} StreamSegment;

// Retains the pattern. NULL when memory has run out.
StreamSegment *segment_new(Frac from, StreamPattern source);
StreamSegment *segment_new_silence(Frac from);
void segment_set_fallback(StreamSegment *segment, StreamPattern fallback);
void segment_free(StreamSegment *segment);

static inline bool segment_needs_host(const StreamSegment *segment) {
  return segment->current.pattern && segment->current.pattern->needs_host;
}
