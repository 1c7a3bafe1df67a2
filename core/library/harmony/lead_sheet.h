// Chords from symbols and numerals.
#pragma once

#include "pattern/value.h"

// A parameter that takes chords: controls, notes or symbols. Its values arrive as controls, or as
// a value_chord of those. A word with a capital is a symbol, so `C` is a triad and `c` a note.
// clang-format off
#define CHORDS(shape, name) {shape, name, .reader = {READ_CHORD, chords_read}}
// clang-format on
Value chords_read(Work *w, const void *data, Value value);
