// Files that replace their destination only when they are complete; see platform/atomic_file.h.
#include "platform/atomic_file.h"
#include "binding.h"

static const char DRAFT_TYPE;

static Draft *check_open(lua_State *L) {
  Draft *draft = check_owner(L, 1, &DRAFT_TYPE);
  luaL_argcheck(L, draft->file != NULL, 1, "the draft is closed");
  return draft;
}

static int push_failure(lua_State *L, int error) {
  lua_pushnil(L);
  lua_pushstring(L, strerror(error));
  return 2;
}

// open_draft(path) returns a draft, or nil and the reason.
static int open_draft(lua_State *L) {
  const char *path = luaL_checkstring(L, 1);
  Draft *draft = push_owner(L, sizeof *draft, &DRAFT_TYPE);
  int error = draft_open(draft, path);
  return error ? push_failure(L, error) : 1;
}

static int write_text(lua_State *L) {
  size_t size;
  const char *text = luaL_checklstring(L, 2, &size);
  draft_write(check_open(L), text, size);
  return 0;
}

// Returns true, or nil and the reason.
static int commit(lua_State *L) {
  int error = draft_commit(check_open(L));
  lua_pushboolean(L, true);
  return error ? push_failure(L, error) : 1;
}

static int discard(lua_State *L) {
  draft_discard(check_owner(L, 1, &DRAFT_TYPE));
  return 0;
}

void open_drafts(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"write", write_text}, {"commit", commit}, {"discard", discard}, {NULL, NULL}};
  push_owner_type(L, &DRAFT_TYPE, discard);
  set_functions(L, methods);
  lua_pop(L, 1);
  set_function(L, "open_draft", open_draft);
}
