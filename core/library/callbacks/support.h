// What the functions that call a user's function during a query have in common.
#pragma once

#include "pattern/function.h"
#include "pattern/primitives.h"

// Calls `f` with one argument, and fails if it returns nothing.
Value call_for_value(Work *w, const Callback *f, Value argument);

// By Lua's rule: only nil and false are false.
bool call_for_truth(Work *w, const Callback *f, Value argument);

// `p`, on its way to a callback: whatever consumes the callback's result has no say in how the
// words of `p` are read.
const Node *pat_for_callback(Work *w, const Node *p);

// Appends the events of a list that a callback returned. They still have to be clipped.
void events_add_returned(Work *w, Value list);

// Replaces each cycle's events with those that `f` returns for the list of them. It goes a cycle at
// a time, so that what `f` sees does not depend on how time is sliced.
const Node *pat_with_events(Work *w, const Callback *f, const Node *p);

// What `f` made of `before`, with the types of a user's own controls, which a host's table lacks.
Value value_retyped(Work *w, Value after, Value before);
