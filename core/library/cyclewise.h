// Working on a whole cycle's events at once, whatever span was asked for.
#pragma once

#include "pattern/node.h"

// Changes, adds or removes the events from `first` on: those of `cycle`, in the order of their
// parts, with the tails of earlier events but without signals.
typedef void (*EditCycle)(Work *w, const void *data, size_t first, Span cycle);

// What `edit` moves out of its cycle is cut off. Signals pass through unchanged.
const Node *pat_cyclewise(Work *w, EditCycle edit, const void *data, const Node *p);

// A signal's value depends on the span asked for. So a node that asks its source about another span
// drops the signals from that answer, and asks again for them alone.

// Returns whether there were any.
bool events_drop_signals(Work *w, size_t first);
void node_query_signals(Work *w, const Node *node, Span span);
