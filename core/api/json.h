// Plain values as JSON text, in which a C host stores a saved state.
#pragma once

#include "pattern/value.h"

// Of numbers, booleans, words, lists and controls. The text is in the Work.
const char *json_write(Work *w, Value value);

// An object becomes controls, a string a literal word, and null a VALUE_NONE. Fails with the place
// of a mistake.
Value json_read(Work *w, const char *text);
