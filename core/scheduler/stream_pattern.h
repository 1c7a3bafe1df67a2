// A pattern as a stream has it.
#pragma once

#include "pattern/pattern.h"

typedef struct StreamPattern {
  Pattern *pattern; // what is heard; NULL for silence
  int orbit;
  Frac shift;          // where its cycle 0 lies on the clock
  Frac since;          // when it was given, which is what `trigger` counts from
  Pattern *given;      // the same before the transform of `all`, so that another can take its place
  int nesting;         // how many transitions deep it is
  bool has_own_origin; // it is a section's, so `shift` is not the player's
  bool has_values_ahead; // only for that and `once`:
  Frac values_ahead;     // see QueryEnv
  // Only in a copy that is being queried: its segment's span, which no onset is displaced out of.
  bool has_limits;
  Span limits;
} StreamPattern;

// Whoever stores one holds a reference to both of its patterns.
static inline void stream_pattern_retain(const StreamPattern *source) {
  if (source->pattern)
    pattern_retain(source->pattern);
  if (source->given)
    pattern_retain(source->given);
}

static inline void stream_pattern_release(const StreamPattern *source) {
  pattern_release(source->pattern);
  pattern_release(source->given);
}
