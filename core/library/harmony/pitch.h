// An event's pitch, in semitones from middle C: a plain number, or of controls `note`, or else `n`.
#pragma once

#include "pattern/controls.h"

enum { OCTAVE = 12 };

// A subject whose values are numbers or controls.
// clang-format off
#define PITCHES {SHAPE_SUBJECT, "p", .reader = {READ_ANY, pitch_read}}
// clang-format on
Value pitch_read(Work *w, const void *data, Value value);

typedef struct Pitch {
  double note;
  bool knows_bass; // it is a note of a chord; see Key
  double bass;
} Pitch;

// Returns false for controls that have no pitch.
bool pitch_find(Work *w, Value value, Pitch *pitch);

// `value` with another pitch, in the place where it has one, or else in `note`.
Value pitch_put(Work *w, Value value, Pitch pitch);

// Controls that have only `note`.
Value pitch_as_note(Work *w, Pitch pitch);

// From 0 up to an octave.
static inline double pitch_class(double note) {
  double rest = fmod(note, OCTAVE);
  return rest < 0 ? rest + OCTAVE : rest + 0.0; // never -0
}

// Allows for the rounding of notes that are not whole.
#define PITCH_TOLERANCE 1e-6

// A list of numbers, each with `semitones` added.
const List *notes_moved(Work *w, const List *notes, double semitones);

// Sorts upwards and leaves out repeats. Returns how many are left.
size_t notes_sort_distinct(Work *w, double *notes, size_t count);
