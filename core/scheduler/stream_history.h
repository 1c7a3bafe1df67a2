// A segment's StreamHistory is what transitions need to know of it: the patterns that its stream
// has been given, and what it will become if it is a transition itself.
#pragma once

#include "scheduler/stream_segment.h"
#include "scheduler/transitions.h"

typedef struct StreamHistory {
  StreamPattern given[MAX_REMEMBERED]; // its own first; never a transition
  size_t count;
  Outcome outcome;
  Frac end; // of the transition, unless the outcome is OUTCOME_UNENDING
} StreamHistory;

// That of a segment of `given` which follows `previous`. NULL when memory has run out.
// A stream that is silent has no `previous`.
StreamHistory *history_new(const StreamSegment *previous, StreamPattern given);
void history_free(StreamHistory *history); // NULL is allowed

// What a transition at `cycle` is to start from.
StreamPattern segment_outgoing(const StreamSegment *segment, Frac cycle);

// A segment from `from` on of what `take` was heading for, with the same past. NULL without memory.
StreamSegment *segment_carry_on(const StreamSegment *segment, Frac from);

// Once a transition has been played, leaves only its outcome.
void segment_settle(StreamSegment *segment, Frac played);

// Whether the segment may yet query the pattern, or pass it on to one that does.
bool segment_holds(const StreamSegment *segment, const Pattern *pattern);
