// Reading chord symbols (F#m7/A) and Roman numerals (V7/V). A word that cannot be read fails, and
// suggests the nearest that can.
#pragma once

#include "pattern/value.h"

// Each gives a value_chord of `note` controls, upwards from the bass, which they all know.
Value symbol_chord(Work *w, const Word *symbol);
// `key` is a scale of seven notes, with its root.
Value numeral_chord(Work *w, const Word *numeral, const List *key);

void numeral_check(Work *w, const Word *numeral);
