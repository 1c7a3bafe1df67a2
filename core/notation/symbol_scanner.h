// Where note names and chord symbols end, since they share signs with the notation's operators.
#pragma once

#include <stdbool.h>
#include <stddef.h>

// For notation that is read as chords: whether a symbol or numeral starts here, and its length in
// bytes. It takes in C/G, C6/9 and C7(b9), and stops before the /2 of Am/2 and the (3,8) of
// Am(3,8).
bool symbol_starts(const char *text);
size_t symbol_length(const char *text);

// For other notation: whether the character at `c` belongs to the word that began at `start`, as
// the sharp of c#5 does, or as a sign of C7#9 or C/G that could mean nothing else.
bool accidental_continues_word(const char *start, const char *c);
bool symbol_continues_word(const char *start, const char *c);
