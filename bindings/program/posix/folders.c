// What the program alone needs of files and folders. Each fails as Lua's functions for files do.
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "native.h"

// system.kind(path) returns "folder", "link" or "file". A link is not followed.
static int system_kind(lua_State *L) {
  const char *path = luaL_checkstring(L, 1);
  struct stat status;
  if (lstat(path, &status) != 0)
    return luaL_fileresult(L, false, path);
  lua_pushstring(L, S_ISDIR(status.st_mode) ? "folder" : S_ISLNK(status.st_mode) ? "link" : "file");
  return 1;
}

// system.lock(path) takes a folder's lock until the process ends, however it does. It returns false
// if another process has it.
static int system_lock(lua_State *L) {
  const char *path = luaL_checkstring(L, 1);
  int folder = open(path, O_RDONLY | O_CLOEXEC);
  if (folder < 0)
    return luaL_fileresult(L, false, path);
  // A file system that has no locks is no reason to refuse.
  bool is_taken = flock(folder, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
  if (!is_taken)
    close(folder);
  lua_pushboolean(L, is_taken);
  return 1;
}

// system.make_folder(path) makes a folder for this user alone.
static int system_make_folder(lua_State *L) {
  const char *path = luaL_checkstring(L, 1);
  return luaL_fileresult(L, mkdir(path, S_IRWXU) == 0, path);
}

// system.remove(path) removes a file, even a read-only one, a link or an empty folder.
static int system_remove(lua_State *L) {
  const char *path = luaL_checkstring(L, 1);
  return luaL_fileresult(L, remove(path) == 0, path);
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

// system.state_folder() returns where programs keep such things as a history, or nil.
static int system_state_folder(lua_State *L) {
  const char *state = getenv("XDG_STATE_HOME"), *home = getenv("HOME");
  if (state && state[0] == '/')
    lua_pushstring(L, state);
  else if (home)
    lua_pushfstring(L, "%s/.local/state", home);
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
