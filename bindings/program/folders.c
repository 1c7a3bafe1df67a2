// What Lua's own library cannot do with files and folders, as far as core/platform has it. Each
// fails as Lua's functions for files do.
#include "platform/platform.h"
#include "program.h"

// system.names(path) returns those in a folder, without "." and "..".
static int system_names(lua_State *L) {
  const char *path = luaL_checkstring(L, 1), *name;
  lua_newtable(L);
  FolderReader *folder = folder_reader_open(path);
  if (!folder)
    return luaL_fileresult(L, false, path);
  for (ListedKind kind; (name = folder_reader_next(folder, &kind));) {
    if (strcmp(name, ".") != 0 && strcmp(name, "..") != 0) {
      lua_pushstring(L, name);
      append(L);
    }
  }
  folder_reader_close(folder);
  return 1;
}

// system.real_path(path) returns the absolute path that has no link in it.
static int system_real_path(lua_State *L) {
  const char *path = luaL_checkstring(L, 1);
  char real[PATH_ROOM];
  if (!file_resolve(path, real))
    return luaL_fileresult(L, false, path);
  lua_pushstring(L, real);
  return 1;
}

// system.replace(old, replacement) renames the second file over the first, which os.rename does
// not do on every system.
static int system_replace(lua_State *L) {
  const char *old = luaL_checkstring(L, 1);
  return luaL_fileresult(L, file_replace(old, luaL_checkstring(L, 2)), old);
}

// system.is_plain_file(path) returns false for a folder, a pipe and a device. It follows a link.
static int system_is_plain_file(lua_State *L) {
  lua_pushboolean(L, file_kind(luaL_checkstring(L, 1)) == FILE_PLAIN);
  return 1;
}

void add_folder_functions(lua_State *L) {
  set_function(L, "is_plain_file", system_is_plain_file);
  set_function(L, "names", system_names);
  set_function(L, "real_path", system_real_path);
  set_function(L, "replace", system_replace);
  add_native_folder_functions(L);
}
