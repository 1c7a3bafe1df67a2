// What frac_reduce rests on. Only time/ includes this.
#pragma once

#include "time/frac.h"

// The greatest common divisor. `b` must not be 0.
uint64_t gcd_small(uint64_t a, uint64_t b);
