// The functions that posix/folders.c describes.
#include <stdlib.h>

#include "win32.h"

enum { SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE };

// Each function's first argument is the path.
static const wchar_t *path_of(lua_State *L) {
  return push_utf16(L, luaL_checkstring(L, 1));
}

static int result(lua_State *L, bool has_succeeded) {
  fail_with_last_error();
  return luaL_fileresult(L, has_succeeded, lua_tostring(L, 1));
}

// Opens a file or a folder to ask about it, which hinders no other program.
static HANDLE open_to_inspect(const wchar_t *path) {
  return CreateFileW(path, 0, SHARE_ALL, NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
}

// Symbolic links and junctions are links. Other reparse points, such as OneDrive's, are not.
static bool is_link(const wchar_t *path, DWORD attributes) {
  if (!(attributes & FILE_ATTRIBUTE_REPARSE_POINT))
    return false;
  WIN32_FIND_DATAW entry;
  HANDLE search = FindFirstFileW(path, &entry);
  if (search == INVALID_HANDLE_VALUE)
    return true;
  FindClose(search);
  return entry.dwReserved0 == 0 || IsReparseTagNameSurrogate(entry.dwReserved0);
}

static int system_kind(lua_State *L) {
  const wchar_t *path = path_of(L);
  DWORD attributes = GetFileAttributesW(path);
  if (attributes == INVALID_FILE_ATTRIBUTES)
    return result(L, false);
  const char *kind = attributes & FILE_ATTRIBUTE_DIRECTORY ? "folder" : "file";
  lua_pushstring(L, is_link(path, attributes) ? "link" : kind);
  return 1;
}

// The lock is a file that is shared with no one, and that Windows removes when the process ends.
static int system_lock(lua_State *L) {
  const wchar_t *path = push_utf16(L, lua_pushfstring(L, "%s/.lock", luaL_checkstring(L, 1)));
  HANDLE lock = CreateFileW(path, GENERIC_WRITE, 0, NULL, OPEN_ALWAYS,
                            FILE_ATTRIBUTE_HIDDEN | FILE_FLAG_DELETE_ON_CLOSE, NULL);
  if (lock == INVALID_HANDLE_VALUE && GetLastError() != ERROR_SHARING_VIOLATION)
    return result(L, false);
  lua_pushboolean(L, lock != INVALID_HANDLE_VALUE);
  return 1;
}

static int system_make_folder(lua_State *L) {
  return result(L, CreateDirectoryW(path_of(L), NULL));
}

static int system_remove(lua_State *L) {
  const wchar_t *path = path_of(L);
  DWORD attributes = GetFileAttributesW(path);
  if (attributes == INVALID_FILE_ATTRIBUTES)
    return result(L, false);
  if (attributes & FILE_ATTRIBUTE_READONLY) // as git's objects are
    SetFileAttributesW(path, FILE_ATTRIBUTE_NORMAL);
  bool is_folder = attributes & FILE_ATTRIBUTE_DIRECTORY;
  return result(L, is_folder ? RemoveDirectoryW(path) : DeleteFileW(path));
}

static lua_Integer unix_seconds(FILETIME time) {
  static const lua_Integer TICKS_PER_SECOND = 10000000, SECONDS_BEFORE_1970 = 11644473600;
  lua_Integer ticks = (lua_Integer)time.dwHighDateTime << 32 | time.dwLowDateTime;
  return ticks / TICKS_PER_SECOND - SECONDS_BEFORE_1970;
}

static int system_modified(lua_State *L) {
  HANDLE file = open_to_inspect(path_of(L));
  lua_pushnil(L);
  if (file == INVALID_HANDLE_VALUE)
    return 1;
  BY_HANDLE_FILE_INFORMATION about;
  bool is_regular = GetFileType(file) == FILE_TYPE_DISK &&
                    GetFileInformationByHandle(file, &about) &&
                    !(about.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY);
  CloseHandle(file);
  if (is_regular)
    lua_pushinteger(L, unix_seconds(about.ftLastWriteTime));
  return 1;
}

static int system_state_folder(lua_State *L) {
  const char *folder = getenv("XDG_STATE_HOME");
  if (!folder || !path_is_absolute(folder))
    folder = getenv("LOCALAPPDATA");
  if (folder)
    luaL_gsub(L, folder, "\\", "/");
  else
    lua_pushnil(L);
  return 1;
}

void add_native_folder_functions(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"kind", system_kind},
      {"lock", system_lock},
      {"make_folder", system_make_folder},
      {"remove", system_remove},
      {"modified", system_modified},
      {"state_folder", system_state_folder},
      {NULL, NULL},
  };
  luaL_setfuncs(L, functions, 0);
}
