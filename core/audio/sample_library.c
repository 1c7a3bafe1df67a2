// A sound's name is only ever compared with the names of the banks. It is never part of a path.
#include "audio/sample_library.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "audio/bank.h"
#include "audio/sound_file.h"
#include "audio/usual_names.h"
#include "base/text.h"
#include "platform/platform.h"

// A pattern can make up names without end.
enum { MAX_UNKNOWN_NAMES = 500, MAX_SHOWN_NAME = 60, PATH_SIZE = 4096 };

static const double IDLE_SECONDS = 3600, POLL_SECONDS = 0.001;

typedef struct Note {
  struct Note *next;
  char text[];
} Note;

struct SampleLibrary {
  int other_owners;
  Monitor *monitor; // guards all the rest, and is never held while a disk is read
  Bank *newest;     // hidden ones stay, since their samples may be sounding
  Sound *queued, **queue_end;
  bool has_loader, is_closing;
  Note *unknown_names, *warnings;
  size_t unknown_count;
};

// ---- Warnings ----

static void append_note(Note **link, const char *text) {
  size_t size = strlen(text) + 1;
  while (*link)
    link = &(*link)->next;
  *link = calloc(1, sizeof **link + size);
  if (*link)
    memcpy((*link)->text, text, size);
}

static void drop_note(Note **link) {
  Note *note = *link;
  *link = note->next;
  free(note);
}

static PRINTF_LIKE(2) void warn(SampleLibrary *banks, const char *format, ...) {
  char text[SAMPLE_WARNING_SIZE];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(text, sizeof text, format, arguments);
  va_end(arguments);
  append_note(&banks->warnings, text);
}

bool sample_library_take_warning(SampleLibrary *banks, char text[SAMPLE_WARNING_SIZE]) {
  monitor_lock(banks->monitor);
  bool has_warning = banks->warnings != NULL;
  if (has_warning) {
    snprintf(text, SAMPLE_WARNING_SIZE, "%s", banks->warnings->text);
    drop_note(&banks->warnings);
  }
  monitor_unlock(banks->monitor);
  return has_warning;
}

// ---- Names ----

static Bank *bank_named(const SampleLibrary *banks, const char *name) {
  Bank *bank = banks->newest;
  while (bank && strcmp(bank->name, name) != 0)
    bank = bank->next;
  return bank;
}

static const char **list_names(Work *w, const Bank *bank, size_t *count) {
  size_t room = 0;
  while (instrument_name(room))
    room++;
  for (const Bank *counted = bank; counted; counted = counted->next)
    room++;
  const char **names = WORK_ARRAY(w, const char *, room);
  for (*count = 0; instrument_name(*count); ++*count)
    names[*count] = instrument_name(*count);
  for (; bank; bank = bank->next)
    names[(*count)++] = bank->name;
  return names;
}

static int compare_names(const void *a, const void *b) {
  return strcmp(*(const char *const *)a, *(const char *const *)b);
}

const char **sample_library_names(SampleLibrary *banks, Work *w, size_t *count) {
  size_t listed;
  const char **names = list_names(w, banks->newest, &listed);
  qsort(names, listed, sizeof *names, compare_names);
  *count = 0;
  for (size_t i = 0; i < listed; i++)
    if (i == 0 || strcmp(names[i], names[*count - 1]) != 0)
      names[(*count)++] = names[i];
  return names;
}

static const char *nearest_name(const SampleLibrary *banks, const char *name) {
  if (usual_sound_name(name))
    return usual_sound_name(name);
  Nearest nearest = {.wanted = name};
  for (const Bank *bank = banks->newest; bank; bank = bank->next)
    nearest_offer(&nearest, bank->name);
  for (size_t i = 0; instrument_name(i); i++)
    nearest_offer(&nearest, instrument_name(i));
  return nearest.best;
}

static void warn_unknown(SampleLibrary *banks, const char *name) {
  char shown[MAX_SHOWN_NAME + 1];
  snprintf(shown, sizeof shown, "%s", name);
  if (banks->unknown_count == MAX_UNKNOWN_NAMES)
    return;
  for (const Note *note = banks->unknown_names; note; note = note->next)
    if (strcmp(note->text, shown) == 0)
      return;
  append_note(&banks->unknown_names, shown);
  const char *nearest = nearest_name(banks, name);
  if (nearest)
    warn(banks, "unknown sound '%s'; did you mean '%s'?", shown, nearest);
  else
    warn(banks, "unknown sound '%s'; soundnames() lists those that there are", shown);
  if (++banks->unknown_count == MAX_UNKNOWN_NAMES)
    warn(banks, "further unknown sounds will not be named");
}

// ---- Loading: each of these is called with the lock held, and may let go of it for a while ----

static void load(SampleLibrary *banks, Sound *sound) {
  if (sound->progress >= SOUND_LOADING)
    return;
  sound->progress = SOUND_LOADING;
  monitor_unlock(banks->monitor);
  const char *reason;
  Sample *sample = sound_load(sound, &reason);
  monitor_lock(banks->monitor);
  sound->sample = sample;
  sound->problem = reason;
  sound->progress = SOUND_DONE;
}

static void load_now(SampleLibrary *banks, Sound *sound) {
  load(banks, sound);
  while (sound->progress != SOUND_DONE) { // another thread has it in hand
    monitor_unlock(banks->monitor);
    platform_sleep(POLL_SECONDS);
    monitor_lock(banks->monitor);
  }
}

static void run_loader(void *data) {
  SampleLibrary *banks = data;
  monitor_lock(banks->monitor);
  while (!banks->is_closing) {
    Sound *sound = banks->queued;
    if (!sound) {
      monitor_wait(banks->monitor, IDLE_SECONDS);
      continue;
    }
    banks->queued = sound->next_queued;
    if (!banks->queued)
      banks->queue_end = &banks->queued;
    load(banks, sound);
  }
  monitor_unlock(banks->monitor);
}

static void load_soon(SampleLibrary *banks, Sound *sound) {
  if (sound->progress != SOUND_UNASKED)
    return;
  if (!banks->has_loader)
    banks->has_loader = monitor_start(banks->monitor, run_loader, banks);
  if (!banks->has_loader) {
    load_now(banks, sound);
    return;
  }
  sound->progress = SOUND_QUEUED;
  *banks->queue_end = sound;
  banks->queue_end = &sound->next_queued;
  monitor_wake(banks->monitor);
}

// NULL if no bank has that name.
static Sound *ask_for(SampleLibrary *banks, const char *name, double index, bool may_wait) {
  Bank *bank = bank_named(banks, name);
  if (!bank)
    return NULL;
  double count = (double)bank->count, place = isfinite(index) ? fmod(trunc(index), count) : 0;
  Sound *sound = &bank->sounds[(size_t)(place < 0 ? place + count : place)];
  (may_wait ? load_now : load_soon)(banks, sound);
  return sound;
}

// ---- Finding ----

static Found find_sample(SampleLibrary *banks, Sound *sound) {
  if (sound->progress != SOUND_DONE)
    return (Found){FOUND_LOADING};
  if (sound->problem)
    warn(banks, "cannot play %s%s:%d, %s: %s", sound->sample ? "all of " : "", sound->bank->name,
         (int)(sound - sound->bank->sounds), sound->path ? sound->path : "which is built in",
         sound->problem);
  sound->problem = NULL;
  return (Found){sound->sample ? FOUND_SAMPLE : FOUND_NOTHING, sound->sample};
}

static Found find_instrument(SampleLibrary *banks, const char *name) {
  const Instrument *instrument = instrument_find(name);
  if (!instrument)
    warn_unknown(banks, name);
  return (Found){instrument ? FOUND_INSTRUMENT : FOUND_NOTHING, .instrument = instrument};
}

Found sample_library_find(SampleLibrary *banks, const char *name, double index, bool may_wait) {
  monitor_lock(banks->monitor);
  Sound *sound = ask_for(banks, name, index, may_wait);
  Found found = sound ? find_sample(banks, sound) : find_instrument(banks, name);
  monitor_unlock(banks->monitor);
  return found;
}

void sample_library_prepare(SampleLibrary *banks, const char *name, double index, bool may_wait) {
  monitor_lock(banks->monitor);
  ask_for(banks, name, index, may_wait);
  monitor_unlock(banks->monitor);
}

// ---- Adding ----

// A folder that is added again, as when a script is run again, keeps what it has loaded.
static void put_first(SampleLibrary *banks, Bank *bank) {
  monitor_lock(banks->monitor);
  Bank **link = &banks->newest;
  while (*link && !bank_is_same(*link, bank))
    link = &(*link)->next;
  if (*link) {
    bank_free_all(bank);
    bank = *link;
    *link = bank->next;
  }
  bank->next = banks->newest;
  banks->newest = bank;
  monitor_unlock(banks->monitor);
}

static const char *add_folder(SampleLibrary *banks, const char *path) {
  Bank *found;
  const char *problem = bank_scan(path, &found);
  while (found) {
    Bank *bank = found;
    found = bank->next;
    bank->next = NULL;
    put_first(banks, bank);
  }
  return problem;
}

const char *sample_library_add_folder(SampleLibrary *banks, const char *path) {
  const char *unavailable_reason = sound_file_unavailable_reason();
  return unavailable_reason ? unavailable_reason : add_folder(banks, path);
}

const char *sample_library_check_folder(const char *path) {
  Bank *found = NULL;
  const char *problem = sound_file_unavailable_reason();
  if (!problem)
    problem = bank_scan(path, &found);
  bank_free_all(found);
  return problem;
}

bool sample_library_add_samples(SampleLibrary *banks, const char *name, Sample *const *samples,
                                size_t count) {
  Bank *bank = bank_new(name, count);
  if (!bank)
    return false;
  for (size_t i = 0; i < count; i++)
    bank->sounds[i] = (Sound){.progress = SOUND_DONE, .sample = samples[i], .bank = bank};
  put_first(banks, bank);
  return true;
}

// Its sounds can move, since none is ever loaded, and so none is in use outside the lock.
static bool grow(Bank *bank, Sample *sample) {
  Sound *sounds = realloc(bank->sounds, (bank->count + 1) * sizeof *sounds);
  if (!sounds)
    return false;
  sounds[bank->count++] = (Sound){.progress = SOUND_DONE, .sample = sample, .bank = bank};
  bank->sounds = sounds;
  return true;
}

bool sample_library_append_sample(SampleLibrary *banks, const char *name, Sample *sample) {
  monitor_lock(banks->monitor);
  Bank *bank = bank_named(banks, name);
  bool can_grow = bank && bank->can_grow, is_added = can_grow && grow(bank, sample);
  monitor_unlock(banks->monitor);
  if (can_grow || !sample_library_add_samples(banks, name, &sample, 1))
    return is_added;
  banks->newest->can_grow = true;
  return true;
}

static bool add_kit(SampleLibrary *banks) {
  for (size_t i = 0; kit_name(i); i++) {
    Bank *bank = bank_new(kit_name(i), (size_t)kit_variants(kit_name(i)));
    if (!bank)
      return false;
    put_first(banks, bank);
  }
  return true;
}

// Without libsndfile its banks would only hide the built-in sounds.
static void add_superdirt(SampleLibrary *banks) {
  char path[PATH_SIZE];
  if (platform_data_path("SuperCollider/downloaded-quarks/Dirt-Samples", path, sizeof path) &&
      !sound_file_unavailable_reason())
    add_folder(banks, path);
}

SampleLibrary *sample_library_new(void) {
  SampleLibrary *banks = calloc(1, sizeof *banks);
  if (!banks)
    return NULL;
  banks->queue_end = &banks->queued;
  banks->monitor = monitor_new();
  if (!banks->monitor || !add_kit(banks)) {
    sample_library_free(banks);
    return NULL;
  }
  add_superdirt(banks);
  return banks;
}

SampleLibrary *sample_library_share(SampleLibrary *banks) {
  banks->other_owners++;
  return banks;
}

void sample_library_free(SampleLibrary *banks) {
  if (!banks || banks->other_owners-- > 0)
    return;
  if (banks->monitor)
    monitor_dismiss(banks->monitor, &banks->is_closing);
  while (banks->warnings)
    drop_note(&banks->warnings);
  while (banks->unknown_names)
    drop_note(&banks->unknown_names);
  bank_free_all(banks->newest);
  free(banks);
}
