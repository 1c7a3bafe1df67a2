// The onsets of a segment that were queried ahead of time.
//
// A pattern that needs its host cannot be queried by the scheduler. The host queries it instead and
// stores the onsets here, and the scheduler reads those.
#pragma once

#include "pattern/pattern.h"

typedef struct PrefetchBuffer {
  Frac from, until;      // the cycles that it covers
  Frac fresh_until;      // during a query: where the environment has changed since that began
  bool reads_env;        // its onsets depend on control values or the tempo
  bool is_being_filled;  // how the host finds it again, if it is still there, after a query
  struct Batch *batches; // oldest first
} PrefetchBuffer;

// Copies the onsets up to `until`, and reuses the memory of those before `played`. Returns false
// if they cannot be kept.
bool prefetch_store(PrefetchBuffer *buffer, const Event *onsets, size_t count, Frac until,
                    Frac played);

// Appends copies of those that start in `span`, which outlast the buffer.
void prefetch_read(Work *w, const PrefetchBuffer *buffer, Span span);

// Drops the onsets from `from` on, if they depended on the environment.
void prefetch_invalidate(PrefetchBuffer *buffer, Frac from);

// Drops the onsets from `from` on, whatever they depend on.
void prefetch_discard(PrefetchBuffer *buffer, Frac from);

void prefetch_free(PrefetchBuffer *buffer);

// A copy of an onset of controls that points to nothing outside `w`.
Event onset_copy(Work *w, const Event *onset);
