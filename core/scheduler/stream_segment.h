// A StreamSegment is what a stream plays from some cycle on, until its next segment.
//
// To change one, copy it by value, edit the copy, and give that to segment_copy. Only the segments
// that segment_copy and its kin return hold references.
#pragma once

#include "scheduler/progress.h"
#include "scheduler/stream_history.h"
#include "scheduler/takeover.h"

enum { MAX_FALLBACKS = 3 };

typedef struct StreamSegment {
  struct StreamSegment *next;
  Frac from;
  StreamPattern current;

  // A transition that has an end leads to `outcome`, which then takes its place.
  bool has_outcome;
  Frac end;
  StreamPattern outcome;

  StreamPattern fallbacks[MAX_FALLBACKS]; // what plays if `current` fails, in order
  size_t fallback_count;
  Takeover takeover;
  StreamHistory history; // its own pattern first; empty for silence
  int64_t owner;         // a host's mark, by which it knows the streams that it started

  // It is dropped when a change takes effect before it: it waits for a grid, or only carries on
  // what the segment before it played. A script's command for a later cycle is not.
  bool is_cancellable;
  // It is part of what a section does at a cycle, and is dropped if the plans change by then.
  bool is_planned;
  Frac planned_for;
  bool has_failed;
  SegmentProgress progress;
} StreamSegment;

// These return NULL when memory has run out. A copy has no `next`, and has not been played.
StreamSegment *segment_copy(const StreamSegment *model);
StreamSegment *segment_new(Frac from, StreamPattern source);
StreamSegment *segment_new_silence(Frac from);
void segment_free(StreamSegment *segment);

static inline bool segment_needs_host(const StreamSegment *segment) {
  return segment->current.pattern && segment->current.pattern->needs_host;
}

// What to query for a segment that is in a stream, in a piece that ends at `end`.
StreamPattern segment_source(const StreamSegment *segment, Frac end);

// The rest of a segment from `cycle` on, as a value. A transition that is over by then is gone.
StreamSegment segment_rest(const StreamSegment *segment, Frac cycle);

// Ends the transition of such a value at once, if it has one.
void segment_skip_to_outcome(StreamSegment *model);

// Once a transition has been played, lets go of it and keeps its outcome.
void segment_settle(StreamSegment *segment, Frac played);

// Appends a fallback to a segment that holds references, if there is room.
void segment_add_fallback(StreamSegment *segment, StreamPattern fallback);
