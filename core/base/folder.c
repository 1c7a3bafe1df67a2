#include "base/folder.h"

#include <errno.h>

#include "platform/platform.h"

enum { FIRST_ROOM = 16 };

const char *folder_real_path(Work *w, const char *path) {
  char real[PATH_ROOM];
  return file_resolve(path, real) ? work_copy_text(w, real, strlen(real)) : NULL;
}

// A link keeps its own name; "." and the like are given the one that they stand for.
const char *folder_full_path(Work *w, const char *path) {
  char *full = work_copy_text(w, path, strlen(path));
  path_use_slashes(full);
  const char *slash = strrchr(full, '/'), *name = slash ? slash + 1 : full;
  return path_is_absolute(full) && name[0] && name[0] != '.' ? full : folder_real_path(w, path);
}

static const char *explain(int error) {
  if (error == ELOOP)
    return "it is a link that loops";
  return error == ENOENT ? "it is a link to something that does not exist" : strerror(error);
}

void folder_inspect(Work *w, const char *path, FolderEntry *entry) {
  FileKind kind = file_kind(path);
  *entry = (FolderEntry){entry->name, ENTRY_UNUSABLE};
  if (kind == FILE_MISSING)
    entry->problem = explain(errno);
  else if (kind == FILE_PLAIN)
    entry->kind = ENTRY_FILE;
  else if (file_is_folder(path))
    *entry = (FolderEntry){entry->name, ENTRY_FOLDER, folder_real_path(w, path)};
  else
    entry->problem = "it is neither a plain file nor a folder";
}

typedef struct Listing {
  const char *path;
  FolderReader *reader;
  Folder folder;
  size_t room;
  int error;
} Listing;

static void make_room(Work *w, Listing *listing) {
  Folder *folder = &listing->folder;
  listing->room = listing->room ? 2 * listing->room : FIRST_ROOM;
  FolderEntry *entries = work_alloc(w, listing->room * sizeof *entries);
  if (folder->entries)
    memcpy(entries, folder->entries, folder->count * sizeof *entries);
  folder->entries = entries;
}

static void read_entries(Work *w, void *data) {
  Listing *listing = data;
  ListedKind kind;
  make_room(w, listing);
  for (const char *name; (name = folder_reader_next(listing->reader, &kind));) {
    if (listing->folder.count == listing->room)
      make_room(w, listing);
    FolderEntry *entry = &listing->folder.entries[listing->folder.count++];
    *entry = (FolderEntry){work_copy_text(w, name, strlen(name)),
                           kind == LISTED_FOLDER ? ENTRY_FOLDER : ENTRY_FILE};
    if (kind == LISTED_UNKNOWN)
      folder_inspect(w, work_format(w, "%s/%s", listing->path, name), entry);
  }
  listing->error = errno;
}

const char *folder_list(Work *w, const char *path, Folder *folder) {
  Listing listing = {path, folder_reader_open(path)};
  if (!listing.reader)
    return strerror(errno);
  bool is_read = work_try(w, read_entries, &listing);
  folder_reader_close(listing.reader);
  if (!is_read)
    work_rethrow(w);
  *folder = listing.folder;
  return listing.error ? strerror(listing.error) : NULL;
}
