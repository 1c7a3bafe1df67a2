// The part of the fractions that needs GMP. Only time/ includes this.
#pragma once

#include "time/frac.h"

// Each result is in lowest terms, and small again if it fits.
Frac big_apply(Work *w, FracOp op, Frac left, Frac right);
Frac big_from_double(Work *w, double number);
double big_to_double(Frac a);
