// Cutting an event into equal pieces, at no cost for those outside its part.
#pragma once

#include "pattern/event.h"

typedef struct Pieces {
  int64_t first, end;
} Pieces;

// The event's part, measured in pieces from the start of its whole.
static inline Span part_in_pieces(Work *w, const Event *event, int64_t count) {
  Frac rate = frac_div(w, frac_int(count), span_length(w, event->whole));
  return (Span){frac_mul(w, frac_sub(w, event->part.start, event->whole.start), rate),
                frac_mul(w, frac_sub(w, event->part.stop, event->whole.start), rate)};
}

// Which of the `count` pieces of the event's whole overlap its part.
static inline Pieces pieces_touched(Work *w, const Event *event, int64_t count) {
  if (span_eq(event->whole, event->part))
    return (Pieces){0, count};
  Span inside = part_in_pieces(w, event, count);
  return (Pieces){frac_floor(w, inside.start).num, frac_ceil(w, inside.stop).num};
}

// Those of them that start in its part.
static inline Pieces pieces_started(Work *w, const Event *event, int64_t count) {
  Span inside = part_in_pieces(w, event, count);
  return (Pieces){frac_ceil(w, inside.start).num, frac_ceil(w, inside.stop).num};
}

// Appends one of the pieces that pieces_touched gave, with a value of its own.
static inline void events_add_piece(Work *w, const Event *event, int64_t index, int64_t count,
                                    Value value) {
  work_spend(w, 1);
  Span whole = span_piece(w, event->whole, index, count);
  events_add_new(w, whole, span_intersect(whole, event->part), &value, event->origin);
  w->events[w->count - 1].displacement = event->displacement;
}
