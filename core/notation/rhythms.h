// The notation's operations on time. Each costs least when its arguments are constants.
#pragma once

#include "pattern/coercion.h"
#include "pattern/node.h"

// `p`, as many times as fast as `factor` over `divisor`; silence if that is 0.
const Node *rhythm_fast(Work *w, const Node *factor, Frac divisor, const Node *p);
const Node *rhythm_slow(Work *w, const Node *factor, const Node *p);

// The random operations of one notation are independent, because each has its own `draw`.
const Node *rhythm_degrade(Work *w, int64_t draw, double odds, const Node *p);
// For a `p` that will fill `place` in each cycle of a sequence: it draws at the sequence's times.
const Node *rhythm_degrade_within(Work *w, int64_t draw, double odds, Span place, const Node *p);
const Node *rhythm_choose(Work *w, int64_t draw, const Node *const *choices, size_t count);

typedef enum EuclidArgument {
  EUCLID_PULSES,
  EUCLID_STEPS,
  EUCLID_ROTATION,
  EUCLID_ARGUMENTS
} EuclidArgument;

// `p` on each pulse. When it is read as booleans, the other steps have its opposite, not a rest.
const Node *rhythm_euclid(Work *w, const Node *const arguments[EUCLID_ARGUMENTS], Reading reading,
                          const Node *p);
