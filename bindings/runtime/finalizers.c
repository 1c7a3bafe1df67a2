// Userdata that own something outside Lua, and see it freed however they end.
//
// Lua does not finalize what a finalizer makes while the state is closing, so a player made then
// would leave its thread running. Whatever may be such a latecomer is put on a list.
#include "binding.h"

static const char LATECOMERS; // a table with weak keys, or false once they have been finalized

static void list_as_latecomer(lua_State *L) {
  registry_get(L, &LATECOMERS);
  if (!lua_istable(L, -1))
    binding_error(L, "neap has closed, with the Lua state that it was in");
  lua_pushvalue(L, -2);
  lua_pushboolean(L, true);
  lua_rawset(L, -3);
  lua_pop(L, 1);
}

void *push_owner(lua_State *L, size_t size, const void *type) {
  void *owner = memset(lua_newuserdata(L, size), 0, size);
  registry_get(L, type);
  lua_setmetatable(L, -2);
  if (lua_gc(L, LUA_GCISRUNNING, 0) != 1) // which it is not during a finalizer
    list_as_latecomer(L);
  return owner;
}

void *check_owner(lua_State *L, int index, const void *type) {
  void *owner = to_userdata_of(L, index, type);
  luaL_argcheck(L, owner != NULL, index, "not of this type");
  return owner;
}

void push_owner_type(lua_State *L, const void *type, lua_CFunction finalize) {
  lua_newtable(L);
  set_function(L, "__gc", finalize);
  lua_pushvalue(L, -1);
  lua_setfield(L, -2, "__index");
  registry_set(L, type);
}

static int finalize_latecomers(lua_State *L) {
  registry_get(L, &LATECOMERS);
  lua_pushboolean(L, false);
  registry_set(L, &LATECOMERS);
  lua_pop(L, 1);
  if (lua_istable(L, -1))
    for (lua_pushnil(L); lua_next(L, 2); lua_settop(L, 3))
      luaL_callmeta(L, 3, "__gc");
  return 0;
}

// The closer lasts as long as the state. Being the module's oldest object, it is finalized last.
void open_finalizers(lua_State *L) {
  push_weak_table(L, "k");
  registry_set(L, &LATECOMERS);
  const void *closer = lua_newuserdata(L, 1);
  registry_set(L, closer);
  lua_newtable(L);
  set_function(L, "__gc", finalize_latecomers);
  lua_setmetatable(L, -2);
  lua_pop(L, 2);
}
