// What every SampleLibrary starts with. No other thread has it yet, so nothing here locks.
#include <stdio.h>
#include <stdlib.h>

#include "audio/fallback_banks.h"
#include "audio/sample_library_internal.h"
#include "audio/sound_file.h"
#include "base/folder.h"
#include "pattern/pattern.h"

enum { PATH_SIZE = 4096 };

#define DIRT_PACK "Dirt-Samples"

// ---- Banks that are synthesised ----

static bool add_synthesised(BankTable *table, const char *name, SoundKind kind, int count) {
  Sound **sounds = calloc((size_t)count, sizeof(Sound *));
  bool is_added = sounds != NULL;
  for (int i = 0; is_added && i < count; i++) {
    sounds[i] = sound_add(table, kind, name);
    is_added = sounds[i] != NULL;
    if (is_added)
      sounds[i]->variant = i;
  }
  Bank model = {.rank = kind == SOUND_FALLBACK ? RANK_FALLBACK : RANK_BUILT_IN};
  is_added = is_added && bank_add(table, name, &model, sounds, (size_t)count);
  free(sounds);
  return is_added;
}

static bool add_kit_and_fallbacks(BankTable *table) {
  const char *name;
  for (size_t i = 0; (name = fallback_bank_name(i)); i++)
    if (!add_synthesised(table, name, SOUND_FALLBACK, fallback_bank_size(name)))
      return false;
  for (size_t i = 0; (name = kit_name(i)); i++)
    if (!add_synthesised(table, name, SOUND_BUILT_IN, kit_variants(name)))
      return false;
  return true;
}

// ---- Folders ----

// These hide nothing, so libsndfile need not be loaded before one of them is played.
static void add_sonic_pi(SampleLibrary *banks) {
  char path[PATH_SIZE];
  if (platform_system_data_path("sonic-pi/samples", path, sizeof path))
    sample_library_add_found(banks, path, RANK_SYSTEM);
}

// Without libsndfile its banks would only hide the built-in sounds.
static void add_dirt(SampleLibrary *banks, const char *place) {
  char path[PATH_SIZE];
  if (platform_data_path(place, path, sizeof path) && !sound_file_unavailable_reason())
    sample_library_add_found(banks, path, RANK_SUPERDIRT);
}

static void add_pack(SampleLibrary *banks, const char *path) {
  const char *problem = sound_file_unavailable_reason();
  if (!problem)
    problem = sample_library_add_found(banks, path, RANK_PACK);
  if (problem)
    sample_library_warn(banks, "cannot load samples from %s: %s", path, problem);
}

static int in_byte_order(const void *a, const void *b) {
  return strcmp(((const FolderEntry *)a)->name, ((const FolderEntry *)b)->name);
}

// A pack that is still being installed has a name that starts with a dot.
static void add_packs(Work *w, void *banks) {
  char path[PATH_SIZE];
  Folder packs;
  if (!platform_data_path(SAMPLE_PACKS_FOLDER, path, sizeof path))
    return;
  const char *problem = folder_list(w, path, &packs);
  if (problem)
    work_fail(w, "cannot load samples from %s: %s", path, problem);
  qsort(packs.entries, packs.count, sizeof *packs.entries, in_byte_order);
  for (const FolderEntry *pack = packs.entries; pack < packs.entries + packs.count; pack++)
    if (pack->kind != ENTRY_FILE && pack->name[0] != '.' && strcmp(pack->name, DIRT_PACK) != 0)
      add_pack(banks, work_format(w, "%s/%s", path, pack->name));
}

// From the lowest rank up, since a bank that is hidden by an older one is warned of.
SampleLibrary *sample_library_new(void) {
  SampleLibrary *banks = sample_library_new_empty();
  if (!banks || !add_kit_and_fallbacks(&banks->table)) {
    sample_library_free(banks);
    return NULL;
  }
  add_sonic_pi(banks);
  add_dirt(banks, "SuperCollider/downloaded-quarks/" DIRT_PACK);
  add_dirt(banks, SAMPLE_PACKS_FOLDER "/" DIRT_PACK);
  Work w;
  work_init(&w);
  if (!work_try(&w, add_packs, banks))
    sample_library_warn(banks, "%s", w.error);
  work_free(&w);
  return banks;
}
