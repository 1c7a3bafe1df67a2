// A player's SoundFonts, and the notes that have been rendered from them. Each note is rendered
// once, as a sample, and kept until its room is needed for others.
//
// Any thread but the audio callback may use these.
#pragma once

#include <stdatomic.h>
#include <stdbool.h>

#include "audio/soundfont/note_render.h"

// Notes that nothing plays are dropped, the least recently used first, to stay within this.
enum { NOTE_STORE_BYTES = 64 << 20 };

typedef struct NoteStore NoteStore;

NoteStore *note_store_new(void); // loads nothing; NULL when memory has run out
void note_store_free(NoteStore *store);

// Returns NULL, or why the path names no file that can be read.
const char *soundfont_check_path(const char *path);

// The font's programs take the place of those of earlier fonts and of the system's. It is read with
// the next note, and warned of then if it is damaged. Returns NULL, or what is wrong.
const char *note_store_add_font(NoteStore *store, const char *path);

// Loads the library and the fonts, which may be wanted soon.
void note_store_prepare(NoteStore *store, bool may_wait);

// The audio callback may use the two atomics.
typedef struct NoteSample {
  Sample *sample;
  atomic_int users;      // the sample lasts while this is above 0
  _Atomic int64_t ready; // the frames from here on are still being written; INT64_MAX if none is
} NoteSample;

typedef struct StoredNote {
  bool is_loading;
  NoteSample *note; // counts the caller among its users; NULL if there is nothing to play
} StoredNote;

// What to do about a note that is not in the store. With the last two, it is rendered on a thread
// of the store's own: ask again later. A draft is a note of which only the start is ready, and
// whose sample ends in silence.
typedef enum Urgency { WAIT_FOR_WHOLE, TAKE_WHOLE, TAKE_DRAFT } Urgency;

StoredNote note_store_find(NoteStore *store, NoteRequest request, Urgency urgency);

// How much memory its notes take.
size_t note_store_bytes(NoteStore *store);

// Each problem is warned of once. Returns false if there is nothing to say.
bool note_store_take_warning(NoteStore *store, char *text, size_t room);
