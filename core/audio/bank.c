#include "audio/bank.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "audio/instruments.h"
#include "audio/sound_file.h"
#include "base/work.h"
#include "platform/platform.h"

Bank *bank_new(const char *name, size_t count) {
  size_t size = strlen(name) + 1;
  Bank *bank = calloc(1, sizeof *bank + size);
  Sound *sounds = calloc(count, sizeof *sounds);
  if (!bank || !sounds) {
    free(bank);
    free(sounds);
    return NULL;
  }
  *bank = (Bank){NULL, sounds, count};
  memcpy(bank->name, name, size);
  for (size_t i = 0; i < count; i++)
    sounds[i].bank = bank;
  return bank;
}

void bank_free_all(Bank *bank) {
  while (bank) {
    Bank *next = bank->next;
    for (size_t i = 0; i < bank->count; i++) {
      free(bank->sounds[i].path);
      free(bank->sounds[i].sample);
    }
    free(bank->sounds);
    free(bank);
    bank = next;
  }
}

bool bank_is_same(const Bank *a, const Bank *b) {
  if (a->count != b->count || strcmp(a->name, b->name) != 0)
    return false;
  for (const Sound *x = a->sounds, *y = b->sounds; x < a->sounds + a->count; x++, y++)
    if (!x->path || !y->path || x->stamp != y->stamp || strcmp(x->path, y->path) != 0)
      return false;
  return true;
}

Sample *sound_load(const Sound *sound, const char **reason) {
  if (sound->path)
    return sound_file_read(sound->path, reason);
  Sample *sample = kit_make(sound->bank->name, (int)(sound - sound->bank->sounds));
  *reason = sample ? NULL : "out of memory";
  return sample;
}

// ---- Folders ----

static bool is_sound_file(const FolderEntry *entry) {
  static const char *const endings[] = {".wav", ".aif", ".aiff", ".aifc", ".flac", ".ogg"};
  const char *ending = strrchr(entry->path, '.');
  for (size_t i = 0; i < COUNT_OF(endings); i++)
    if (!entry->is_folder && ending && strcasecmp(ending, endings[i]) == 0)
      return true;
  return false;
}

// Takes the paths out of the listing. Returns false when memory has run out.
static bool gather_sounds(Folder *folder, Bank **found) {
  size_t count = 0;
  for (size_t i = 0; i < folder->count; i++)
    count += is_sound_file(&folder->entries[i]);
  if (count == 0)
    return true;
  Bank *bank = bank_new(strrchr(folder->path, '/') + 1, count);
  if (!bank)
    return false;
  Sound *sound = bank->sounds;
  for (FolderEntry *entry = folder->entries; sound < bank->sounds + count; entry++) {
    if (is_sound_file(entry)) {
      *sound++ = (Sound){entry->path, entry->stamp, .bank = bank};
      entry->path = NULL;
    }
  }
  bank->next = *found;
  *found = bank;
  return true;
}

// One that cannot be read is passed over, like any other that is no bank.
static bool gather_inner(const char *path, Bank **found) {
  Folder folder;
  bool is_done = folder_list(path, &folder) != NULL || gather_sounds(&folder, found);
  folder_free(&folder);
  return is_done;
}

static const char *gather(Folder *folder, Bank **found) {
  bool has_memory = gather_sounds(folder, found);
  for (size_t i = 0; i < folder->count && has_memory; i++)
    if (folder->entries[i].is_folder)
      has_memory = gather_inner(folder->entries[i].path, found);
  if (!has_memory)
    return "out of memory";
  return *found ? NULL : "no wav, aiff, flac or ogg file is in it, or in a folder just inside it";
}

const char *bank_scan(const char *path, Bank **found) {
  *found = NULL;
  Folder folder;
  const char *problem = folder_list(path, &folder);
  if (!problem)
    problem = gather(&folder, found);
  folder_free(&folder);
  if (problem) {
    bank_free_all(*found);
    *found = NULL;
  }
  return problem;
}
