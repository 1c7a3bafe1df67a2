// Giving a pattern another's rhythm. Every `mask` here has VALUE_BOOL values.
#pragma once

#include "pattern/node.h"

// The values of `p` on the true steps of `mask`.
const Node *pat_struct(Work *w, const Node *mask, const Node *p);

// `p`, silenced outside the true steps of `mask`.
const Node *pat_mask(Work *w, const Node *mask, const Node *p);

// The values of `p` on `rate` even steps a cycle.
const Node *pat_segment(Work *w, Frac rate, const Node *p);

// `on` during the true steps of `mask`, and `off` during the false ones.
const Node *pat_sew(Work *w, const Node *mask, const Node *on, const Node *off);

// A cycle of even steps, each true or false.
const Node *pat_booleans(Work *w, const bool *steps, int64_t count);

const Node *pat_invert(Work *w, const Node *mask);
