// Nodes whose events may stray from the span asked for.
//
// Changing the time of a query and that of its events are two halves of one transform, and between
// them the events lie in the wrong place. So an unclipped node hands its events to another
// unclipped node as they are, and clips them for every other kind, which may then trust what node.h
// promises.
#pragma once

#include "pattern/node.h"

typedef struct Unclipped Unclipped;

// Appends events whose parts are not empty and lie inside their wholes, but anywhere in time.
typedef void (*UnclippedQuery)(Work *w, const Unclipped *self, Span span);

struct Unclipped {
  Node node;
  UnclippedQuery query;
  const Callback *f;
  const Node *source; // or NULL
};

const Node *pat_unclipped(Work *w, UnclippedQuery query, const Callback *f, const Node *source);

// node_query, without the clipping if the node is unclipped.
size_t node_query_unclipped(Work *w, const Node *node, Span span);

// Drops the events with an empty part.
void events_drop_empty(Work *w, size_t first);
