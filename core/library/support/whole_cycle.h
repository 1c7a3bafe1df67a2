// Working on a whole cycle's events at once, whatever span was asked for.
#pragma once

#include "pattern/node.h"

// Changes, adds or removes the events from `first` on: those of `cycle`, in the order of their
// parts, with the tails of earlier events but without signals.
typedef void (*EditCycle)(Work *w, const void *data, size_t first, Span cycle);

// What `edit` moves out of its cycle is cut off. Signals pass through unchanged.
const Node *pat_cyclewise(Work *w, EditCycle edit, const void *data, const Node *p);
