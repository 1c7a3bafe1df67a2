// Euclidean rhythms.
#pragma once

#include "pattern/node.h"

// Plays a cycle of `on` in each pulse and of `off` in each other step, `rotation` steps early.
// Negative pulses swap the two. Without steps it is silence.
const Node *pat_euclid(Work *w, int64_t pulses, int64_t steps, int64_t rotation, const Node *on,
                       const Node *off);

// Combines a boolean rhythm with a boolean pattern, which is inverted between the pulses.
Value euclid_agree(Work *w, const void *data, Value is_pulse, Value value);
