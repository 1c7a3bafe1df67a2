// Small things done with text, none of which depends on the locale.
#pragma once

#include "base/work.h"

enum { NUMBER_TEXT_SIZE = 32, MESSAGE_DIGITS = 6 };

static inline bool is_digit(int code) {
  return code >= '0' && code <= '9';
}

// Steps `*at` over `prefix`, if the text starts with that.
static inline bool text_skip(const char **at, const char *prefix) {
  size_t length = strlen(prefix);
  if (**at != *prefix || strncmp(*at, prefix, length) != 0)
    return false;
  *at += length;
  return true;
}

// Whether the first `most` bytes, or all if there are fewer, differ only as A to Z do from a to z.
bool text_equals_in_any_case(const char *a, const char *b, size_t most);

// Writes `number` with up to `digits` significant digits, and a point for the decimal mark.
void text_of_number(char text[NUMBER_TEXT_SIZE], double number, int digits);

// Likewise for a message, where printf's %g would follow the locale.
const char *text_show_number(Work *w, double number);

// The length of a name that is compared for each event. Fails past the limit, so that is quick.
size_t text_name_length(Work *w, const char *name);

// Finds the known name nearest to a misspelt one: start with {.wanted = name}, offer every
// candidate, and read `best`, which stays NULL when nothing is near.
typedef struct Nearest {
  const char *wanted;
  const char *best;
  size_t distance;
} Nearest;

void nearest_offer(Nearest *nearest, const char *candidate);

// Fails with "unknown <what> 'x'; did you mean 'y'?".
_Noreturn void nearest_fail(Work *w, const Nearest *nearest, const char *what);

// Adds to an FNV-1a hash the characters that are not among the `skipped`.
#define TEXT_HASH_START UINT64_C(0xCBF29CE484222325)
uint64_t text_hash(uint64_t hash, const char *text, const char *skipped);
