// Numbering a pattern's onsets, and tracing each fragment of an event back to its onset, so that
// all the fragments share one fate however time is cut into queries.
#pragma once

#include "pattern/node.h"

// A pattern's discrete events in a span. Both lists are in order of start, and then as written.
typedef struct OnsetIndex {
  Span span;
  const Event *events;
  size_t count;
  const Event **onsets;
  size_t onset_count;
  const size_t *onsets_before; // for each event
  bool has_signals;
  void *memo; // NULL at first; for what the index's user works out from it
} OnsetIndex;

// Covers no time.
#define ONSET_INDEX_EMPTY ((OnsetIndex){.span = {frac_int(0), frac_int(0)}})

OnsetIndex onset_index_span(Work *w, const Node *p, Span span);
OnsetIndex onset_index_instant(Work *w, const Node *p, Frac time);

// How many onsets start before `time`.
size_t onset_index_count_before(const OnsetIndex *onset_index, Frac time);

// An event's place among the onsets of an index. A fragment may have no onset, as when a mask has
// silenced it: then `index` is that of the first onset that starts no earlier.
typedef struct OnsetRef {
  OnsetIndex *onset_index;
  size_t index;
  bool has_onset;
} OnsetRef;

// The place of event `i` of `here` in `home`, which covers its start and may be the same index.
OnsetRef onset_index_place(Work *w, OnsetIndex *home, const OnsetIndex *here, size_t i);

// Changes a fragment, or returns false to drop it. `place` is in the cycle where it starts.
typedef bool (*EditByPlace)(Work *w, const void *data, OnsetRef place, Event *event);

// Signals pass through unchanged.
const Node *pat_edit_by_place(Work *w, EditByPlace edit, const void *data, const Node *p);
