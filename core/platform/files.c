// The platform calls for files, for POSIX.
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "platform/platform.h"

enum { PERMISSIONS = 0777 };

FileKind file_kind(const char *path) {
  struct stat status;
  if (stat(path, &status) != 0)
    return FILE_MISSING;
  return S_ISREG(status.st_mode) ? FILE_PLAIN : FILE_SPECIAL;
}

uint64_t file_stamp(const char *path) {
  struct stat status;
  if (stat(path, &status) != 0)
    return 0;
  return (uint64_t)status.st_mtime << 32 ^ (uint64_t)status.st_size ^
         (uint64_t)status.st_mode << 20;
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

bool platform_data_path(const char *name, char *path, size_t room) {
  const char *data = getenv("XDG_DATA_HOME"), *home = getenv("HOME");
  if (data && data[0])
    snprintf(path, room, "%s/%s", data, name);
  else
    snprintf(path, room, "%s/.local/share/%s", home ? home : "", name);
  struct stat status;
  return stat(path, &status) == 0;
}

bool platform_system_data_path(const char *name, char *path, size_t room) {
  const char *folders = getenv("XDG_DATA_DIRS");
  if (!folders || !folders[0])
    folders = "/usr/local/share:/usr/share";
  while (*folders) {
    size_t length = strcspn(folders, ":");
    snprintf(path, room, "%.*s/%s", (int)length, folders, name);
    if (folders[0] == '/' && file_kind(path) != FILE_MISSING)
      return true;
    folders += length + (folders[length] == ':');
  }
  return false;
}
