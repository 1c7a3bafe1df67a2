// Reading the `duck` control.
#pragma once

#include "pattern/controls.h"

enum { MAX_DUCK_RELEASE = 60 }; // seconds

// The streams that it names, between colons, as in "bass:pad". They are in the Work.
const char *const *duck_targets(Work *w, const Controls *controls, size_t *count);
