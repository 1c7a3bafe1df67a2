// Built-in sounds that are played in place of some banks of Dirt-Samples, where that is absent.
#pragma once

#include "audio/sample.h"

// NULL past the last.
const char *fallback_bank_name(size_t index);

// How many sounds `n` chooses among, or 0 if there is no such bank.
int fallback_bank_size(const char *name);

// `index` is below the bank's size. The same every time. NULL when memory has run out.
Sample *fallback_bank_make(const char *name, int index);
