// The text of a notation, and how a failure points into it.
#pragma once

#include "base/work.h"

typedef struct Source {
  const char *text; // ends in a NUL
  size_t length;
  uint32_t site; // see pattern/places.h
  size_t at;     // the offset being parsed or compiled, which is where any failure is shown
} Source;

// Fails with "expected <what>, got" and whatever stands at `at`.
_Noreturn void source_fail_expecting(Work *w, const Source *source, const char *what);

// Adds to w->error an excerpt of the line that holds `at`, and under it a caret.
void source_add_excerpt(Work *w, const Source *source);
