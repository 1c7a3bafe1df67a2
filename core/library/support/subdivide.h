// Cutting an event into equal pieces, at no cost for those outside its part.
#pragma once

#include "pattern/event.h"

typedef struct Pieces {
  int64_t first, end;
} Pieces;

// Which of the `count` pieces of the event's whole overlap its part.
static inline Pieces pieces_touched(Work *w, const Event *event, int64_t count) {
  if (span_eq(event->whole, event->part))
    return (Pieces){0, count};
  Frac rate = frac_div(w, frac_int(count), span_length(w, event->whole));
  Span inside = span_scale(w, span_shift(w, event->part, frac_neg(w, event->whole.start)), rate);
  return (Pieces){frac_index(w, inside.start, count),
                  frac_index(w, frac_ceil(w, inside.stop), count + 1)};
}

// Appends one of the pieces that pieces_touched gave, with a value of its own.
static inline void events_add_piece(Work *w, const Event *event, int64_t index, int64_t count,
                                    Value value) {
  work_spend(w, 1);
  Span whole = span_piece(w, event->whole, index, count);
  events_add_new(w, whole, span_intersect(whole, event->part), &value, event->origin);
}
