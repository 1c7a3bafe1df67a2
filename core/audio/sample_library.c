// Finding and loading sounds. A sound's name is only ever compared with the names of the banks. It
// is never part of a path.
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "audio/known_packs.h"
#include "audio/sample_library_internal.h"
#include "audio/sound_file.h"
#include "audio/soundfont/general_midi.h"
#include "audio/truncation.h"
#include "audio/usual_names.h"
#include "base/characters.h"
#include "base/text.h"
#include "platform/browser.h"
#include "platform/unicode.h"

// A pattern can make up names without end.
enum { MAX_UNKNOWN_NAMES = 500, MAX_SHOWN_NAME = 60, NAME_SIZE = 1024 };

static const double IDLE_SECONDS = 3600, POLL_SECONDS = 0.001;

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

void sample_library_warn(SampleLibrary *banks, const char *format, ...) {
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
    characters_copy_printable(text, SAMPLE_WARNING_SIZE, banks->warnings->text, "");
    drop_note(&banks->warnings);
  }
  monitor_unlock(banks->monitor);
  return has_warning || note_store_take_warning(banks->notes, text, SAMPLE_WARNING_SIZE);
}

// ---- Names ----

// The name may be typed with its accents apart from their letters, and the bank's have them joined.
static Bank *find_bank(const SampleLibrary *banks, const char *name) {
  char composed[NAME_SIZE];
  Bank *bank = bank_named(&banks->table, name);
  if (!bank && unicode_compose(name, composed, sizeof composed))
    bank = bank_named(&banks->table, composed);
  return bank;
}

static const char **list_names(Work *w, const BankTable *table, size_t *count) {
  size_t room = 0;
  while (instrument_name(room))
    room++;
  for (const Bank *bank = NULL; (bank = bank_after(table, bank));)
    room++;
  const char **names = WORK_ARRAY(w, const char *, room + GM_PROGRAMS);
  for (*count = 0; instrument_name(*count); ++*count)
    names[*count] = instrument_name(*count);
  for (size_t i = 0; gm_name(i); i++)
    names[(*count)++] = gm_name(i);
  for (const Bank *bank = NULL; (bank = bank_after(table, bank));)
    if (bank->rank != RANK_FALLBACK)
      names[(*count)++] = bank->name;
  return names;
}

static int compare_names(const void *a, const void *b) {
  return strcmp(*(const char *const *)a, *(const char *const *)b);
}

const char **sample_library_names(SampleLibrary *banks, Work *w, size_t *count) {
  size_t listed;
  const char **names = list_names(w, &banks->table, &listed);
  qsort(names, listed, sizeof *names, compare_names);
  *count = 0;
  for (size_t i = 0; i < listed; i++)
    if (i == 0 || strcmp(names[i], names[*count - 1]) != 0)
      names[(*count)++] = names[i];
  return names;
}

SoundOrigin sample_library_origin(SampleLibrary *banks, Work *w, const char *name) {
  const Bank *bank = find_bank(banks, name);
  if (!bank)
    return (SoundOrigin){""};
  return (SoundOrigin){work_copy_text(w, bank->path, bank->folder_length), bank->count,
                       bank->rank == RANK_FALLBACK};
}

static const char *nearest_name(const SampleLibrary *banks, const char *name) {
  if (usual_sound_name(name))
    return usual_sound_name(name);
  if (gm_name_containing(name))
    return gm_name_containing(name);
  Nearest nearest = {.wanted = name};
  for (const Bank *bank = NULL; (bank = bank_after(&banks->table, bank));)
    if (bank->rank != RANK_FALLBACK && !strchr(bank->name, ' ')) // notation cannot write a space
      nearest_offer(&nearest, bank->name);
  for (size_t i = 0; instrument_name(i); i++)
    nearest_offer(&nearest, instrument_name(i));
  for (size_t i = 0; gm_name(i); i++)
    nearest_offer(&nearest, gm_name(i));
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
  const char *nearest = nearest_name(banks, name), *advice = known_pack_advice(name);
  if (advice)
    sample_library_warn(banks, "unknown sound '%s'; %s", shown, advice);
  else if (nearest)
    sample_library_warn(banks, "unknown sound '%s'; did you mean '%s'?", shown, nearest);
  else
    sample_library_warn(banks, "unknown sound '%s'; soundnames() lists those that there are",
                        shown);
  if (++banks->unknown_count == MAX_UNKNOWN_NAMES)
    sample_library_warn(banks, "further unknown sounds will not be named");
}

// ---- Loading: each of these is called with the lock held, and may let go of it for a while ----

static void load(SampleLibrary *banks, Sound *sound) {
  if (sound->progress >= SOUND_LOADING)
    return;
  sound->progress = SOUND_LOADING;
  monitor_unlock(banks->monitor);
  const char *reason;
  uint64_t stamp;
  Sample *sample = sound_load(sound, &stamp, &reason);
  monitor_lock(banks->monitor);
  sound->stamp = stamp;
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

static size_t place_in(const Bank *bank, double index) {
  double count = (double)bank->count, wrapped = isfinite(index) ? fmod(trunc(index), count) : 0;
  return (size_t)(wrapped < 0 ? wrapped + count : wrapped);
}

// Returns the sound, and its number in `place`. The bank may be gone by then.
static Sound *ask_for(SampleLibrary *banks, const Bank *bank, double index, bool may_wait,
                      size_t *place) {
  *place = place_in(bank, index);
  Sound *sound = bank->sounds[*place];
  (may_wait ? load_now : load_soon)(banks, sound);
  return sound;
}

// ---- Finding ----

// A later bank usually hides an earlier one, so the opposite would be a surprise.
static void warn_if_newest_is_hidden(SampleLibrary *banks, const Bank *bank) {
  Bank *newest = bank_newest(&banks->table, bank->name);
  if (newest == bank || newest->has_warned)
    return;
  newest->has_warned = true;
  sample_library_warn(banks, "the sound '%s' is %s, and not %s; rename one to play both",
                      bank->name, bank->path[0] ? bank->path : "the one from addsample",
                      newest->path);
}

static void warn_if_fallback(SampleLibrary *banks, const Bank *bank) {
  if (bank->rank != RANK_FALLBACK || banks->has_warned_of_fallback)
    return;
  banks->has_warned_of_fallback = true;
  const char *advice = BROWSER_OR("drop the real ones on the page to hear those",
                                  "`neap samples add dirt` installs the real ones");
  sample_library_warn(
      banks,
      "'%s' and other plain drums and tones of Dirt-Samples are played by the nearest built-in sounds; %s",
      bank->name, advice);
}

static Found find_sample(SampleLibrary *banks, const Bank *bank, const char *name, double index,
                         bool may_wait) {
  size_t place;
  warn_if_newest_is_hidden(banks, bank);
  warn_if_fallback(banks, bank);
  Sound *sound = ask_for(banks, bank, index, may_wait, &place);
  if (sound->progress != SOUND_DONE)
    return (Found){FOUND_LOADING};
  if (sound->problem)
    sample_library_warn(banks, "cannot play %s%s:%zu, %s: %s", sound->sample ? "all of " : "", name,
                        place, sound_has_file(sound) ? sound->path : "which is built in",
                        sound->problem);
  sound->problem = NULL;
  return (Found){sound->sample ? FOUND_SAMPLE : FOUND_NOTHING, sound->sample};
}

static Found find_instrument(SampleLibrary *banks, const char *name) {
  if (gm_program(name) != NO_PROGRAM)
    return (Found){FOUND_PROGRAM, .program = gm_program(name)};
  const Instrument *instrument = instrument_find(name);
  if (!instrument)
    warn_unknown(banks, name);
  return (Found){instrument ? FOUND_INSTRUMENT : FOUND_NOTHING, .instrument = instrument};
}

Found sample_library_find(SampleLibrary *banks, const char *name, double index, bool may_wait) {
  monitor_lock(banks->monitor);
  const Bank *bank = find_bank(banks, name);
  Found found =
      bank ? find_sample(banks, bank, name, index, may_wait) : find_instrument(banks, name);
  monitor_unlock(banks->monitor);
  return found;
}

void sample_library_prepare(SampleLibrary *banks, const char *name, double index, bool may_wait) {
  monitor_lock(banks->monitor);
  const Bank *bank = find_bank(banks, name);
  size_t place;
  if (bank)
    ask_for(banks, bank, index, may_wait, &place);
  monitor_unlock(banks->monitor);
  if (!bank && gm_program(name) != NO_PROGRAM)
    note_store_prepare(banks->notes, may_wait);
}

NoteStore *sample_library_notes(const SampleLibrary *banks) {
  return banks->notes;
}

// ---- Streaming ----

Found sample_library_find_recording(SampleLibrary *banks, const char *name, double index) {
  monitor_lock(banks->monitor);
  const Bank *bank = find_bank(banks, name);
  if (bank) {
    warn_if_newest_is_hidden(banks, bank);
    warn_if_fallback(banks, bank);
  }
  Found found = bank ? (Found){FOUND_RECORDING, .sound = bank->sounds[place_in(bank, index)]}
                     : find_instrument(banks, name);
  monitor_unlock(banks->monitor);
  return found;
}

void sample_library_warn_of_stem(SampleLibrary *banks, Sound *sound, const char *problem) {
  monitor_lock(banks->monitor);
  if (!sound->has_stem_warning)
    sample_library_warn(banks, "cannot play all of the stem %s: %s", sound->path, problem);
  sound->has_stem_warning = true;
  monitor_unlock(banks->monitor);
}

// What is given or built in has no file. One that was given broken has been warned of.
static SoundReader *open_in_memory(SampleLibrary *banks, Sound *sound, const char **reason) {
  monitor_lock(banks->monitor);
  load_now(banks, sound);
  const Sample *sample = sound->sample;
  *reason = sound->problem;
  monitor_unlock(banks->monitor);
  SoundReader *reader = sample ? sample_reader_open(sample) : NULL;
  if (sample && !reader)
    *reason = "out of memory";
  return reader;
}

// It is found once, since all of an Ogg file must be gone through.
static double share_present(SampleLibrary *banks, Sound *sound) {
  monitor_lock(banks->monitor);
  if (!sound->is_measured) {
    monitor_unlock(banks->monitor);
    double share = file_share_present(sound->path);
    monitor_lock(banks->monitor);
    sound->share_present = share;
    sound->is_measured = true;
  }
  double share = sound->share_present;
  monitor_unlock(banks->monitor);
  return share;
}

// A file that was cut short gets the length that it should have, or it would be played too slowly.
// If that is not known, it is not played.
static SoundReader *open_file(SampleLibrary *banks, Sound *sound, const char **reason) {
  static const double MAX_LENGTH = 0x1p40;
  SoundReader *reader = sound->kind == SOUND_FILE ? sound_file_stream(sound->path, reason)
                                                  : spooled_sound_stream(&sound->spooled, reason);
  double share = reader ? share_present(banks, sound) : 1;
  if (!reader || share == 1)
    return reader;
  *reason = TRUNCATED;
  if ((double)reader->length > share * MAX_LENGTH) {
    reader->close(reader);
    return NULL;
  }
  reader->length = llround((double)reader->length / share);
  return reader;
}

SoundReader *sample_library_open(SampleLibrary *banks, Sound *sound) {
  const char *reason;
  SoundReader *reader = sound_has_file(sound) ? open_file(banks, sound, &reason)
                                              : open_in_memory(banks, sound, &reason);
  if (reason)
    sample_library_warn_of_stem(banks, sound, reason);
  return reader;
}

// ---- Life ----

SampleLibrary *sample_library_new_empty(void) {
  SampleLibrary *banks = calloc(1, sizeof *banks);
  if (!banks)
    return NULL;
  banks->queue_end = &banks->queued;
  banks->notes = note_store_new();
  banks->monitor = banks->notes ? monitor_new() : NULL;
  if (!banks->monitor) {
    note_store_free(banks->notes);
    free(banks);
    return NULL;
  }
  return banks;
}

SampleLibrary *sample_library_share(SampleLibrary *banks) {
  banks->other_owners++;
  return banks;
}

void sample_library_free(SampleLibrary *banks) {
  if (!banks || banks->other_owners-- > 0)
    return;
  monitor_dismiss(banks->monitor, &banks->is_closing);
  while (banks->warnings)
    drop_note(&banks->warnings);
  while (banks->unknown_names)
    drop_note(&banks->unknown_names);
  note_store_free(banks->notes);
  bank_table_free(&banks->table);
  spool_free(banks->spool);
  free(banks);
}
