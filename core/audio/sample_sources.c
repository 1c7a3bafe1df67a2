// Filling a SampleLibrary: with folders, and with the host's samples. All of
// this runs on the owner's thread, and takes the lock only for changes to the table.
#include <stdio.h>
#include <stdlib.h>

#include "audio/bank_layout.h"
#include "audio/sample_library_internal.h"
#include "audio/sound_file.h"
#include "audio/truncation.h"
#include "pattern/pattern.h"

// ---- Samples from the host ----

// Call it with the lock held. The sound is given its sample once it is in a bank.
static Sound *add_given_sound(SampleLibrary *banks, const char *path) {
  Sound *sound = sound_add(&banks->table, SOUND_GIVEN, path);
  if (sound)
    sound->progress = SOUND_DONE;
  return sound;
}

// Call it with the lock held.
static bool add_or_append(SampleLibrary *banks, const char *name, const Bank *model,
                          Sound *const *sounds, size_t count) {
  Bank *bank = bank_named(&banks->table, name);
  if (model->can_grow && bank && bank->can_grow && bank->rank == model->rank)
    return bank_append(bank, sounds, count);
  return bank_add(&banks->table, name, model, sounds, count);
}

static bool add_given(SampleLibrary *banks, const char *name, Sample *const *samples, size_t count,
                      bool can_grow) {
  Sound **sounds = calloc(count, sizeof(Sound *));
  bool is_added = sounds != NULL;
  monitor_lock(banks->monitor);
  for (size_t i = 0; is_added && i < count; i++) {
    sounds[i] = add_given_sound(banks, name);
    is_added = sounds[i] != NULL;
  }
  Bank model = {.rank = RANK_FOLDER, .can_grow = can_grow};
  is_added = is_added && add_or_append(banks, name, &model, sounds, count);
  for (size_t i = 0; is_added && i < count; i++)
    sounds[i]->sample = samples[i];
  monitor_unlock(banks->monitor);
  free(sounds);
  return is_added;
}

bool sample_library_add_samples(SampleLibrary *banks, const char *name, Sample *const *samples,
                                size_t count) {
  return add_given(banks, name, samples, count, false);
}

bool sample_library_append_sample(SampleLibrary *banks, const char *name, Sample *sample) {
  return add_given(banks, name, &sample, 1, true);
}

// ---- Folders ----

typedef struct Addition {
  SampleLibrary *banks;
  const char *path;
  const FileSource *source; // or NULL
  Rank highest_rank;
} Addition;

// A folder that is added again, as when a script is run again, keeps the files that it has read,
// unless they have changed.
static Sound *sound_for_file(SampleLibrary *banks, const char *path) {
  monitor_lock(banks->monitor);
  Sound *sound = sound_of_file(&banks->table, path);
  bool is_read = sound && sound->progress == SOUND_DONE;
  monitor_unlock(banks->monitor);
  if (sound && (!is_read || sound->stamp == file_stamp(path)))
    return sound;
  monitor_lock(banks->monitor);
  sound = sound_add(&banks->table, SOUND_FILE, path);
  monitor_unlock(banks->monitor);
  return sound;
}

// Closes a reader, which may be NULL. Returns whether there was one.
static bool has_opened(SoundReader *reader) {
  if (reader)
    reader->close(reader);
  return reader != NULL;
}

// NULL if it cannot be copied, or the copy cannot be read.
static Sound *spool_file(const Addition *addition, const char *path, bool is_decoded) {
  SampleLibrary *banks = addition->banks;
  if (!banks->spool && !(banks->spool = spool_new()))
    return NULL;
  SpooledSound spooled = spool_begin(banks->spool);
  const char *reason;
  double share = 1;
  if (!addition->source->copy(addition->source->data, path, is_decoded, &spooled, &share) ||
      !has_opened(spooled_sound_stream(&spooled, &reason))) {
    spooled_discard(&spooled);
    return NULL;
  }
  share = is_decoded ? share : spooled_share_present(&spooled);
  monitor_lock(banks->monitor);
  Sound *sound = sound_add(&banks->table, SOUND_SPOOLED, path);
  if (sound) {
    sound->spooled = spooled;
    sound->share_present = share;
    sound->is_measured = true;
  }
  monitor_unlock(banks->monitor);
  return sound;
}

// A source belongs to the host's thread, so a long file is put where any thread can read it later.
// The first of these that works is used: the file itself, a copy of it, or the frames that the host
// decodes. NULL if none does, or the file is short.
static Sound *long_sound_from_source(const Addition *addition, const char *path) {
  char real[PATH_ROOM];
  const char *reason;
  if (!addition->source->is_long(addition->source->data, path, real))
    return NULL;
  if (real[0] && has_opened(sound_file_stream(real, &reason)))
    return sound_for_file(addition->banks, real);
  Sound *sound = sound_file_unavailable_reason() ? NULL : spool_file(addition, path, false);
  return sound ? sound : spool_file(addition, path, true);
}

// Any other file of a source is read now. A broken one keeps its number.
static Sound *read_from_source(Work *w, const Addition *addition, const char *path, Notice ***end) {
  SampleLibrary *banks = addition->banks;
  Sound *sound = long_sound_from_source(addition, path);
  if (sound)
    return sound;
  monitor_lock(banks->monitor);
  sound = add_given_sound(banks, path);
  monitor_unlock(banks->monitor);
  if (!sound)
    return NULL;
  const char *reason;
  sound->sample = addition->source->read(addition->source->data, path, &reason);
  if (reason) {
    **end = WORK_NEW(
        w, Notice,
        work_format(w, "cannot read %s'%s': %s", sound->sample ? "all of " : "", path, reason));
    *end = &(**end)->next;
  }
  return sound;
}

// One for each of the folder's files.
static Sound **make_sounds(Work *w, const Addition *addition, SampleFolder *folder) {
  Sound **sounds = work_alloc(w, folder->file_count * sizeof(Sound *));
  Notice **end = &folder->notices;
  while (*end)
    end = &(*end)->next;
  Notice **first_unread = end;
  bool has_sound = !addition->source;
  for (size_t i = 0; i < folder->file_count; i++) {
    const char *path = folder->files[i].path;
    sounds[i] = addition->source ? read_from_source(w, addition, path, &end)
                                 : sound_for_file(addition->banks, path);
    if (!sounds[i])
      work_fail(w, "out of memory");
    has_sound = has_sound || sound_has_file(sounds[i]) || sounds[i]->sample;
  }
  if (!has_sound && *first_unread)
    work_fail(w, "%s", (*first_unread)->text);
  return sounds;
}

// A name that a library brings along by the way must not take over a bank that a piece relies on.
static Rank rank_of(const Addition *addition, NameSource source) {
  Rank rank = source == NAME_OF_NESTED ? RANK_NESTED : RANK_LOOSE;
  if (source == NAME_OF_FOLDER || (source == NAME_OF_SECONDARY_FOLDER && addition->source))
    rank = RANK_FOLDER;
  return rank < addition->highest_rank ? rank : addition->highest_rank;
}

// Nobody chose the system's samples, so they bring only their files' names, and hide no instrument.
static bool is_left_out(const Addition *addition, const BankPlan *plan) {
  return addition->highest_rank == RANK_SYSTEM &&
         (plan->source != NAME_OF_FILE || instrument_find(plan->name));
}

// Changes all the banks under one lock, so that no onset finds the folder half added.
static void add_folder(Work *w, void *data) {
  const Addition *addition = data;
  SampleLibrary *banks = addition->banks;
  SampleFolder folder = sample_folder_scan(w, addition->path, addition->source);
  const BankPlan *plans = bank_layout(w, &folder);
  Sound **sounds = make_sounds(w, addition, &folder);
  Sound **chosen = work_alloc(w, folder.file_count * sizeof(Sound *));
  uint64_t origin = addition->source ? 0 : bank_origin(folder.path);
  bool has_memory = true;

  monitor_lock(banks->monitor);
  if (origin)
    bank_remove_origin(&banks->table, origin);
  for (const BankPlan *plan = plans; plan && has_memory; plan = plan->next) {
    Bank model = {.rank = rank_of(addition, plan->source),
                  .origin = origin,
                  .can_grow = addition->source != NULL,
                  .path = plan->path,
                  .folder_length = strlen(folder.path)};
    if (is_left_out(addition, plan))
      continue;
    for (size_t i = 0; i < plan->count; i++)
      chosen[i] = sounds[plan->files[i]];
    has_memory = add_or_append(banks, plan->name, &model, chosen, plan->count);
  }
  bool is_quiet = addition->highest_rank == RANK_SYSTEM || addition->highest_rank == RANK_PACK;
  for (const Notice *notice = folder.notices; notice && !is_quiet; notice = notice->next)
    sample_library_warn(banks, "%s", notice->text);
  monitor_unlock(banks->monitor);
  if (!has_memory)
    work_fail(w, "out of memory");
}

// Returns NULL, or `problem` with the failure in it.
static const char *try_task(Task task, void *data, char problem[WORK_ERROR_SIZE]) {
  Work w;
  work_init(&w);
  bool is_done = work_try(&w, task, data);
  if (!is_done)
    snprintf(problem, WORK_ERROR_SIZE, "%s", w.error);
  work_free(&w);
  return is_done ? NULL : problem;
}

const char *sample_library_add_folder(SampleLibrary *banks, const char *path) {
  const char *reason = sound_file_unavailable_reason();
  return reason ? reason : sample_library_add_source(banks, path, NULL);
}

const char *sample_library_add_source(SampleLibrary *banks, const char *path,
                                      const FileSource *source) {
  return try_task(add_folder, &(Addition){banks, path, source, RANK_FOLDER}, banks->problem);
}

static void check_folder(Work *w, void *data) {
  sample_folder_check(w, ((const Addition *)data)->path);
}

const char *sample_library_check_folder(const char *path, char problem[WORK_ERROR_SIZE]) {
  const char *reason = sound_file_unavailable_reason();
  return reason ? reason : try_task(check_folder, &(Addition){.path = path}, problem);
}

const char *sample_library_add_found(SampleLibrary *banks, const char *path, Rank rank) {
  return try_task(add_folder, &(Addition){banks, path, NULL, rank}, banks->problem);
}
