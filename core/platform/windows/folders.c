// Listing folders and finding those for data, for Windows.
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "platform/windows/system.h"

enum { MAX_BYTES_A_UNIT = 3 }; // of UTF-8, for one of UTF-16

struct FolderReader {
  HANDLE search; // invalid for the root of an empty drive, which has not even "."
  WIN32_FIND_DATAW entry;
  bool has_entry; // that is yet to be given
  char name[MAX_PATH * MAX_BYTES_A_UNIT];
};

static bool start_search(FolderReader *reader, const char *path) {
  char mask[PATH_ROOM + sizeof "/*"];
  wchar_t wide[PATH_ROOM];
  if (!file_is_folder(path)) {
    if (file_kind(path) != FILE_MISSING)
      errno = ENOTDIR;
    return false;
  }
  snprintf(mask, sizeof mask, "%s/*", path);
  if (!wide_from_path(mask, wide))
    return false;
  reader->search =
      FindFirstFileExW(wide, FindExInfoBasic, &reader->entry, FindExSearchNameMatch, NULL, 0);
  reader->has_entry = reader->search != INVALID_HANDLE_VALUE;
  return reader->has_entry || GetLastError() == ERROR_FILE_NOT_FOUND || fail_with_last_error();
}

FolderReader *folder_reader_open(const char *path) {
  FolderReader *reader = malloc(sizeof *reader);
  if (reader && start_search(reader, path))
    return reader;
  free(reader);
  return NULL;
}

const char *folder_reader_next(FolderReader *reader, ListedKind *kind) {
  errno = 0;
  if (reader->search == INVALID_HANDLE_VALUE)
    return NULL;
  if (!reader->has_entry && !FindNextFileW(reader->search, &reader->entry)) {
    if (GetLastError() != ERROR_NO_MORE_FILES)
      fail_with_last_error();
    return NULL;
  }
  reader->has_entry = false;
  DWORD attributes = reader->entry.dwFileAttributes;
  *kind = attributes & FILE_ATTRIBUTE_DIRECTORY ? LISTED_FOLDER : LISTED_FILE;
  if (attributes & FILE_ATTRIBUTE_REPARSE_POINT)
    *kind = LISTED_UNKNOWN;
  return path_from_wide(reader->entry.cFileName, reader->name, sizeof reader->name) ? reader->name
                                                                                    : NULL;
}

void folder_reader_close(FolderReader *reader) {
  if (reader->search != INVALID_HANDLE_VALUE)
    FindClose(reader->search);
  free(reader);
}

// ---- Data ----

// False if it is not set, or empty.
static bool read_variable(const wchar_t *name, char value[PATH_ROOM]) {
  wchar_t wide[PATH_ROOM];
  DWORD length = GetEnvironmentVariableW(name, wide, PATH_ROOM);
  return length > 0 && length < PATH_ROOM && path_from_wide(wide, value, PATH_ROOM);
}

static bool is_in(const char *folder, const char *name, char *path, size_t room) {
  return (size_t)snprintf(path, room, "%s/%s", folder, name) < room &&
         file_kind(path) != FILE_MISSING;
}

// SuperCollider keeps its quarks in the local folder too.
bool platform_data_path(const char *name, char *path, size_t room) {
  char folder[PATH_ROOM];
  bool is_named = read_variable(L"XDG_DATA_HOME", folder) || read_variable(L"LOCALAPPDATA", folder);
  return is_in(is_named ? folder : "C:/ProgramData", name, path, room);
}

// Windows has no folder that packages share. One that is shipped has share/ beside neap, and MSYS2
// has it beside bin/.
static bool is_near_neap(const char *name, char *path, size_t room) {
  wchar_t wide[PATH_ROOM];
  char folder[PATH_ROOM + sizeof "../share"];
  if (!own_folder(wide) || !path_from_wide(wide, folder, PATH_ROOM))
    return false;
  char *end = folder + strlen(folder);
  strcpy(end, "share");
  if (is_in(folder, name, path, room))
    return true;
  strcpy(end, "../share");
  return is_in(folder, name, path, room);
}

bool platform_system_data_path(const char *name, char *path, size_t room) {
  char folders[PATH_ROOM];
  if (!read_variable(L"XDG_DATA_DIRS", folders))
    return is_near_neap(name, path, room);
  for (char *folder = folders, *next; folder; folder = next) {
    next = strchr(folder, ';');
    if (next)
      *next++ = '\0';
    if (path_is_absolute(folder) && is_in(folder, name, path, room))
      return true;
  }
  return false;
}
