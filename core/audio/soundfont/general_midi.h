// The names that `s` has for General MIDI's programs.
#pragma once

#include <stddef.h>

// Programs count from 0, and the drum kit comes after the last.
enum { NO_PROGRAM = -1, GM_DRUMS = 128, GM_PROGRAMS };

const char *gm_name(size_t program); // NULL past the last
int gm_program(const char *name);    // or NO_PROGRAM

// For a name such as "violin" or "gm_harp", one that has those words in it; or else NULL.
const char *gm_name_containing(const char *name);

// The key of the kit for a pitch, where middle C is 60. No drum lies so far above that, so a note
// from 28 up is the number of the key itself.
double gm_drum_key(double pitch);
