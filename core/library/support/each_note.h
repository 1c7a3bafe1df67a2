// Applying what is written for one value to every note of a chord (see value_chord).
#pragma once

#include "pattern/primitives.h"

static inline bool either_is_chord(Value left, Value right) {
  return value_chord_notes(left) || value_chord_notes(right);
}

// The chord of what `convert` makes of each note.
Value each_note_convert(Work *w, Convert convert, const void *data, Value chord);

// The chord of what `combine` makes of each note on the left with each on the right. A side that
// is no chord counts as one note. `combine` must not return a VALUE_NONE.
Value each_note_combine(Work *w, Combine combine, const void *data, Value left, Value right);

// Plays each note of a chord as an event of its own.
const Node *pat_split_chords(Work *w, const Node *p);
