// Moving the start of an event.
//
// `jitter` does not move an event where it stands in a pattern. It gives it a displacement, which
// only the final query applies. So whatever lies between them and chooses events by their time
// chooses the same ones. A pattern's `reach` bounds its displacements, and the final query asks
// about that much more on either side.
#pragma once

#include <math.h>

#include "pattern/node.h"

// Moves the event's start by `move` and keeps its end, or its length if the start would reach the
// end. It came from a query of `asked`, which is wider than `span` by at least the move. Returns
// false if nothing of it is left in `span`.
bool event_move_start(Work *w, Event *event, Frac move, Span asked, Span span);

// Adds to the event's displacement.
void event_displace(Work *w, Event *event, Frac move);

// Notes that what is being built displaces events by up to so many cycles more.
void reach_add(Work *w, double cycles);

// Notes that what is being built may stretch time by up to `factor`, and displacements with it. It
// is INFINITY where only a query can tell.
static inline void reach_stretch(Work *w, double factor) {
  if (w->reach > 0 && factor > 1)
    w->reach = w->reach * factor < 1 ? w->reach * factor : 1;
}

// The least time of a fixed grid that is more than the reach, or one cycle.
Frac reach_as_time(double reach);
