// Finding the sound files in a folder and in all the folders inside it. No file is opened.
#pragma once

#include "audio/spool.h"
#include "base/folder.h"
#include "platform/platform.h"

// How many folders deep the search goes.
enum { MAX_FOLDER_DEPTH = 12 };

// Files that the operating system cannot reach, such as those in a game's archive.
typedef struct FileSource {
  const char *real_path; // of the top folder, or NULL if it has none
  // As folder_list.
  const char *(*list)(Work *w, void *data, const char *path, Folder *folder);
  // As sound_file_read, but `reason` need only last until the next call.
  Sample *(*read)(void *data, const char *path, const char **reason);
  // Whether a file is too long to be read now. If so, `real` gets its path in the system, or "".
  bool (*is_long)(void *data, const char *path, char real[PATH_ROOM]);
  // Appends all of a long file to `sound`: as it is, or if `is_decoded` as frames, and then sets
  // their format and `share_present` (truncation.h). Returns false on failure.
  bool (*copy)(void *data, const char *path, bool is_decoded, SpooledSound *sound,
               double *share_present);
  void *data;
} FileSource;

typedef struct SoundPath {
  const char *path;
  bool is_secondary; // its format is one of those that a bank numbers last
} SoundPath;

// A folder with sound files in it or below it. Those are the files from `first` up to `end`, and
// its own come first.
typedef struct Subfolder {
  const char *path, *name;
  int depth; // 0 for the top folder
  size_t first, own_count, end;
  struct Subfolder *next;
} Subfolder;

typedef struct Notice {
  const char *text;
  struct Notice *next;
} Notice;

typedef struct SampleFolder {
  const char *path;
  SoundPath *files; // in byte order within each folder, and the folders likewise
  size_t file_count;
  Subfolder *subfolders; // the top folder is one too
  Notice *notices;       // of what was left out, in order
} SampleFolder;

// `source` is NULL for the file system. Fails if the folder cannot be read, or has no sound file.
SampleFolder sample_folder_scan(Work *w, const char *path, const FileSource *source);

// Fails as that would, but stops at the first sound file.
void sample_folder_check(Work *w, const char *path);
