// Listing a folder.
#pragma once

#include "base/work.h"

typedef enum EntryKind { ENTRY_FILE, ENTRY_FOLDER, ENTRY_UNUSABLE } EntryKind;

typedef struct FolderEntry {
  const char *name;
  EntryKind kind;
  const char *target;  // for a link to a folder, that folder's real path
  const char *problem; // why it is unusable
} FolderEntry;

typedef struct Folder {
  FolderEntry *entries; // in no order
  size_t count;
} Folder;

// Returns NULL, or what went wrong. Only links cost a system call each.
const char *folder_list(Work *w, const char *path, Folder *folder);

// Fills in all but the name, for what is at `path`. Links are followed.
void folder_inspect(Work *w, const char *path, FolderEntry *entry);

// The absolute path that has no link in it. On failure, returns NULL and sets errno.
const char *folder_real_path(Work *w, const char *path);

// An absolute path that ends in the folder's name. It fails likewise.
const char *folder_full_path(Work *w, const char *path);
