// Calling the vocabulary with a host's values: checks, conversions and patterned arguments.
#pragma once

#include "pattern/function.h"
#include "pattern/pattern.h"

enum { MAX_PARAMS = 8 };

// Every family, ending in NULL.
extern const Family *const catalogue[];

// By name or alias, or NULL.
const Function *catalogue_find(const char *name);

// How a function is called, counting only what the user gives.
typedef struct Signature {
  size_t required, most;
  int subject;      // its position from 0, or -1
  bool is_variadic; // its last parameter is a list, which may be given as plain arguments
} Signature;

Signature function_signature(const Function *function);

static inline bool param_is_implicit(const Param *param) {
  return param->shape == SHAPE_SEED || param->shape == SHAPE_PRESET ||
         param->shape == SHAPE_COMPILER;
}

// "fast(factor, p)".
const char *function_usage(Work *w, const Function *function);

// A pattern comes back as a VALUE_PATTERN that the Work keeps. `seeds` is the state from which
// fresh seeds are drawn.
Value function_call(Work *w, const Function *function, const Value *args, size_t count,
                    uint64_t *seeds);

// Checks the arguments of a partial call, which are all but the subject.
void function_check_partial(Work *w, const Function *function, const Value *args, size_t count);

// Where a pattern is expected, a word is notation, a list a sequence, and a number, boolean or
// controls a constant.
const Node *value_as_pattern(Work *w, Value value, Reader reader);

// value_as_pattern for what a callback returned: a Callback's `as_pattern`.
const Node *result_as_pattern(Work *w, Value result);
