// One bank: the sounds that `n` chooses among. Only sample_library.c uses these, under its own
// lock.
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "audio/sample.h"

typedef enum Progress { SOUND_UNASKED, SOUND_QUEUED, SOUND_LOADING, SOUND_DONE } Progress;

typedef struct Sound {
  char *path;     // NULL for a drum of the kit
  uint64_t stamp; // changes when the file does
  Progress progress;
  Sample *sample;      // once it is done, unless it is broken
  const char *problem; // what is wrong with it, until that has been said
  struct Bank *bank;
  struct Sound *next_queued;
} Sound;

typedef struct Bank {
  struct Bank *next;
  Sound *sounds;
  size_t count;
  bool can_grow; // its sounds were given one by one
  char name[];
} Bank;

// Its sounds are unasked, and have no path. NULL when memory has run out.
Bank *bank_new(const char *name, size_t count);

// Frees those after it too. NULL is allowed.
void bank_free_all(Bank *bank);

// Lists a bank for each folder in `path` that holds sound files, and for `path` if it does itself.
// No file is opened. Returns NULL, or what is wrong.
const char *bank_scan(const char *path, Bank **found);

// Whether both are the same files, unchanged.
bool bank_is_same(const Bank *a, const Bank *b);

// Reads or synthesises it. `reason` is as for sound_file_read.
Sample *sound_load(const Sound *sound, const char **reason);
