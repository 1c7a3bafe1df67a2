// Scales with a root, such as a4:minor. One is a list of notes, and the first is its root.
#pragma once

#include "pattern/value.h"

typedef struct ScaleName {
  double root;      // 0 if the name has none
  const char *mode; // the rest
} ScaleName;

ScaleName scale_split_name(Work *w, const Word *name);

// A conversion for a Reader of words. An unknown name fails, and suggests the nearest.
Value scale_read(Work *w, const void *data, Value name);
