// Finding the sound that `s` and `n` name: in the user's folders, in SuperDirt's, or built in.
//
// Any thread but the audio callback may use these. A sample lasts as long as its Banks.
#pragma once

#include "audio/instruments.h"
#include "base/work.h"

typedef struct Banks Banks;

Banks *banks_new(void); // NULL when memory has run out
void banks_free(Banks *banks);

// ---- For the thread that owns the banks ----

// Returns them, to be kept until one more banks_free.
Banks *banks_share(Banks *banks);

// Each folder inside `path` is a bank, as is `path` if it holds sounds. Later ones hide earlier
// banks of the same name, and all hide the built-in sounds. Returns NULL, or what is wrong.
const char *banks_add_folder(Banks *banks, const char *path);

// Returns what adding it would.
const char *banks_check_folder(const char *path);

// As banks_add_folder, for one bank of at least one sample. Takes them over, unless it returns
// false for lack of memory.
bool banks_add_samples(Banks *banks, const char *name, Sample *const *samples, size_t count);

// Adds a sample to the end of a bank that was begun in this way, or else begins one. Takes it over,
// unless it returns false for lack of memory.
bool banks_append_sample(Banks *banks, const char *name, Sample *sample);

// All that `s` can name, in byte order.
const char **banks_names(Banks *banks, Work *w, size_t *count);

// ---- For any thread ----

typedef enum Finding { FOUND_SAMPLE, FOUND_INSTRUMENT, FOUND_LOADING, FOUND_NOTHING } Finding;

typedef struct Found {
  Finding what;
  const Sample *sample;
  const Instrument *instrument;
} Found;

// `index` is truncated, and wraps. What is not yet in memory is loaded now if `may_wait`, and
// otherwise on a thread of the Banks' own: ask again later.
Found banks_find(Banks *banks, const char *name, double index, bool may_wait);

// Loads a sound that may be wanted soon, and warns of nothing.
void banks_prepare(Banks *banks, const char *name, double index, bool may_wait);

enum { BANKS_WARNING_SIZE = 512 };

// An unknown sound or a broken file is warned of once. Returns false if there is nothing to say.
bool banks_take_warning(Banks *banks, char text[BANKS_WARNING_SIZE]);
