// Patterns in place of plain arguments.
#pragma once

#include "call/call.h"

// A function's arguments, one for each parameter.
typedef struct Call {
  const Function *function;
  size_t count;
  Arg args[MAX_PARAMS];
  bool is_patterned[MAX_PARAMS]; // a plain parameter whose Arg is still a pattern of its values
  const Origin *places;          // of the words that were given as plain arguments, or NULL
} Call;

// Plays the function with, at each moment, the values that its patterned arguments have then.
const Node *call_lift(Work *w, const Call *call);
