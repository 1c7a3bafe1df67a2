// A look at a pattern's values while a call is checked, so that a pattern in the wrong place is
// reported by that call, and not by whatever first queries the result.
#pragma once

#include "pattern/function.h"

typedef enum Probe {
  PROBE_NOTHING,
  PROBE_CONTROLS, // fails only on controls, where the parameter takes plain values
  PROBE_VALUES,   // fails on any value that the parameter cannot read
} Probe;

// Reads the first value of the argument's cycle 0, if it is a pattern and that is cheap to find.
void probe_argument(Work *w, Probe probe, const Param *param, Value argument);
