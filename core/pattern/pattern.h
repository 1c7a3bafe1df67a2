// A Pattern is a node that outlives the Work that built it: it owns that Work's arena, and a
// reference to each pattern that its nodes point into. References are atomic, so any thread may
// hold, query and release one.
#pragma once

#include <stdatomic.h>

#include "pattern/node.h"

typedef struct Pattern {
  const Node *root;
  bool needs_host; // it holds a callback, so only the host's thread can query it
  int depth;
  atomic_size_t references;
  Arena arena;
  struct Kept *kept;
  struct Pattern *next_to_free;
  double reach;    // the farthest that an event is displaced, in cycles; see displacement.h
  uint64_t serial; // if it has a reach
} Pattern;

// The life of a Work: init, then any number of times reset and use, then free.
void work_init(Work *w);

// Drops the events, the arena's contents and the kept patterns, and renews the budget. It keeps
// its memory and its cached cycles, so steady use allocates nothing. Afterwards `steps_left` and
// `max_events` may be lowered.
void work_reset(Work *w);
void work_free(Work *w);

// Lets the Work's contents point into `pattern`, and returns its root.
const Node *work_keep(Work *w, Pattern *pattern);

// The kept pattern whose root this is, or NULL.
Pattern *work_find_kept(const Work *w, const Node *root);

// Turns all that the Work has built into a pattern. The Work keeps that, and can go on building;
// retain it to hold it beyond the next reset. Not for use during a query.
Pattern *pattern_seal(Work *w, const Node *root);

// Likewise, but never one that exists already, so that its references tell who uses this one.
Pattern *pattern_seal_new(Work *w, const Node *root);

// A new pattern that holds only what `build` makes and keeps, and none of the Work's other
// contents, into which it must not point. The Work keeps it.
typedef const Node *(*NodeMaker)(Work *w, void *data);
Pattern *pattern_build(Work *w, NodeMaker build, void *data);

Pattern *pattern_retain(Pattern *pattern);
void pattern_release(Pattern *pattern); // NULL is allowed
