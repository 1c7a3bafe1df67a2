// Parameters that the rows of several families have.
#pragma once

#include "pattern/function.h"

// clang-format off
#define SOUNDS SUBJECT_OF(READ_CONTROLS)
// The subject of a control, which it has only as a method; see pat_set_on.
#define SET_ON {SHAPE_SUBJECT, "p", .reader = {READ_CONTROLS}, .is_optional = true}
#define INTEGERS(name) PATTERN_OF(name, READ_INTEGER)
#define VALUES LIST("values", VALUE("value"))
#define PATTERNS LIST("patterns", PATTERN("p"))
#define TRANSFORMS LIST("transforms", TRANSFORM("f"))
// clang-format on
