// What note_store.c, which keeps the notes, shares with store_fonts.c, which keeps the fonts and
// the warnings.
#pragma once

#include "audio/soundfont/note_store.h"
#include "base/work.h"
#include "platform/platform.h"

typedef struct Font {
  struct Font *next;
  uint64_t stamp;
  bool is_tried;
  int number;
  char path[];
} Font;

typedef struct Warning {
  struct Warning *next;
  bool is_taken;
  char text[];
} Warning;

struct NoteStore {
  Monitor *monitor; // guards all the rest, and is never held while a font is read or a note made
  bool has_loader, is_closing;
  bool is_busy;     // a thread is using `fluid`, without the lock
  bool wants_fonts; // the loader has yet to read some
  bool is_opened;   // `fluid` has been tried for
  Fluid *fluid;
  Font *fonts; // the newest first
  size_t font_count;
  uint64_t edition, serial;
  struct KeptNote *notes; // the most recently used first
  size_t bytes, queued;
  Warning *warnings;
};

// Each of these is called with the lock held.

void store_warn(NoteStore *store, const char *format, ...) PRINTF_LIKE(2);

// Lets go of the lock for a moment, for another thread to get on.
void store_pause(NoteStore *store);

// From the first to the second, the caller may use `fluid`, and does not hold the lock.
void store_begin_fluid(NoteStore *store);
void store_end_fluid(NoteStore *store);

// Whether store_load_fonts, which lets go of the lock meanwhile, has anything to do.
bool store_lacks_fonts(const NoteStore *store);
void store_load_fonts(NoteStore *store);
