// The queries whose answers leave the engine: a host's, a picture's and the scheduler's. They apply
// the events' displacements (displacement.h), and use the Work's cache (cycle_cache.h).
//
// The Work must keep the pattern whose root is asked about, if that has a reach.
#pragma once

#include "pattern/node.h"

// In time order, and an empty span is allowed. One that starts where it stops asks about that
// instant, and gets parts of no length.
size_t node_query_sorted(Work *w, const Node *node, Span span);

// The events that start in `span`, which may be empty, in time order.
size_t node_query_onsets(Work *w, const Node *node, Span span);

// Where a piece starts, and where it stops if `has_stop`. No onset is displaced across either: one
// that would fall before is at it, and one that would fall after stays where it was.
typedef struct Limits {
  Frac start, stop;
  bool has_stop;
} Limits;

// In any order; `span` must not be empty. A moved event's `displacement` says by how much it was.
size_t node_query_within(Work *w, const Node *node, Span span, const Limits *limits);

// Where such an event would start without it.
static inline Frac onset_undisplaced(Work *w, const Event *onset) {
  Frac start = onset->whole.start;
  return onset->displacement ? frac_sub(w, start, *onset->displacement) : start;
}

// In time order, with no displacement applied. For use while a pattern is built.
size_t node_query_structure(Work *w, const Node *node, Span span);
