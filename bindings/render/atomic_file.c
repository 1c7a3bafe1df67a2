// Files that replace their destination only when they are complete; see platform/atomic_file.h.
#include "platform/atomic_file.h"
#include "binding.h"

static const char ATOMIC_FILE_TYPE;

static AtomicFile *check_open(lua_State *L) {
  AtomicFile *atomic_file = check_owner(L, 1, &ATOMIC_FILE_TYPE);
  luaL_argcheck(L, atomic_file->file != NULL, 1, "the file is closed");
  return atomic_file;
}

static int push_failure(lua_State *L, int error) {
  lua_pushnil(L);
  lua_pushstring(L, strerror(error));
  return 2;
}

// open_atomic_file(path) returns an atomic file, or nil and the reason.
static int open_atomic_file(lua_State *L) {
  const char *path = luaL_checkstring(L, 1);
  AtomicFile *atomic_file = push_owner(L, sizeof *atomic_file, &ATOMIC_FILE_TYPE);
  int error = atomic_file_open(atomic_file, path);
  return error ? push_failure(L, error) : 1;
}

static int write_text(lua_State *L) {
  size_t size;
  const char *text = luaL_checklstring(L, 2, &size);
  atomic_file_write(check_open(L), text, size);
  return 0;
}

// Returns true, or nil and the reason.
static int commit(lua_State *L) {
  int error = atomic_file_commit(check_open(L));
  lua_pushboolean(L, true);
  return error ? push_failure(L, error) : 1;
}

static int discard(lua_State *L) {
  atomic_file_discard(check_owner(L, 1, &ATOMIC_FILE_TYPE));
  return 0;
}

void open_atomic_files(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"write", write_text}, {"commit", commit}, {"discard", discard}, {NULL, NULL}};
  push_owner_type(L, &ATOMIC_FILE_TYPE, discard);
  set_functions(L, methods);
  lua_pop(L, 1);
  set_function(L, "open_atomic_file", open_atomic_file);
}
