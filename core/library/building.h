// Small patterns that several families are built from.
#pragma once

#include "pattern/primitives.h"

// The numbers from 0 to count - 1 in each cycle, at no cost for those that are not asked for.
const Node *pat_run(Work *w, int64_t count);

// Each item of a list becomes an event of its own. Other values pass through.
const Node *pat_flatten(Work *w, const Node *p);

// pat_bind with JOIN_INNER, which builds only once when `outer` is a constant.
const Node *pat_bind_inner(Work *w, Expand expand, const void *data, const Node *outer);
