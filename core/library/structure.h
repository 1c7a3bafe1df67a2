// Giving a pattern another's rhythm. Every `mask` here has VALUE_BOOL values.
#pragma once

#include "pattern/node.h"

// The values of `p` on the true steps of `mask`.
const Node *pat_struct(Work *w, const Node *mask, const Node *p);

// `p`, silenced outside the true steps of `mask`.
const Node *pat_mask(Work *w, const Node *mask, const Node *p);

// The values of `p` on `rate` even steps a cycle.
const Node *pat_segment(Work *w, Frac rate, const Node *p);

const Node *pat_invert(Work *w, const Node *mask);
