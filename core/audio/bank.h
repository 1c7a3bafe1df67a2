// The tables of a SampleLibrary: its sounds, and the banks that number them. One sound may be in
// several banks. Nothing here locks; the library's lock guards it all.
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "audio/spool.h"

typedef enum Progress { SOUND_UNASKED, SOUND_QUEUED, SOUND_LOADING, SOUND_DONE } Progress;

typedef enum SoundKind {
  SOUND_FILE,
  SOUND_SPOOLED,
  SOUND_BUILT_IN,
  SOUND_FALLBACK,
  SOUND_GIVEN
} SoundKind;

// It lasts as long as its table, since its sample may be sounding.
typedef struct Sound {
  SoundKind kind;
  int variant; // of a built-in one or a fallback
  Progress progress;
  uint64_t stamp;       // of its file, when that was read
  Sample *sample;       // once it is done, unless it is broken
  const char *problem;  // what is wrong with it, until that has been said
  SpooledSound spooled; // for that kind
  double share_present; // see truncation.h; only if it `is_measured`
  bool is_measured;
  bool has_stem_warning; // a problem with streaming it has been told
  struct Sound *next_queued, *next_in_bucket;
  char path[]; // for a built-in one or a fallback, the name of its bank
} Sound;

// Of the banks that share a name, the highest rank plays, and of those the newest.
typedef enum Rank {
  RANK_FALLBACK,
  RANK_SYSTEM,
  RANK_BUILT_IN,
  RANK_NESTED,
  RANK_SUPERDIRT,
  RANK_PACK,
  RANK_LOOSE,
  RANK_FOLDER
} Rank;

typedef struct Bank {
  struct Bank *next_in_bucket; // an older one
  Sound **sounds;
  size_t count;
  Rank rank;
  uint64_t origin;      // stands for the folder that it was added with, or is 0
  bool can_grow;        // the host gave its sounds
  bool has_warned;      // that it is hidden
  const char *path;     // what it is named after, or ""
  size_t folder_length; // how much of that path is the folder that it was added with
  char name[];
} Bank;

enum { BANK_BUCKETS = 1024, SOUND_BUCKETS = 8192 };

// Two hash tables, by name and by path. All zeroes is empty.
typedef struct BankTable {
  Bank *banks[BANK_BUCKETS];
  Sound *sounds[SOUND_BUCKETS];
} BankTable;

void bank_table_free(BankTable *table);

// ---- Sounds ----

static inline bool sound_has_file(const Sound *sound) {
  return sound->kind == SOUND_FILE || sound->kind == SOUND_SPOOLED;
}

// An unasked one, which is the newest of that path. NULL when memory has run out.
Sound *sound_add(BankTable *table, SoundKind kind, const char *path);

// The newest for that file, or NULL.
Sound *sound_of_file(const BankTable *table, const char *path);

// Reads or synthesises it, and so needs no lock. `reason` is as for sound_file_read.
Sample *sound_load(const Sound *sound, uint64_t *stamp, const char **reason);

// ---- Banks ----

// Adds a copy of `model` with these sounds, at least one. Returns false when memory has run out.
bool bank_add(BankTable *table, const char *name, const Bank *model, Sound *const *sounds,
              size_t count);

// Likewise, at the end of a bank.
bool bank_append(Bank *bank, Sound *const *sounds, size_t count);

uint64_t bank_origin(const char *folder);
void bank_remove_origin(BankTable *table, uint64_t origin);

// The one that plays, and the one that was added last. Each is NULL if none has that name.
Bank *bank_named(const BankTable *table, const char *name);
Bank *bank_newest(const BankTable *table, const char *name);

// Goes through them all, hidden ones too: from NULL to the first, and from the last to NULL.
const Bank *bank_after(const BankTable *table, const Bank *bank);
