// A clock, and what Lua's own library cannot do with files.
#include <sys/stat.h>

#include "platform/platform.h"
#include "program.h"

// system.seconds() returns platform_seconds().
static int system_seconds(lua_State *L) {
  lua_pushnumber(L, platform_seconds());
  return 1;
}

// system.make_folder(path) makes a folder for this user alone. Returns true, or nil and why not.
static int system_make_folder(lua_State *L) {
  const char *path = luaL_checkstring(L, 1);
  return luaL_fileresult(L, mkdir(path, S_IRWXU) == 0, path);
}

// system.modified(path) returns the second in which a regular file was last written, or nil.
static int system_modified(lua_State *L) {
  struct stat file;
  if (stat(luaL_checkstring(L, 1), &file) == 0 && S_ISREG(file.st_mode))
    lua_pushinteger(L, file.st_mtime);
  else
    lua_pushnil(L);
  return 1;
}

int open_system(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"seconds", system_seconds},
      {"make_folder", system_make_folder},
      {"modified", system_modified},
      {"run", system_run},
      {NULL, NULL},
  };
  luaL_newlib(L, functions);
  add_folder_functions(L);
  return 1;
}
