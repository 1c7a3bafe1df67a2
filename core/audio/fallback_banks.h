// Built-in sounds that are played in place of some banks of Dirt-Samples, where that is absent.
#pragma once

#include <stdbool.h>

#include "audio/sample.h"

// NULL past the last.
const char *fallback_bank_name(size_t index);

// How many sounds `n` chooses among, or 0 if there is no such bank.
int fallback_bank_size(const char *name);

// A drum of the kit and its variant, or an instrument and its note.
typedef struct FallbackSound {
  bool is_note;
  char name[16];
  int number;
} FallbackSound;

// `index` is below the bank's size.
FallbackSound fallback_bank_sound(const char *name, int index);

// That sound, the same every time. NULL when memory has run out.
Sample *fallback_bank_make(const char *name, int index);
