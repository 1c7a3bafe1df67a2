// Corrections for the notes that the default SoundFont, TimGM6mb, has out of tune.
#pragma once

#include <stdbool.h>
#include <stddef.h>

enum { FONT_HEADER_SIZE = 64 };

// Whether the first bytes of a file are those of the edition that was measured.
bool font_is_timgm6mb(const unsigned char header[FONT_HEADER_SIZE]);

// By how many semitones that font's note must be raised.
double timgm6mb_correction(int program, int key);
