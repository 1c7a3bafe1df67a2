// A counter reference stands for a control's value until its onset is played, as in nCount"x". Then
// a named counter moves on, and says what the value is.
//
// It is a list that starts with a word, so it can be copied, printed and passed through a host:
// {count, name, modulus or 0}, {take, name, values} or {operate, operator, left, right}.
#pragma once

#include "library/support/arithmetic.h"
#include "pattern/controls.h"

bool value_is_counter_ref(Value value);

Value counter_ref_count(Work *w, const Word *name, double modulus);
Value counter_ref_take(Work *w, const Word *name, const List *values);

// Arithmetic that has to wait. Each side is a number or a counter reference.
Value counter_ref_operate(Work *w, Operator op, Value left, Value right);

// Moves a counter on by one, wrapping at `modulus` unless that is 0, and returns it.
typedef double (*Advance)(Work *w, void *data, const char *name, double modulus);

// The controls with a value for each counter reference. Each counter that they name advances once.
const Controls *counter_refs_resolve(Work *w, const Controls *controls, Advance advance,
                                     void *data);
