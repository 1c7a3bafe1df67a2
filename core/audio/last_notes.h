// Each stream's last notes, from which `glide` slides. It belongs to the thread that gives cues.
#pragma once

#include "audio/voice_params.h"

enum { REMEMBERED_STREAMS = 64, REMEMBERED_NOTES = 8 };

// The notes that start together.
typedef struct Chord {
  size_t count;
  Pitch notes[REMEMBERED_NOTES];
} Chord;

typedef struct StreamNotes {
  uint64_t name_hash;
  double seconds; // when the latest started
  Chord before, latest;
} StreamNotes;

// All zeroes is none. When it is full, the stream that has been silent longest is forgotten.
typedef struct LastNotes {
  size_t count;
  StreamNotes streams[REMEMBERED_STREAMS];
} LastNotes;

// Notes the cue's pitch, and returns the one before it, or all zeroes. Each note of a chord follows
// the one in the same place of the chord before, or else the last of that.
Pitch last_notes_exchange(LastNotes *last, const Cue *cue, Pitch pitch);
