// Between Lua's strings and the UTF-16 of Windows.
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
