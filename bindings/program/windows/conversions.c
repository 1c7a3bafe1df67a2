// Between Windows's text and errors and those of C.
#include <errno.h>

#include "win32.h"

const wchar_t *push_utf16(lua_State *L, const char *text) {
  int count = MultiByteToWideChar(CP_UTF8, 0, text, -1, NULL, 0);
  wchar_t *wide = lua_newuserdata(L, ((size_t)count + 1) * sizeof *wide);
  wide[MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, count)] = L'\0';
  return wide;
}

void push_utf8(lua_State *L, const wchar_t *text, int length) {
  int size = WideCharToMultiByte(CP_UTF8, 0, text, length, NULL, 0, NULL, NULL);
  luaL_Buffer buffer;
  char *bytes = luaL_buffinitsize(L, &buffer, (size_t)size);
  WideCharToMultiByte(CP_UTF8, 0, text, length, bytes, size, NULL, NULL);
  luaL_pushresultsize(&buffer, (size_t)size);
}

void errno_from_last_error(void) {
  static const struct {
    DWORD error;
    int number;
  } NEAREST[] = {
      {ERROR_FILE_NOT_FOUND, ENOENT},   {ERROR_PATH_NOT_FOUND, ENOENT},
      {ERROR_INVALID_DRIVE, ENOENT},    {ERROR_BAD_NETPATH, ENOENT},
      {ERROR_ACCESS_DENIED, EACCES},    {ERROR_SHARING_VIOLATION, EBUSY},
      {ERROR_ALREADY_EXISTS, EEXIST},   {ERROR_FILE_EXISTS, EEXIST},
      {ERROR_DIR_NOT_EMPTY, ENOTEMPTY}, {ERROR_DIRECTORY, ENOTDIR},
      {ERROR_DISK_FULL, ENOSPC},        {ERROR_WRITE_PROTECT, EROFS},
      {ERROR_INVALID_NAME, EINVAL},     {ERROR_FILENAME_EXCED_RANGE, ENAMETOOLONG},
      {ERROR_BAD_EXE_FORMAT, ENOEXEC},  {ERROR_NOT_ENOUGH_MEMORY, ENOMEM},
  };
  DWORD error = GetLastError();
  errno = EIO;
  for (size_t i = 0; i < sizeof NEAREST / sizeof *NEAREST; i++)
    if (NEAREST[i].error == error)
      errno = NEAREST[i].number;
}
