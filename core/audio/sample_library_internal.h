// What sample_library.c, which finds and loads sounds, shares with sample_sources.c and
// default_banks.c, which add them.
#pragma once

#include "audio/bank.h"
#include "audio/sample_library.h"
#include "platform/platform.h"

typedef struct Note {
  struct Note *next;
  char text[];
} Note;

struct SampleLibrary {
  int other_owners;
  char problem[WORK_ERROR_SIZE]; // the owner's: why a folder was last refused
  Spool *spool;     // the owner makes it when it is first needed; it has a lock of its own
  NoteStore *notes; // has a lock of its own
  Monitor *monitor; // guards all the rest, and is never held while a disk is read
  Sound *queued, **queue_end;
  bool has_loader, is_closing, has_warned_of_fallback;
  Note *unknown_names, *warnings;
  size_t unknown_count;
  BankTable table; // only the owner adds to it or removes from it
};

// One with no banks. NULL when memory has run out.
SampleLibrary *sample_library_new_empty(void);

// Call it with the lock held.
void sample_library_warn(SampleLibrary *banks, const char *format, ...) PRINTF_LIKE(2);

// Adds a folder that was found, not named. No bank gets a rank above `rank`. What a pack or the
// system's samples leave out is not warned of on every run. Returns NULL, or what is wrong.
const char *sample_library_add_found(SampleLibrary *banks, const char *path, Rank rank);
