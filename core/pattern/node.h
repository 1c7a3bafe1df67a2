// A pattern is a graph of immutable nodes. A kind of node is a struct that starts with a Node,
// and the function that queries it.
//
// Nodes live in the arena of the Work that built them and are never freed one by one, so the same
// code can build a pattern to keep (see pattern.h) or one that lasts for a single query.
#pragma once

#include "pattern/event.h"

typedef struct Node Node;

// Appends the events that overlap `span`, which is never empty, in any order. The answer for an
// instant must not depend on the span that it was asked in.
typedef void (*Query)(Work *w, const Node *node, Span span);

struct Node {
  Query query;
  size_t size;     // of the kind's struct
  Frac steps;      // how many a cycle has, for the stepwise functions; or STEPS_UNKNOWN
  uint32_t period; // if it only arranges constants, the cycles after which it repeats; otherwise 0
};

#define STEPS_UNKNOWN ((Frac){{0}, 0})

// NODE_NEW(w, Shift, query_shift, .source = p) is a new node of the kind Shift, whose first member
// is `Node node`.
#define NODE_NEW(w, Kind, query, ...)                                                              \
  (&WORK_NEW(w, Kind, .node = {query, sizeof(Kind), STEPS_UNKNOWN}, __VA_ARGS__)->node)

static inline bool node_has_steps(const Node *node) {
  return node->steps.den != 0 || node->steps.big != NULL;
}

// The least count that both nodes' steps divide, if both are known.
Frac node_common_steps(Work *w, const Node *a, const Node *b);

// A copy of the node with another count of steps, such as another node's.
const Node *node_with_steps(Work *w, const Node *node, Frac steps);

// As node_query. With `wants_onsets`, the node may save work by leaving out the other events. It
// finds that wish in w->wants_onsets, until it queries another node, and may pass it on if its own
// onsets all come from that node's.
static inline size_t node_query_for(Work *w, const Node *node, Span span, bool wants_onsets) {
  size_t first = w->count;
  work_descend(w);
  w->wants_onsets = wants_onsets;
  node->query(w, node, span);
  return first;
}

// Appends the node's events in `span`, which must not be empty. Returns the index of the first.
static inline size_t node_query(Work *w, const Node *node, Span span) {
  return node_query_for(w, node, span, false);
}

// Likewise for the events that are active at an instant. Their parts start there and are tiny.
size_t node_query_at(Work *w, const Node *node, Frac time);

// Likewise for the signals alone. Their values depend on the span asked for, so a node that asks
// its source about another span drops the signals from that answer, and asks again with this.
void node_query_signals(Work *w, const Node *node, Span span);
