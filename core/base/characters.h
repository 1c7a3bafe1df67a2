// The characters of UTF-8 text, sorted into kinds without help from the locale.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { CHARACTER_INVALID = -1 };

typedef struct Character {
  int32_t code; // or CHARACTER_INVALID, for one byte that is not UTF-8
  size_t size;  // in bytes
} Character;

// The first character of `text`, which ends in a NUL.
Character character_at(const char *text);

// Beyond ASCII, whatever lies outside the blocks of spaces, punctuation and symbols.
bool character_is_letter(int32_t code);
bool character_is_space(int32_t code);
bool character_is_control(int32_t code);
bool character_is_curly_quote(int32_t code);

// Copies as many whole characters as fit in `size` bytes, in a form that is safe on a terminal:
// control characters other than those in `kept` are spelt out, and so are bytes that are not UTF-8.
void characters_copy_printable(char *to, size_t size, const char *from, const char *kept);

// How many columns of a terminal it takes.
int character_width(int32_t code);
