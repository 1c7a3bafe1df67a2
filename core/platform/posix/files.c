// Files and folders, for POSIX.
#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "platform/platform.h"

enum { PERMISSIONS = 0777 };

_Static_assert(PATH_ROOM >= PATH_MAX, "realpath needs this much");

#ifdef __APPLE__
#define USER_DATA "Library/Application Support"
#define SYSTEM_DATA "/opt/homebrew/share:/usr/local/share:/usr/share"
#else
#define USER_DATA ".local/share"
#define SYSTEM_DATA "/usr/local/share:/usr/share"
#endif

// ---- Paths ----

bool path_is_absolute(const char *path) {
  return path[0] == '/';
}

void path_use_slashes(char *path) { // NOLINT(readability-non-const-parameter): Windows writes it
  (void)path;
}

void *path_to_wide(const char *path) {
  (void)path;
  return NULL;
}

// ---- Files ----

FileKind file_kind(const char *path) {
  struct stat status;
  if (stat(path, &status) != 0)
    return FILE_MISSING;
  return S_ISREG(status.st_mode) ? FILE_PLAIN : FILE_SPECIAL;
}

bool file_is_folder(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

uint64_t file_stamp(const char *path) {
  struct stat status;
  if (stat(path, &status) != 0)
    return 0;
  return (uint64_t)status.st_mtime << 32 ^ (uint64_t)status.st_size ^
         (uint64_t)status.st_mode << 20;
}

FILE *file_open(const char *path, const char *mode) {
  return fopen(path, mode);
}

FILE *file_open_temporary(void) {
  return tmpfile();
}

bool file_remove(const char *path) {
  return remove(path) == 0;
}

bool file_resolve(const char *path, char real[PATH_ROOM]) {
  return realpath(path, real) != NULL;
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

int64_t file_seek_end(FILE *file) {
  return fseeko(file, 0, SEEK_END) == 0 ? ftello(file) : -1;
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

FolderReader *folder_reader_open(const char *path) {
  return (FolderReader *)opendir(path);
}

const char *folder_reader_next(FolderReader *reader, ListedKind *kind) {
  errno = 0;
  const struct dirent *entry = readdir((DIR *)reader);
  if (!entry)
    return NULL;
  *kind = entry->d_type == DT_REG   ? LISTED_FILE
          : entry->d_type == DT_DIR ? LISTED_FOLDER
                                    : LISTED_UNKNOWN;
  return entry->d_name;
}

void folder_reader_close(FolderReader *reader) {
  closedir((DIR *)reader);
}

bool platform_data_path(const char *name, char *path, size_t room) {
  const char *data = getenv("XDG_DATA_HOME"), *home = getenv("HOME");
  if (data && data[0])
    snprintf(path, room, "%s/%s", data, name);
  else
    snprintf(path, room, "%s/" USER_DATA "/%s", home ? home : "", name);
  struct stat status;
  return stat(path, &status) == 0;
}

bool platform_system_data_path(const char *name, char *path, size_t room) {
  const char *folders = getenv("XDG_DATA_DIRS");
  if (!folders || !folders[0])
    folders = SYSTEM_DATA;
  while (*folders) {
    size_t length = strcspn(folders, ":");
    snprintf(path, room, "%.*s/%s", (int)length, folders, name);
    if (folders[0] == '/' && file_kind(path) != FILE_MISSING)
      return true;
    folders += length + (folders[length] == ':');
  }
  return false;
}
