// The platform calls for folders, for POSIX.
#include "platform/folder.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>

const char *folder_real_path(Work *w, const char *path) {
  char real[PATH_MAX];
  return realpath(path, real) ? work_copy_text(w, real, strlen(real)) : NULL;
}

// A link keeps its own name; "." and the like are given the one that they stand for.
const char *folder_full_path(Work *w, const char *path) {
  const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
  return path[0] == '/' && name[0] && name[0] != '.' ? path : folder_real_path(w, path);
}

static const char *explain(int error) {
  if (error == ELOOP)
    return "it is a link that loops";
  return error == ENOENT ? "it is a link to something that does not exist" : strerror(error);
}

void folder_inspect(Work *w, const char *path, FolderEntry *entry) {
  struct stat status;
  *entry = (FolderEntry){entry->name, ENTRY_UNUSABLE};
  if (stat(path, &status) != 0)
    entry->problem = explain(errno);
  else if (S_ISREG(status.st_mode))
    entry->kind = ENTRY_FILE;
  else if (S_ISDIR(status.st_mode))
    *entry = (FolderEntry){entry->name, ENTRY_FOLDER, folder_real_path(w, path)};
  else
    entry->problem = "it is neither a plain file nor a folder";
}

typedef struct Listing {
  const char *path;
  struct dirent **found;
  Folder *folder;
} Listing;

// Some file systems give no type, and then every entry is inspected.
static void copy_entries(Work *w, void *data) {
  Listing *listing = data;
  Folder *folder = listing->folder;
  folder->entries = work_alloc(w, folder->count * sizeof *folder->entries);
  for (size_t i = 0; i < folder->count; i++) {
    const struct dirent *found = listing->found[i];
    FolderEntry *entry = &folder->entries[i];
    *entry = (FolderEntry){work_copy_text(w, found->d_name, strlen(found->d_name)), ENTRY_FILE};
    if (found->d_type == DT_DIR)
      entry->kind = ENTRY_FOLDER;
    else if (found->d_type != DT_REG)
      folder_inspect(w, work_format(w, "%s/%s", listing->path, entry->name), entry);
  }
}

const char *folder_list(Work *w, const char *path, Folder *folder) {
  Listing listing = {path, NULL, folder};
  int count = scandir(path, &listing.found, NULL, NULL);
  if (count < 0)
    return strerror(errno);
  folder->count = (size_t)count;
  bool is_copied = work_try(w, copy_entries, &listing);
  for (int i = 0; i < count; i++)
    free(listing.found[i]);
  free(listing.found);
  if (!is_copied)
    work_rethrow(w);
  return NULL;
}
