// Files, for Windows.
#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "platform/windows/system.h"

enum { SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE };

// For asking about a file or folder, with links followed. On failure, returns NULL and sets errno.
static HANDLE open_to_inspect(const char *path) {
  wchar_t wide[PATH_ROOM];
  if (!wide_from_path(path, wide))
    return NULL;
  HANDLE file = CreateFileW(wide, FILE_READ_ATTRIBUTES, SHARE_ALL, NULL, OPEN_EXISTING,
                            FILE_FLAG_BACKUP_SEMANTICS, NULL);
  if (file != INVALID_HANDLE_VALUE)
    return file;
  fail_with_last_error();
  return NULL;
}

// Such as NUL, CON or a named pipe, which even a look would connect to. Their full paths start
// alike.
static bool is_device(const char *path) {
  wchar_t wide[PATH_ROOM], full[MAX_PATH] = L"";
  return wide_from_path(path, wide) && GetFullPathNameW(wide, MAX_PATH, full, NULL) < MAX_PATH &&
         wcsncmp(full, L"\\\\.\\", 4) == 0;
}

static FileKind inspect(const char *path, BY_HANDLE_FILE_INFORMATION *facts) {
  *facts = (BY_HANDLE_FILE_INFORMATION){0};
  if (is_device(path))
    return FILE_SPECIAL;
  HANDLE file = open_to_inspect(path);
  if (!file)
    return FILE_MISSING;
  bool is_on_disk = GetFileType(file) == FILE_TYPE_DISK && GetFileInformationByHandle(file, facts);
  CloseHandle(file);
  return is_on_disk && !(facts->dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) ? FILE_PLAIN
                                                                             : FILE_SPECIAL;
}

FileKind file_kind(const char *path) {
  return inspect(path, &(BY_HANDLE_FILE_INFORMATION){0});
}

bool file_is_folder(const char *path) {
  BY_HANDLE_FILE_INFORMATION facts;
  inspect(path, &facts);
  return facts.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY;
}

uint64_t file_stamp(const char *path) {
  BY_HANDLE_FILE_INFORMATION facts;
  inspect(path, &facts);
  FILETIME time = facts.ftLastWriteTime;
  return (uint64_t)(time.dwHighDateTime ^ time.dwLowDateTime) << 32 ^ facts.nFileSizeLow ^
         (uint64_t)(facts.dwFileAttributes & FILE_ATTRIBUTE_READONLY) << 31;
}

// The older C library of Windows has no "x" among fopen's modes.
static FILE *open_wide(const wchar_t *path, int flags, const char *mode) {
  int descriptor = _wopen(path, flags | _O_BINARY | _O_NOINHERIT, _S_IREAD | _S_IWRITE);
  FILE *file = descriptor < 0 ? NULL : _fdopen(descriptor, mode);
  if (descriptor >= 0 && !file)
    _close(descriptor);
  return file;
}

FILE *file_open(const char *path, const char *mode) {
  wchar_t wide[PATH_ROOM];
  if (!wide_from_path(path, wide))
    return NULL;
  int creation = _O_CREAT | (strchr(mode, 'x') ? _O_EXCL : _O_TRUNC);
  FILE *file = mode[0] == 'r' ? open_wide(wide, _O_RDONLY, "rb")
                              : open_wide(wide, _O_WRONLY | creation, "wb");
  int error = errno;
  if (!file)
    errno = error == EACCES && file_is_folder(path) ? EISDIR : error;
  return file;
}

// tmpfile would put it in the drive's root, where few users may write.
FILE *file_open_temporary(void) {
  wchar_t folder[MAX_PATH + 1], path[MAX_PATH];
  if (GetTempPathW(ARRAYSIZE(folder), folder) && GetTempFileNameW(folder, L"nea", 0, path))
    return open_wide(path, _O_RDWR | _O_TEMPORARY, "w+b");
  fail_with_last_error();
  return NULL;
}

bool file_remove(const char *path) {
  wchar_t wide[PATH_ROOM];
  return wide_from_path(path, wide) && (DeleteFileW(wide) || fail_with_last_error());
}

// Some drives, such as those in memory, cannot name an open file. They have no links either.
bool file_resolve(const char *path, char real[PATH_ROOM]) {
  wchar_t wide[PATH_ROOM], final[PATH_ROOM];
  HANDLE file = open_to_inspect(path);
  if (!file)
    return false;
  DWORD length = GetFinalPathNameByHandleW(file, final, PATH_ROOM, FILE_NAME_NORMALIZED);
  CloseHandle(file);
  if (length == 0 && wide_from_path(path, wide))
    length = GetFullPathNameW(wide, PATH_ROOM, final, NULL);
  errno = ENAMETOOLONG;
  return length > 0 && length < PATH_ROOM && path_from_wide(final, real, PATH_ROOM);
}

char *file_real_path(const char *path) {
  char real[PATH_ROOM];
  return file_resolve(path, real) ? _strdup(real) : NULL;
}

bool file_is_writable(const char *path) {
  enum { MAY_WRITE = 2 };
  wchar_t wide[PATH_ROOM];
  return wide_from_path(path, wide) && _waccess(wide, MAY_WRITE) == 0;
}

// Seeking in a pipe would seem to work.
static bool is_on_disk(FILE *file) {
  if (GetFileType((HANDLE)_get_osfhandle(_fileno(file))) == FILE_TYPE_DISK)
    return true;
  errno = ESPIPE;
  return false;
}

bool file_seek(FILE *file, int64_t position) {
  return is_on_disk(file) && _fseeki64(file, position, SEEK_SET) == 0;
}

int64_t file_seek_end(FILE *file) {
  return is_on_disk(file) && _fseeki64(file, 0, SEEK_END) == 0 ? _ftelli64(file) : -1;
}

bool file_sync(FILE *file) {
  return !is_on_disk(file) || _commit(_fileno(file)) == 0;
}

// A file cannot be moved while it is open, and virus scanners open each new one for a moment.
bool file_replace(const char *old, const char *replacement) {
  enum { ATTEMPTS = 20, PAUSE_MS = 25 };
  wchar_t from[PATH_ROOM], to[PATH_ROOM];
  if (!wide_from_path(replacement, from) || !wide_from_path(old, to))
    return false;
  for (int attempt = 1; !MoveFileExW(from, to, MOVEFILE_REPLACE_EXISTING); attempt++) {
    fail_with_last_error();
    if (errno != EACCES || attempt == ATTEMPTS)
      return false;
    Sleep(PAUSE_MS);
  }
  return true;
}

// A new file takes them from its folder.
void file_copy_permissions(const char *from, FILE *to) {
  (void)from, (void)to;
}

long platform_process_id(void) {
  return (long)GetCurrentProcessId();
}
