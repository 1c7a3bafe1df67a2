// Finds the spaces and words of a notation.
#pragma once

#include "notation/source.h"
#include "pattern/coercion.h"

static inline bool reading_is_numeric(Reading reading) {
  return reading == READ_NUMBER || reading == READ_NOTE || reading == READ_INTEGER ||
         reading == READ_TIME;
}

// The offset of the first thing from `at` on that is not a space.
size_t scan_spaces(const Source *source, size_t at);

bool scan_finds_word(const Source *source, size_t at);

// The offset past the word that starts at `at`, or `at` if none does. How it will be read decides
// where it ends: "bd_2" is one name, "3_" a number that is held, and "tf" two booleans.
size_t scan_word(const Source *source, size_t at, Reading reading);

// Whether a word or a bracketed group starts at `at` that holds only numbers and durations.
bool scan_finds_rate(Work *w, const Source *source, size_t at);
