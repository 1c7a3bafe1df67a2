// What a pattern that is given as an argument says about one event.
// Each function gives the origin of the step that decided, if any did.
#pragma once

#include "pattern/node.h"

// Whether `whole` overlaps a true step of `mask`, which has VALUE_BOOL values.
bool mask_touches(Work *w, const Node *mask, Span whole, const Origin **origin);

// The value at an instant of a pattern of VALUE_NUMBER, or 0 in a rest.
double number_at(Work *w, const Node *numbers, Frac time, const Origin **origin);
