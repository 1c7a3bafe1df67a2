// A Take is what a stream plays from some cycle on, until its next segment.
//
// A pattern that needs its host cannot be queried by the scheduler. The host feeds the segment that
// pattern's onsets ahead of time instead, and the scheduler reads those.
#pragma once

#include "pattern/pattern.h"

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
  bool is_being_prefetched; // how the host finds it again, if it is still there, after a query
  Frac light_until;         // the end of the last cycle that was counted and found within the limit

  bool reads_env;   // what it was fed depends on control values or the tempo
  Frac fresh_until; // while it is being fed: where those have changed since that began
  Frac prefetched_until;
  struct Batch *batches; // what it was fed, oldest first
} StreamSegment;

// Retains the pattern. NULL when memory has run out.
StreamSegment *segment_new(Frac from, StreamPattern source);
StreamSegment *segment_new_silence(Frac from);
void segment_set_fallback(StreamSegment *segment, StreamPattern fallback);
void segment_free(StreamSegment *segment);

static inline bool segment_needs_host(const StreamSegment *segment) {
  return segment->current.pattern && segment->current.pattern->needs_host;
}

// Appends the onsets in `span`, which is about a cycle at most, in time order. Fails unless they
// are controls, and within the limits of a live stream. Among them, as signals, are the later
// fragments of events that move a bus.
size_t stream_pattern_query(Work *w, const StreamPattern *source, Span span);

// Whether `count` onsets in `span` are so dense that the cycle may be over the limit.
bool stream_pattern_looks_heavy(size_t count, Span span);

// Fails if the cycle that `time` lies in is over the limit.
void stream_pattern_check_cycle(Work *w, const StreamPattern *source, Frac time);

// Appends the onsets in `span`, from the pattern or from what was fed. For any thread.
void segment_query(Work *w, StreamSegment *segment, Span span);

// Copies the onsets up to `until`, and reuses the memory of those before `played`. Returns false
// if they cannot be kept.
bool segment_store_prefetched(StreamSegment *segment, const Event *onsets, size_t count, Frac until,
                              Frac played);

// Drops what it was fed from `from` on, if that depended on the environment.
void segment_invalidate_prefetched(StreamSegment *segment, Frac from);

// A copy of an onset of controls that points to nothing outside `w`.
Event onset_copy(Work *w, const Event *onset);
