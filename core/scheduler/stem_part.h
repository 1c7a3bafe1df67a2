// How a stem travels from a query to an output.
//
// Its onset is sent like any other. Besides, each query gives a *part* for whatever it covers of
// the stem, and the stem sounds only as far as parts come. So the scheduler keeps no record of
// stems: one joins wherever a query first meets it, and stops wherever queries no longer do.
//
// Among a stream's onsets, a part is a signal whose displacement says how far it is from the onset.
#pragma once

#include "controls/keys.h"
#include "pattern/event.h"

static inline bool controls_are_stem(const Controls *controls) {
  return controls_find(controls, KEY(stemcycles)) != NULL;
}

static inline bool event_is_stem_part(const Event *event) {
  return event->is_signal && event->displacement;
}

// The part that an event covers of its stem.
static inline Event stem_part_of(Work *w, const Event *event) {
  Frac elapsed = frac_sub(w, event->part.start, event->whole.start);
  return (Event){event->part, event->part, event->value, .is_signal = true,
                 .displacement = work_copy(w, &elapsed, sizeof elapsed)};
}

// Narrows a part to `span`. Returns false if nothing is left.
static inline bool stem_part_clip(Work *w, Event *part, Span span) {
  Frac start = part->whole.start;
  if (!event_clip(part, span))
    return false;
  Frac elapsed = frac_add(w, *part->displacement, frac_sub(w, part->whole.start, start));
  part->displacement = work_copy(w, &elapsed, sizeof elapsed);
  return true;
}
