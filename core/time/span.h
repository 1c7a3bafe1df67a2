// Stretches of time, and walking through them cycle by cycle.
#pragma once

#include "time/frac.h"

// Holds its start but not its stop.
typedef struct Span {
  Frac start, stop;
} Span;

// `*to = span`, word by word, so that a span in registers need not go by way of the stack.
static inline void span_store(Span *to, Span span) {
  to->start.num = span.start.num;
  to->start.den = span.start.den;
  to->stop.num = span.stop.num;
  to->stop.den = span.stop.den;
}

static inline bool span_is_empty(Span span) {
  return frac_le(span.stop, span.start);
}

static inline bool span_holds(Span span, Frac time) {
  return frac_le(span.start, time) && frac_lt(time, span.stop);
}

static inline bool span_covers(Span outer, Span inner) {
  return frac_le(outer.start, inner.start) && frac_le(inner.stop, outer.stop);
}

static inline bool span_eq(Span a, Span b) {
  return frac_eq(a.start, b.start) && frac_eq(a.stop, b.stop);
}

// Empty when they do not overlap.
static inline Span span_intersect(Span a, Span b) {
  return (Span){frac_max(a.start, b.start), frac_min(a.stop, b.stop)};
}

static inline Frac span_length(Work *w, Span span) {
  return frac_sub(w, span.stop, span.start);
}

static inline Span span_shift(Work *w, Span span, Frac by) {
  return (Span){frac_add(w, span.start, by), frac_add(w, span.stop, by)};
}

static inline Span span_scale(Work *w, Span span, Frac by) {
  return (Span){frac_mul(w, span.start, by), frac_mul(w, span.stop, by)};
}

// The span that, scaled and then shifted, is this one.
static inline Span span_unwarp(Work *w, Span span, Frac scale, Frac shift) {
  return (Span){frac_div(w, frac_sub(w, span.start, shift), scale),
                frac_div(w, frac_sub(w, span.stop, shift), scale)};
}

// The cycle that starts at `number`.
static inline Span span_of_cycle(Work *w, Frac number) {
  return (Span){number, frac_add(w, number, frac_int(1))};
}

// An instant is asked about as a span this short, so that no node has to deal with an empty one.
static inline Span span_of_instant(Work *w, Frac time) {
  return (Span){time, frac_add(w, time, frac(1, (int64_t)1 << 24))};
}

// Piece `index`, from 0, of `count` equal pieces.
static inline Span span_piece(Work *w, Span span, int64_t index, int64_t count) {
  Frac length = span_length(w, span);
  return (Span){frac_add(w, span.start, frac_mul(w, length, frac(index, count))),
                frac_add(w, span.start, frac_mul(w, length, frac(index + 1, count)))};
}

// One cycle of a walk through a span.
typedef struct Cycle {
  Span whole; // whole.start is the cycle's number
  Span part;  // what the span covers of it
  Frac walk_stop;
  bool is_last, is_past;
} Cycle;

static inline Cycle cycle_enter(Work *w, Frac number, Span rest) {
  work_spend(w, 1);
  Span whole = span_of_cycle(w, number);
  bool is_last = frac_le(rest.stop, whole.stop);
  return (Cycle){whole, {rest.start, is_last ? rest.stop : whole.stop}, rest.stop, is_last, false};
}

static inline void cycle_advance(Work *w, Cycle *cycle) {
  if (cycle->is_last)
    cycle->is_past = true;
  else
    *cycle = cycle_enter(w, cycle->whole.stop, (Span){cycle->whole.stop, cycle->walk_stop});
}

// Visits each cycle that `span`, which must not be empty, touches.
#define FOR_EACH_CYCLE(w, cycle, span)                                                             \
  for (Cycle cycle = cycle_enter(w, frac_floor(w, (span).start), span); !(cycle).is_past;          \
       cycle_advance(w, &(cycle)))
