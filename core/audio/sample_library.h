// Finding the sound that `s` and `n` name: in the user's folders, in SuperDirt's, or built in.
//
// Any thread but the audio callback may use these. A sample lasts as long as its SampleLibrary.
#pragma once

#include "audio/instruments.h"
#include "base/work.h"

typedef struct SampleLibrary SampleLibrary;

SampleLibrary *sample_library_new(void); // NULL when memory has run out
void sample_library_free(SampleLibrary *banks);

// ---- For the thread that owns the library ----

// Returns it, to be kept until one more sample_library_free.
SampleLibrary *sample_library_share(SampleLibrary *banks);

// Each folder inside `path` is a bank, as is `path` if it holds sounds. Later ones hide earlier
// banks of the same name, and all hide the built-in sounds. Returns NULL, or what is wrong.
const char *sample_library_add_folder(SampleLibrary *banks, const char *path);

// Returns what adding it would.
const char *sample_library_check_folder(const char *path);

// As sample_library_add_folder, for one bank of at least one sample. Takes them over, unless it
// returns false for lack of memory.
bool sample_library_add_samples(SampleLibrary *banks, const char *name, Sample *const *samples,
                                size_t count);

// Adds a sample to the end of a bank that was begun in this way, or else begins one. Takes it over,
// unless it returns false for lack of memory.
bool sample_library_append_sample(SampleLibrary *banks, const char *name, Sample *sample);

// All that `s` can name, in byte order.
const char **sample_library_names(SampleLibrary *banks, Work *w, size_t *count);

// ---- For any thread ----

typedef enum Finding { FOUND_SAMPLE, FOUND_INSTRUMENT, FOUND_LOADING, FOUND_NOTHING } Finding;

typedef struct Found {
  Finding what;
  const Sample *sample;
  const Instrument *instrument;
} Found;

// `index` is truncated, and wraps. What is not yet in memory is loaded now if `may_wait`, and
// otherwise on a thread of the library's own: ask again later.
Found sample_library_find(SampleLibrary *banks, const char *name, double index, bool may_wait);

// Loads a sound that may be wanted soon, and warns of nothing.
void sample_library_prepare(SampleLibrary *banks, const char *name, double index, bool may_wait);

enum { SAMPLE_WARNING_SIZE = 512 };

// An unknown sound or a broken file is warned of once. Returns false if there is nothing to say.
bool sample_library_take_warning(SampleLibrary *banks, char text[SAMPLE_WARNING_SIZE]);
