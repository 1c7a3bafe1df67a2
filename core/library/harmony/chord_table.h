// Named chords and their voicings. A chord is a list of numbers, in semitones.
#pragma once

#include "pattern/value.h"

// The chord's notes above a root of 0. An unknown name fails, and suggests the nearest.
const List *chord_named(Work *w, const char *name);

// Every name that chord_named knows, as words.
const List *chord_names(Work *w);

// Conversions for a Reader of words.
Value chord_read_name(Work *w, const void *data, Value name);
Value chord_check_modifiers(Work *w, const void *data, Value modifiers);

// Ways to combine a pattern of chords with another.
Value chord_on_root(Work *w, const void *data, Value root, Value chord);

// Applies, from left to right, the modifiers that `modifiers` spells, and fails on anything else:
//   5    that many notes, going on into higher octaves
//   i    the first note goes up an octave; i2 is ii
//   5ii  that many notes of the inverted chord, so that none is doubled
//   o    open voicing: the first and third notes go down an octave
//   d2   the second note from the top goes down an octave
Value chord_with_modifiers(Work *w, const void *data, Value chord, Value modifiers);
