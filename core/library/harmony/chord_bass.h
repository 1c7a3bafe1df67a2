// The pitches of a chord's events, and its bass.
#pragma once

#include "pattern/event.h"

typedef struct ChordNotes {
  double *notes; // upwards, without repeats
  size_t count;  // 0 if no event has a pitch
  double bass;   // its root, or the bass after its slash
} ChordNotes;

// The notes of symbols know their bass. For others it is the root of the triad or seventh chord
// that they make, or else the lowest.
ChordNotes chord_notes_of(Work *w, const Event *events, size_t count);
