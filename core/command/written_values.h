// A control value's pattern that remembers the notation which it was given as, so that it can be
// saved.
#pragma once

#include "pattern/coercion.h"
#include "pattern/pattern.h"

typedef struct WrittenValues {
  Node node;
  const Node *source;
  const char *notation;
  Reading reading;
} WrittenValues;

// A constant is not wrapped, since its value says all.
const Node *pat_written_values(Work *w, const Word *notation, Reading reading);

// NULL if it is another kind of node.
const WrittenValues *written_values_of(const Node *node);
