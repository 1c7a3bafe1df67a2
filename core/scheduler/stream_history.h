// A take's Lineage is what transitions need to know of it: the patterns that its stream has been
// given, and what it will become if it is a transition itself.
#pragma once

#include "scheduler/stream_segment.h"
#include "scheduler/transitions.h"

typedef struct Lineage {
  Part given[MOST_REMEMBERED]; // its own first; never a transition
  size_t count;
  Outcome outcome;
  Frac end; // of the transition, unless the outcome is OUTCOME_UNENDING
} Lineage;

// That of a take of `given` which follows `previous`. NULL when memory has run out.
// A stream that is silent has no `previous`.
Lineage *lineage_new(const Take *previous, Part given);
void lineage_free(Lineage *lineage); // NULL is allowed

// What a transition at `cycle` is to start from.
Part take_outgoing(const Take *take, Frac cycle);

// A take from `from` on of what `take` was heading for, with the same past. NULL without memory.
Take *take_carry_on(const Take *take, Frac from);

// Once a transition has been played, leaves only its outcome.
void take_settle(Take *take, Frac played);

// Whether the take may yet query the pattern, or pass it on to one that does.
bool take_holds(const Take *take, const Pattern *pattern);
