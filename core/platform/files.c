// The platform calls for files and folders, for POSIX.
#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "platform/platform.h"

// ---- Files ----

enum { PERMISSIONS = 0777 };

FileKind file_kind(const char *path) {
  struct stat status;
  if (stat(path, &status) != 0)
    return FILE_MISSING;
  return S_ISREG(status.st_mode) ? FILE_PLAIN : FILE_SPECIAL;
}

char *file_real_path(const char *path) {
  return realpath(path, NULL);
}

bool file_is_writable(const char *path) {
  return access(path, W_OK) == 0;
}

bool file_seek(FILE *file, int64_t position) {
  return fseeko(file, (off_t)position, SEEK_SET) == 0;
}

bool file_sync(FILE *file) {
  return fsync(fileno(file)) == 0 || errno == EINVAL;
}

bool file_replace(const char *old, const char *replacement) {
  return rename(replacement, old) == 0;
}

void file_copy_permissions(const char *from, FILE *to) {
  struct stat status;
  if (stat(from, &status) == 0)
    fchmod(fileno(to), status.st_mode & PERMISSIONS);
}

long platform_process_id(void) {
  return (long)getpid();
}

// ---- Folders ----

static char *joined(const char *folder, const char *name) {
  size_t size = strlen(folder) + strlen(name) + 2;
  char *path = malloc(size);
  if (path)
    snprintf(path, size, "%s/%s", folder, name);
  return path;
}

// A link keeps its own name; "." and the like are given the one that they stand for.
static char *full_path(const char *path) {
  const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
  return path[0] == '/' && name[0] && name[0] != '.' ? strdup(path) : realpath(path, NULL);
}

// Returns false when memory has run out.
static bool add_entry(Folder *folder, const char *name) {
  char *path = joined(folder->path, name);
  if (!path)
    return false;
  struct stat status;
  if (stat(path, &status) == 0 && (S_ISDIR(status.st_mode) || S_ISREG(status.st_mode))) {
    uint64_t stamp = (uint64_t)status.st_mtime << 32 ^ (uint64_t)status.st_size;
    folder->entries[folder->count++] = (FolderEntry){path, S_ISDIR(status.st_mode), stamp};
  } else {
    free(path);
  }
  return true;
}

static int is_visible(const struct dirent *entry) {
  return entry->d_name[0] != '.';
}

static int in_byte_order(const struct dirent **a, const struct dirent **b) {
  return strcmp((*a)->d_name, (*b)->d_name);
}

const char *folder_list(const char *path, Folder *folder) {
  *folder = (Folder){full_path(path)};
  struct dirent **names;
  int count = folder->path ? scandir(folder->path, &names, is_visible, in_byte_order) : -1;
  if (count < 0)
    return strerror(errno);
  folder->entries = calloc((size_t)count + 1, sizeof *folder->entries);
  bool has_memory = folder->entries != NULL;
  for (int i = 0; i < count; i++) {
    has_memory = has_memory && add_entry(folder, names[i]->d_name);
    free(names[i]);
  }
  free(names);
  return has_memory ? NULL : "out of memory";
}

void folder_free(Folder *folder) {
  for (size_t i = 0; i < folder->count; i++)
    free(folder->entries[i].path);
  free(folder->entries);
  free(folder->path);
}

bool platform_data_path(const char *name, char *path, size_t room) {
  const char *data = getenv("XDG_DATA_HOME"), *home = getenv("HOME");
  if (data && data[0])
    snprintf(path, room, "%s/%s", data, name);
  else
    snprintf(path, room, "%s/.local/share/%s", home ? home : "", name);
  struct stat status;
  return stat(path, &status) == 0;
}
