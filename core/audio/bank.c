#include "audio/bank.h"

#include <stdlib.h>
#include <string.h>

#include "audio/fallback_banks.h"
#include "audio/instruments.h"
#include "audio/sound_file.h"
#include "audio/truncation.h"
#include "platform/platform.h"

// FNV-1a.
static uint64_t hash_of(const char *text) {
  uint64_t hash = 0xCBF29CE484222325;
  for (; *text; text++)
    hash = (hash ^ (unsigned char)*text) * 0x100000001B3;
  return hash;
}

// ---- Sounds ----

Sound *sound_add(BankTable *table, SoundKind kind, const char *path) {
  size_t size = strlen(path) + 1;
  Sound *sound = calloc(1, sizeof *sound + size), **bucket;
  if (!sound)
    return NULL;
  bucket = &table->sounds[hash_of(path) % SOUND_BUCKETS];
  *sound = (Sound){kind, .next_in_bucket = *bucket};
  memcpy(sound->path, path, size);
  return *bucket = sound;
}

Sound *sound_of_file(const BankTable *table, const char *path) {
  Sound *sound = table->sounds[hash_of(path) % SOUND_BUCKETS];
  while (sound && (sound->kind != SOUND_FILE || strcmp(sound->path, path) != 0))
    sound = sound->next_in_bucket;
  return sound;
}

Sample *sound_load(const Sound *sound, uint64_t *stamp, const char **reason) {
  *stamp = sound->kind == SOUND_FILE ? file_stamp(sound->path) : 0;
  if (sound->kind == SOUND_FILE)
    return sound_file_read(sound->path, reason);
  if (sound->kind == SOUND_SPOOLED) {
    Sample *sample = spooled_sound_load(&sound->spooled, reason);
    *reason = sound->share_present < 1 ? TRUNCATED : *reason;
    return sample;
  }
  Sample *sample = sound->kind == SOUND_FALLBACK ? fallback_bank_make(sound->path, sound->variant)
                                                 : kit_make(sound->path, sound->variant);
  *reason = sample ? NULL : "out of memory";
  return sample;
}

// ---- Banks ----

bool bank_append(Bank *bank, Sound *const *sounds, size_t count) {
  Sound **grown = realloc(bank->sounds, (bank->count + count) * sizeof(Sound *));
  if (!grown)
    return false;
  memcpy(grown + bank->count, sounds, count * sizeof(Sound *));
  bank->sounds = grown;
  bank->count += count;
  return true;
}

bool bank_add(BankTable *table, const char *name, const Bank *model, Sound *const *sounds,
              size_t count) {
  const char *path = model->path ? model->path : "";
  size_t name_size = strlen(name) + 1, path_size = strlen(path) + 1;
  Bank *bank = calloc(1, sizeof *bank + name_size + path_size);
  if (!bank)
    return false;
  Bank **bucket = &table->banks[hash_of(name) % BANK_BUCKETS];
  *bank = (Bank){*bucket, .rank = model->rank, model->origin, model->can_grow};
  bank->folder_length = model->folder_length;
  memcpy(bank->name, name, name_size);
  bank->path = memcpy(bank->name + name_size, path, path_size);
  if (!bank_append(bank, sounds, count)) {
    free(bank);
    return false;
  }
  *bucket = bank;
  return true;
}

static void remove_bank(Bank **link) {
  Bank *bank = *link;
  *link = bank->next_in_bucket;
  free(bank->sounds);
  free(bank);
}

uint64_t bank_origin(const char *folder) {
  return hash_of(folder) | 1;
}

void bank_remove_origin(BankTable *table, uint64_t origin) {
  for (size_t i = 0; i < BANK_BUCKETS; i++) {
    for (Bank **link = &table->banks[i]; *link;) {
      if ((*link)->origin == origin)
        remove_bank(link);
      else
        link = &(*link)->next_in_bucket;
    }
  }
}

Bank *bank_newest(const BankTable *table, const char *name) {
  Bank *bank = table->banks[hash_of(name) % BANK_BUCKETS];
  while (bank && strcmp(bank->name, name) != 0)
    bank = bank->next_in_bucket;
  return bank;
}

Bank *bank_named(const BankTable *table, const char *name) {
  Bank *best = bank_newest(table, name);
  for (Bank *bank = best; bank; bank = bank->next_in_bucket)
    if (bank->rank > best->rank && strcmp(bank->name, name) == 0)
      best = bank;
  return best;
}

const Bank *bank_after(const BankTable *table, const Bank *bank) {
  if (bank && bank->next_in_bucket)
    return bank->next_in_bucket;
  for (size_t i = bank ? hash_of(bank->name) % BANK_BUCKETS + 1 : 0; i < BANK_BUCKETS; i++)
    if (table->banks[i])
      return table->banks[i];
  return NULL;
}

void bank_table_free(BankTable *table) {
  for (size_t i = 0; i < BANK_BUCKETS; i++)
    while (table->banks[i])
      remove_bank(&table->banks[i]);
  for (size_t i = 0; i < SOUND_BUCKETS; i++) {
    while (table->sounds[i]) {
      Sound *sound = table->sounds[i];
      table->sounds[i] = sound->next_in_bucket;
      free(sound->sample);
      free(sound);
    }
  }
}
