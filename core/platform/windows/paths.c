// Paths, for Windows, whose own calls take them in UTF-16.
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "platform/windows/system.h"

// A path that starts so may be longer than MAX_PATH. The second stands for a share's "\\".
static const wchar_t LONG_PREFIX[] = L"\\\\?\\", LONG_SHARE_PREFIX[] = L"\\\\?\\UNC\\";

enum { LONG_LENGTH = 4, LONG_SHARE_LENGTH = 8, MAX_PLAIN_PATH = MAX_PATH - 13 };

static int errno_of(DWORD error) {
  switch (error) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_DRIVE:
    case ERROR_INVALID_NAME:
    case ERROR_BAD_PATHNAME:
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME:
    case ERROR_NOT_READY: return ENOENT;
    case ERROR_DIRECTORY: return ENOTDIR;
    case ERROR_ACCESS_DENIED:
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION: return EACCES;
    case ERROR_WRITE_PROTECT: return EROFS;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS: return EEXIST;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL: return ENOSPC;
    case ERROR_NOT_ENOUGH_MEMORY:
    case ERROR_OUTOFMEMORY: return ENOMEM;
    case ERROR_TOO_MANY_OPEN_FILES: return EMFILE;
    case ERROR_INSUFFICIENT_BUFFER:
    case ERROR_FILENAME_EXCED_RANGE: return ENAMETOOLONG;
    case ERROR_NO_UNICODE_TRANSLATION: return EILSEQ;
    case ERROR_CANT_RESOLVE_FILENAME: return ELOOP;
    case ERROR_BROKEN_PIPE:
    case ERROR_PIPE_NOT_CONNECTED:
    case ERROR_NO_DATA: return EPIPE;
    case ERROR_INVALID_HANDLE: return EBADF;
    default: return EIO;
  }
}

bool fail_with_last_error(void) {
  errno = errno_of(GetLastError());
  return false;
}

static bool is_separator(char c) {
  return c == '/' || c == '\\';
}

bool path_is_absolute(const char *path) {
  bool has_drive = (path[0] | ' ') >= 'a' && (path[0] | ' ') <= 'z' && path[1] == ':';
  return has_drive ? is_separator(path[2]) : is_separator(path[0]) && is_separator(path[1]);
}

void path_use_slashes(char *path) {
  while ((path = strchr(path, '\\')))
    *path = '/';
}

// The prefix turns off the reading of "/" and "..", so the path is made full first.
static void allow_long_path(wchar_t wide[PATH_ROOM]) {
  wchar_t full[PATH_ROOM - LONG_SHARE_LENGTH];
  DWORD length = GetFullPathNameW(wide, ARRAYSIZE(full), full, NULL);
  if (length <= MAX_PLAIN_PATH || length >= ARRAYSIZE(full))
    return;
  bool is_share = full[0] == L'\\';
  if (wcsncmp(full, LONG_PREFIX, LONG_LENGTH) == 0)
    wcscpy(wide, full);
  else
    wcscat(wcscpy(wide, is_share ? LONG_SHARE_PREFIX : LONG_PREFIX), is_share ? full + 2 : full);
}

bool wide_from_path(const char *path, wchar_t wide[PATH_ROOM]) {
  if (!MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, wide, PATH_ROOM))
    return fail_with_last_error();
  allow_long_path(wide);
  return true;
}

bool path_from_wide(const wchar_t *wide, char *path, size_t room) {
  bool is_share = wcsncmp(wide, LONG_SHARE_PREFIX, LONG_SHARE_LENGTH) == 0;
  if (is_share)
    wide += LONG_SHARE_LENGTH - 2; // two characters, which become the slashes
  else if (wcsncmp(wide, LONG_PREFIX, LONG_LENGTH) == 0)
    wide += LONG_LENGTH;
  if (!WideCharToMultiByte(CP_UTF8, 0, wide, -1, path, (int)room, NULL, NULL))
    return fail_with_last_error();
  if (is_share)
    path[0] = '/';
  path_use_slashes(path);
  return true;
}

void *path_to_wide(const char *path) {
  wchar_t wide[PATH_ROOM];
  return wide_from_path(path, wide) ? _wcsdup(wide) : NULL;
}

bool own_folder(wchar_t folder[PATH_ROOM]) {
  HMODULE self;
  if (!GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS |
                              GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                          LONG_PREFIX, &self))
    return false;
  DWORD length = GetModuleFileNameW(self, folder, PATH_ROOM);
  wchar_t *last = length > 0 && length < PATH_ROOM ? wcsrchr(folder, L'\\') : NULL;
  if (last)
    last[1] = L'\0';
  return last != NULL;
}
