// Finding the chords of a pattern: the events that share a whole, and sound together.
#pragma once

#include "pattern/node.h"

// Appends what becomes of a chord: `count` events with the same whole and the same part.
typedef void (*PlayChord)(Work *w, const void *data, const Event *notes, int64_t count);

// Signals pass through unchanged.
const Node *pat_by_chord(Work *w, PlayChord play, const void *data, const Node *p);

// Likewise, but a chord that `chordwise` has made into one event is taken apart first.
const Node *pat_by_notes(Work *w, PlayChord play, const void *data, const Node *p);
