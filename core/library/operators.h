// Arithmetic and merging of patterns, on plain values and on controls.
#pragma once

#include "library/support/arithmetic.h"
#include "pattern/controls.h"
#include "pattern/primitives.h"

const Node *pat_operate(Work *w, Operator op, Structure structure, const Node *left,
                        const Node *right);

// Tidal's `p # controls`.
const Node *pat_set(Work *w, const Node *p, const Node *controls);

// What a control gives: itself as a function, and pat_set as a method, which has a subject.
static inline const Node *pat_set_on(Work *w, const Node *controls, const Node *subject) {
  return subject ? pat_set(w, subject, controls) : controls;
}

// pat_set for Lua's `..`, which groups to the right: if `controls` came from here as b .. c, the
// result is (p # b) # c.
const Node *pat_chain(Work *w, const Node *p, const Node *controls);

// pat_chain with a result that is not taken apart later.
const Node *pat_set_chain(Work *w, const Node *p, const Node *controls);

// With one control of one value: p |+ pan 0.5 is pat_adjust(w, OP_ADD, KEY(pan), 0.5, p).
const Node *pat_adjust(Work *w, Operator op, const Key *key, double number, const Node *p);
