// A Take is what a stream plays from some cycle on, until its next take.
//
// A pattern that needs its host cannot be queried by the scheduler. The host feeds the take that
// pattern's onsets ahead of time instead, and the scheduler reads those.
#pragma once

#include "pattern/pattern.h"

// A pattern as it was given to a stream.
typedef struct Part {
  Pattern *pattern; // NULL for silence
  int orbit;
  Frac shift;  // where its cycle 0 lies
  Frac since;  // when it was given
  int nesting; // how many transitions deep it is
} Part;

typedef struct Take {
  struct Take *next;
  Frac from;
  Part part;
  Part fallback;           // what the stream played before
  struct Lineage *lineage; // its own, or NULL
  bool has_failed;
  bool is_being_fed; // how the host finds it again, if it is still there, after a query
  Frac light_until;  // the end of the last cycle that was counted and found within the limit

  bool reads_scene; // what it was fed depends on control values or the tempo
  Frac fresh_until; // while it is being fed: where those have changed since that began
  Frac fed_until;
  struct Batch *batches; // what it was fed, oldest first
} Take;

// Retains the pattern. NULL when memory has run out.
Take *take_new(Frac from, Part part);
Take *take_new_silence(Frac from);
void take_set_fallback(Take *take, Part fallback);
void take_free(Take *take);

static inline bool take_needs_host(const Take *take) {
  return take->part.pattern && take->part.pattern->needs_host;
}

// Appends the onsets in `span`, which is about a cycle at most, in time order. Fails unless they
// are controls, and within the limits of a live stream. Among them, as signals, are the later
// fragments of events that move a bus.
size_t part_query(Work *w, const Part *part, Span span);

// Whether `count` onsets in `span` are so dense that the cycle may be over the limit.
bool part_looks_heavy(size_t count, Span span);

// Fails if the cycle that `time` lies in is over the limit.
void part_check_cycle(Work *w, const Part *part, Frac time);

// Appends the onsets in `span`, from the pattern or from what was fed. For any thread.
void take_query(Work *w, Take *take, Span span);

// Copies the onsets up to `until`, and reuses the memory of those before `played`. Returns false
// if they cannot be kept.
bool take_feed(Take *take, const Event *onsets, size_t count, Frac until, Frac played);

// Drops what it was fed from `from` on, if that depended on the scene.
void take_spoil(Take *take, Frac from);

// A copy of an onset of controls that points to nothing outside `w`.
Event take_copy_onset(Work *w, const Event *onset);
