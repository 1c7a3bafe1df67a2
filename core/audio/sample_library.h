// Finding the sound that `s` and `n` name: in the user's folders, in a pack, or built in.
//
// Any thread but the audio callback may use these. A sample lasts as long as its SampleLibrary.
#pragma once

#include "audio/instruments.h"
#include "audio/sample_folder.h"
#include "audio/sound_reader.h"
#include "audio/soundfont/note_store.h"
#include "base/work.h"

// Among the user's application data. Each folder in it is a pack, which every library starts with.
#define SAMPLE_PACKS_FOLDER "neap/samples"

typedef struct SampleLibrary SampleLibrary;

SampleLibrary *sample_library_new(void); // NULL when memory has run out
void sample_library_free(SampleLibrary *banks);

// ---- For the thread that owns the library ----

// Returns it, to be kept until one more sample_library_free.
SampleLibrary *sample_library_share(SampleLibrary *banks);

// Adds the banks that bank_layout.h finds in `path`, in place of those that it had before. What is
// left out is warned of. Returns NULL, or what is wrong, which lasts until the next call.
const char *sample_library_add_folder(SampleLibrary *banks, const char *path);

// Likewise, but reads every short file now, and
// adds to the end of banks as sample_library_append_sample.
const char *sample_library_add_source(SampleLibrary *banks, const char *path,
                                      const FileSource *source);

// Returns what adding it would, and may use `problem` for that.
const char *sample_library_check_folder(const char *path, char problem[WORK_ERROR_SIZE]);

// Adds one bank of at least one sample. Takes them over, unless it
// returns false for lack of memory.
bool sample_library_add_samples(SampleLibrary *banks, const char *name, Sample *const *samples,
                                size_t count);

// Adds a sample to the end of a bank that was begun in this way, or else begins one. Takes it over,
// unless it returns false for lack of memory.
bool sample_library_append_sample(SampleLibrary *banks, const char *name, Sample *sample);

// All that `s` can name, except the fallback banks, in byte order.
const char **sample_library_names(SampleLibrary *banks, Work *w, size_t *count);

typedef struct SoundOrigin {
  const char *folder; // that its bank was added with, or ""
  size_t count;       // of the sounds in its bank; 0 if there is no bank
  bool is_fallback;   // built-in sounds are played in place of a bank of Dirt-Samples
} SoundOrigin;

// Of what plays under that name.
SoundOrigin sample_library_origin(SampleLibrary *banks, Work *w, const char *name);

// ---- For any thread ----

typedef enum Finding {
  FOUND_SAMPLE,
  FOUND_INSTRUMENT,
  FOUND_PROGRAM,
  FOUND_RECORDING,
  FOUND_LOADING,
  FOUND_NOTHING
} Finding;

typedef struct Found {
  Finding what;
  const Sample *sample;
  const Instrument *instrument;
  int program;         // of General MIDI, whose notes are in the note store
  struct Sound *sound; // a recording, which lasts as long as the library
} Found;

NoteStore *sample_library_notes(const SampleLibrary *banks);

// `index` is truncated, and wraps. What is not yet in memory is loaded now if `may_wait`, and
// otherwise on a thread of the library's own: ask again later.
Found sample_library_find(SampleLibrary *banks, const char *name, double index, bool may_wait);

// Likewise for a stem: in place of a sample it finds a recording, and reads nothing.
Found sample_library_find_recording(SampleLibrary *banks, const char *name, double index);

// Opens such a recording, which may take a while. On failure, warns and returns NULL.
SoundReader *sample_library_open(SampleLibrary *banks, struct Sound *sound);

// Says what is wrong with it, unless something has been said before.
void sample_library_warn_of_stem(SampleLibrary *banks, struct Sound *sound, const char *problem);

// Loads a sound that may be wanted soon, and warns of nothing.
void sample_library_prepare(SampleLibrary *banks, const char *name, double index, bool may_wait);

enum { SAMPLE_WARNING_SIZE = 2048 };

// An unknown sound or a broken file is warned of once. Returns false if there is nothing to say.
bool sample_library_take_warning(SampleLibrary *banks, char text[SAMPLE_WARNING_SIZE]);
