// Turning one of the host's values into an Arg.
#pragma once

#include "call/call.h"

// By the parameter's shape. A PLAIN one is taken as FIXED, and a VARIATION as a TRANSFORM.
Arg argument_convert(Work *w, const Param *param, Value value);

// Where a transform is expected, a function is called and a pattern of controls is set.
const Transform *value_as_transform(Work *w, Value value);

// From a value that the parameter's reader has already taken.
Arg argument_from_read(Work *w, const Param *param, Value value);

// Replaces each transform in the argument with one that a query may apply.
Arg argument_prepare(Work *w, const Param *param, Arg arg);
