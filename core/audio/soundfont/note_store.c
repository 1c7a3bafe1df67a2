#include <stdlib.h>
#include <string.h>

#include "audio/soundfont/general_midi.h"
#include "audio/soundfont/note_store_internal.h"

enum { MAX_QUEUED = 256, MAX_HELD_SECONDS = 60 };

// A note counts for this much besides its sample, which bounds their number. Notes that are playing
// cannot be dropped, and no more are made once they take MAX_BYTES.
enum { NOTE_OVERHEAD = 16 << 10, MAX_BYTES = 1 << 30 };

static const double IDLE_SECONDS = 3600;

typedef struct KeptNote {
  struct KeptNote *next;
  NoteRequest request;
  uint64_t edition; // of the fonts
  uint64_t serial;  // counts up as notes are first asked for
  NoteRender *render;
  bool is_taken; // a thread is rendering a piece of it
  bool is_done;
  NoteSample draft, whole; // their users rise from 0 only under the lock
} KeptNote;

static size_t size_of(const Sample *sample) {
  return sample ? (size_t)sample->length * (size_t)sample->channels * sizeof(float) : 0;
}

static void drop_sample(NoteStore *store, NoteSample *own) {
  store->bytes -= size_of(own->sample);
  free(own->sample);
  own->sample = NULL;
}

static void drop_unused_draft(NoteStore *store, KeptNote *note) {
  if (note->is_done && note->draft.users == 0)
    drop_sample(store, &note->draft);
}

// ---- Rendering: each of these is called with the lock held, and may let go of it for a while ----

static void begin_note(NoteStore *store, KeptNote *note) {
  int numbers[MAX_FONTS];
  size_t count = 0;
  for (const Font *font = store->fonts; font; font = font->next)
    if (font->number != NO_FONT)
      numbers[count++] = font->number;
  if (store->fluid && count == 0)
    store_warn(store, "the gm_ sounds are silent: there is no SoundFont; install Debian's "
                      "timgm6mb-soundfont, or give one with --soundfont or addsoundfont");
  if (count == 0)
    return;
  const char *reason;
  Sample *draft = NULL;
  store_begin_fluid(store);
  note->render = note_render_begin(store->fluid, numbers, count, note->request, &draft, &reason);
  store_end_fluid(store);
  note->draft.sample = draft;
  store->bytes += size_of(draft);
  if (!note->render)
    store_warn(store, "cannot play %s: %s", gm_name((size_t)note->request.program), reason);
}

static void continue_note(NoteStore *store, KeptNote *note) {
  int64_t ready;
  Sample *whole = NULL;
  store_begin_fluid(store);
  bool has_more = note_render_continue(note->render, &ready);
  if (!has_more) {
    whole = note_render_result(note->render);
    note_render_free(note->render);
    note->render = NULL;
  }
  store_end_fluid(store);
  note->draft.ready = has_more ? ready : INT64_MAX;
  note->whole.sample = whole;
  store->bytes += size_of(whole);
  if (!has_more && !whole)
    store_warn(store, "cannot play %s: out of memory", gm_name((size_t)note->request.program));
}

static void render_piece(NoteStore *store, KeptNote *note) {
  note->is_taken = true;
  if (!note->render)
    begin_note(store, note);
  if (note->render)
    continue_note(store, note);
  note->is_taken = false;
  note->is_done = !note->render;
  store->queued -= note->is_done;
  drop_unused_draft(store, note);
}

// The one that has least of it ready, so that a long note does not hold up the start of another.
static KeptNote *most_urgent(const NoteStore *store) {
  KeptNote *first = NULL;
  for (KeptNote *note = store->queued ? store->notes : NULL; note; note = note->next)
    if (!note->is_done && !note->is_taken &&
        (!first || note->draft.ready < first->draft.ready ||
         (note->draft.ready == first->draft.ready && note->serial < first->serial)))
      first = note;
  return first;
}

static void run_loader(void *data) {
  NoteStore *store = data;
  monitor_lock(store->monitor);
  while (!store->is_closing) {
    KeptNote *note = most_urgent(store);
    if (store->wants_fonts)
      store_load_fonts(store);
    else if (note)
      render_piece(store, note);
    else
      monitor_wait(store->monitor, IDLE_SECONDS);
  }
  monitor_unlock(store->monitor);
}

// Fonts are read on the loader even for a caller that waits, since the library starts threads for
// that, which must take no signals.
static void ask_for_fonts(NoteStore *store, bool may_wait) {
  if (!store->wants_fonts && store_lacks_fonts(store)) {
    store->wants_fonts = true;
    store->has_loader = store->has_loader || monitor_start(store->monitor, run_loader, store);
    if (store->has_loader)
      monitor_wake(store->monitor);
    else
      store_load_fonts(store);
  }
  while (may_wait && store->wants_fonts)
    store_pause(store);
}

void note_store_prepare(NoteStore *store, bool may_wait) {
  monitor_lock(store->monitor);
  ask_for_fonts(store, may_wait);
  monitor_unlock(store->monitor);
}

// ---- Finding ----

static void drop_note(NoteStore *store, KeptNote **link) {
  KeptNote *note = *link;
  *link = note->next;
  note_render_free(note->render);
  drop_sample(store, &note->draft);
  drop_sample(store, &note->whole);
  store->bytes -= NOTE_OVERHEAD;
  free(note);
}

static void make_room(NoteStore *store) {
  size_t newer = 0;
  for (KeptNote **link = &store->notes; *link;) {
    KeptNote *note = *link;
    drop_unused_draft(store, note);
    size_t size = NOTE_OVERHEAD + size_of(note->whole.sample);
    bool is_idle = note->is_done && !note->draft.sample && note->whole.users == 0;
    if (is_idle && newer + size > NOTE_STORE_BYTES) {
      drop_note(store, link);
    } else {
      newer += size;
      link = &note->next;
    }
  }
}

// Moves the note to the front, and queues it if it is new. Returns NULL if there is no room.
static KeptNote *ask_for_note(NoteStore *store, NoteRequest request) {
  KeptNote **link = &store->notes;
  while (*link && ((*link)->edition != store->edition ||
                   memcmp(&(*link)->request, &request, sizeof request) != 0))
    link = &(*link)->next;
  KeptNote *note = *link;
  if (note) {
    *link = note->next;
  } else {
    make_room(store);
    note = store->queued < MAX_QUEUED && store->bytes < MAX_BYTES ? malloc(sizeof *note) : NULL;
    if (!note)
      return NULL;
    *note = (KeptNote){.request = request, .edition = store->edition, .serial = store->serial++};
    note->whole.ready = INT64_MAX;
    store->bytes += NOTE_OVERHEAD;
    store->queued++;
  }
  note->next = store->notes;
  return store->notes = note;
}

static void finish_note(NoteStore *store, KeptNote *note) {
  note->whole.users++; // so that it stays while the lock is let go
  while (!note->is_done)
    if (note->is_taken)
      store_pause(store);
    else
      render_piece(store, note);
  note->whole.users--;
}

static StoredNote take_note(NoteStore *store, KeptNote *note, Urgency urgency) {
  if (urgency == WAIT_FOR_WHOLE || !store->has_loader)
    finish_note(store, note);
  else if (!note->is_done)
    monitor_wake(store->monitor);
  bool is_begun = urgency == TAKE_DRAFT && note->draft.ready > 0;
  NoteSample *own = note->is_done ? &note->whole : is_begun ? &note->draft : NULL;
  if (!own || !own->sample)
    return (StoredNote){.is_loading = !own};
  own->users++;
  return (StoredNote){.note = own};
}

StoredNote note_store_find(NoteStore *store, NoteRequest request, Urgency urgency) {
  enum { MAX_BLOCKS = MAX_HELD_SECONDS * FLUID_RATE / FLUID_BLOCK };
  monitor_lock(store->monitor);
  if (request.blocks > MAX_BLOCKS) {
    request.blocks = MAX_BLOCKS;
    store_warn(store, "a gm_ note is held for at most %d seconds", MAX_HELD_SECONDS);
  }
  ask_for_fonts(store, urgency == WAIT_FOR_WHOLE);
  KeptNote *note = ask_for_note(store, request);
  if (!note)
    store_warn(store,
               "there is no room for so many different gm_ notes at once, so some are left out");
  StoredNote found = note ? take_note(store, note, urgency) : (StoredNote){0};
  monitor_unlock(store->monitor);
  return found;
}

size_t note_store_bytes(NoteStore *store) {
  monitor_lock(store->monitor);
  size_t bytes = store->bytes;
  monitor_unlock(store->monitor);
  return bytes;
}

// ---- Life ----

NoteStore *note_store_new(void) {
  NoteStore *store = calloc(1, sizeof *store);
  if (store && (store->monitor = monitor_new()))
    return store;
  free(store);
  return NULL;
}

void note_store_free(NoteStore *store) {
  if (!store)
    return;
  monitor_dismiss(store->monitor, &store->is_closing);
  while (store->notes)
    drop_note(store, &store->notes);
  fluid_close(store->fluid);
  for (Font *next; store->fonts; store->fonts = next) {
    next = store->fonts->next;
    free(store->fonts);
  }
  for (Warning *next; store->warnings; store->warnings = next) {
    next = store->warnings->next;
    free(store->warnings);
  }
  free(store);
}
